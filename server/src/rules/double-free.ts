import type { DoubleFree } from "../flow/defects";
import { dropExtraRelease } from "./fixes/wrong-releases";
import type { Rule } from "./rule";
import { branchSteps, callOnLine, eventSteps, originSteps, quote, releasedBy, subjectOf } from "./wording";

export const doubleFree: Rule<DoubleFree> = {
  id: "double-free",
  severity: "error",
  claims: (defect) => defect.kind === "double-free",
  word(defect, analyzer) {
    const { node, first, second, trail, holder } = defect;
    const operand = releasedBy(node, analyzer);
    const subject = operand ? quote(operand) : holder ? subjectOf(defect) : `memory that ${quote(node)} releases`;
    const earlier = first.event.node === node ? "an earlier pass of the loop" : callOnLine(first.event);
    return {
      message: `${subject} is freed a second time: ${earlier} has freed it already`,
      trace: [
        ...originSteps(analyzer, defect),
        ...branchSteps(trail, defect.birth?.event.node ?? first.event.node),
        ...eventSteps(analyzer, first.event, "released"),
        ...eventSteps(analyzer, second, "released", "frees it again"),
      ],
    };
  },
  propose: (defect, { resolver }) => dropExtraRelease(resolver, defect),
};
