import type { IncompleteDeinit } from "../flow/defects";
import { completeDeinit } from "./fixes/owners";
import type { Rule } from "./rule";
import { eventSteps } from "./wording";

export const incompleteDeinit: Rule<IncompleteDeinit> = {
  id: "incomplete-deinit",
  severity: "warning",
  claims: (defect) => defect.kind === "incomplete-deinit",
  word({ fields }, analyzer) {
    const names = fields.map(({ field }) => `\`${field.name}\``).join(", ");
    return {
      message: `\`deinit\` never releases ${names}, which this type allocates`,
      trace: fields.flatMap(({ field, allocated }) =>
        eventSteps(analyzer, allocated, "allocated", `allocates \`${field.name}\``),
      ),
    };
  },
  propose: (defect, analyzer) => completeDeinit(analyzer, defect),
};
