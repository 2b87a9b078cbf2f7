import type { InvalidFree } from "../flow/defects";
import {
  copyLiterals,
  deinitInstead,
  dropNeedlessRelease,
  freeWholeAllocation,
  keepSentinel,
} from "./fixes/wrong-releases";
import type { Rule } from "./rule";
import { branchSteps, eventSteps, originSteps, quote, releasedBy, subjectOf } from "./wording";

const REASONS: Record<InvalidFree["form"], string> = {
  items: "spans only the elements in use, and not the whole buffer; call `deinit` on the list",
  part: "is only a part of an allocation, and cannot be freed on its own",
  literal: "can be a literal, which no allocator gave out",
  stack: "points into the stack, which no allocator gave out",
  "borrowed-buffer": "was made with `initBuffer`, so no allocator owns its buffer",
  sentinel: "was allocated with a sentinel that its type has lost, so `free` gets a size that is one short",
  alignment: "was allocated with an alignment that its type has lost, so `free` gets the wrong one",
};

export const invalidFree: Rule<InvalidFree> = {
  id: "invalid-free",
  severity: "error",
  claims: (defect) => defect.kind === "invalid-free",
  word(defect, analyzer) {
    const { node, event, form, source, trail } = defect;
    const operand = releasedBy(node, analyzer);
    const isOwnSource = source && (form === "literal" || form === "stack" || form === "borrowed-buffer");
    return {
      message: `${operand ? quote(operand) : subjectOf(defect, "what this call frees")} ${REASONS[form]}`,
      trace: [
        ...originSteps(analyzer, defect),
        ...branchSteps(trail, defect.birth?.event.node),
        ...(isOwnSource ? [{ node: source, message: "the memory comes from here" }] : []),
        ...eventSteps(analyzer, event, "released"),
      ],
    };
  },
  propose(defect, analyzer) {
    const { resolver } = analyzer;
    switch (defect.form) {
      case "items":
        return deinitInstead(analyzer, defect);
      case "part":
        return freeWholeAllocation(analyzer, defect);
      case "literal":
        return [...dropNeedlessRelease(resolver, defect), ...copyLiterals(resolver, defect)];
      case "stack":
      case "borrowed-buffer":
        return dropNeedlessRelease(resolver, defect);
      case "sentinel":
        return keepSentinel(resolver, defect);
      case "alignment":
        return [];
    }
  },
};
