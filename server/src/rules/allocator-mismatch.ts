import type { AllocatorMismatch } from "../flow/defects";
import { useRightAllocator } from "./fixes/wrong-releases";
import type { Rule } from "./rule";
import { callOnLine, eventSteps, originSteps, quote, releasedBy, subjectOf } from "./wording";

export const allocatorMismatch: Rule<AllocatorMismatch> = {
  id: "allocator-mismatch",
  severity: "error",
  claims: (defect) => defect.kind === "allocator-mismatch",
  word(defect, analyzer) {
    const { node, event, form, allocated } = defect;
    const operand = releasedBy(node, analyzer);
    const subject = operand ? quote(operand) : subjectOf(defect);
    if (form === "outlived") {
      return {
        message: `${subject} outlives this function, but is grown with an arena that does not`,
        trace: eventSteps(analyzer, event, "allocated", "grows it with the local arena"),
      };
    }
    const done = form === "release" ? "released" : "grown";
    const source = allocated ? `the one that ${callOnLine(allocated)} used` : "the one that it came from";
    return {
      message: `${subject} is ${done} with a different allocator from ${source}`,
      trace: [
        ...originSteps(analyzer, defect),
        ...eventSteps(analyzer, event, form === "release" ? "released" : "allocated", "uses a different allocator"),
      ],
    };
  },
  propose: (defect, analyzer) => useRightAllocator(analyzer, defect),
};
