import type { LeakedElements } from "../flow/defects";
import { containerOf, releaseElements } from "./fixes/elements";
import type { Rule } from "./rule";
import { lineOf, originSteps, quote, subjectOf } from "./wording";

export const leakedElements: Rule<LeakedElements> = {
  id: "leaked-elements",
  severity: "warning",
  claims: (defect) => defect.kind === "leaked-elements",
  word(defect, analyzer) {
    const { node, droppedAt, isOutOfMemory } = defect;
    const receiver = containerOf(analyzer.resolver, node);
    const container = receiver ? quote(receiver) : "a container";
    const dropped =
      droppedAt.kind === "call"
        ? `${quote(droppedAt.callee)} on line ${lineOf(droppedAt)} drops it`
        : droppedAt.kind === "assign"
          ? `it is overwritten on line ${lineOf(droppedAt)}`
          : "the container is released";
    const { birth, holder } = defect;
    // A callee that fills the container does not return what leaks.
    const subject =
      !holder && birth?.event.node === node && birth.event.name !== ""
        ? `memory from \`${birth.event.name}\``
        : subjectOf(defect, "an owned value");
    return {
      message: `${subject} is put into ${container}, and nothing frees it before ${dropped}`,
      isOutOfMemory,
      trace: [
        ...originSteps(analyzer, defect),
        { node, message: `${container} holds it from here on` },
        { node: droppedAt, message: "the elements are dropped here, and what they own is not freed" },
      ],
    };
  },
  propose: (defect, analyzer) => releaseElements(analyzer, defect),
};
