import type { LeakedElements } from "../flow/defects";
import { releaseElements } from "./fixes/elements";
import type { Rule } from "./rule";
import { lineOf, originSteps, quote, subjectOf } from "./wording";

export const leakedElements: Rule<LeakedElements> = {
  id: "leaked-elements",
  severity: "warning",
  claims: (defect) => defect.kind === "leaked-elements",
  word(defect, analyzer) {
    const { node, droppedAt, isOutOfMemory } = defect;
    const receiver = node.kind === "call" ? analyzer.resolver.callee(node).receiver : undefined;
    const container = receiver ? quote(receiver) : "a container";
    const dropped =
      droppedAt.kind === "call"
        ? `${quote(droppedAt.callee)} on line ${lineOf(droppedAt)} lets it go`
        : "the container goes";
    return {
      message: `${subjectOf(defect)} is put into ${container}, and nothing frees it before ${dropped}`,
      isOutOfMemory,
      trace: [
        ...originSteps(analyzer, defect),
        { node, message: `${container} holds it from here on` },
        { node: droppedAt, message: "the elements go here, and what they own is not freed" },
      ],
    };
  },
  propose: (defect, analyzer) => releaseElements(analyzer, defect),
};
