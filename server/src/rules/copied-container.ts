import type { CopiedContainer } from "../flow/defects";
import { takePointer } from "./fixes/copies";
import type { Rule } from "./rule";
import { eventSteps, lineOf, quote, releasedBy } from "./wording";

export const copiedContainer: Rule<CopiedContainer> = {
  id: "copied-container",
  severity: "error",
  claims: (defect) => defect.kind === "copied-container",
  word({ node, event, use }, analyzer) {
    const grown = releasedBy(node, analyzer);
    const subject = grown ? quote(grown) : "a container";
    return {
      message: use
        ? `${subject} grows here, but a copy of it that does not see this is used on line ${lineOf(use)}`
        : `${subject} is a copy, so the container that it was copied from does not see it grow`,
      trace: [
        ...eventSteps(analyzer, event, "moved", "changes this copy alone"),
        ...(use ? [{ node: use, message: "the other copy still has the old buffer and length" }] : []),
      ],
    };
  },
  propose: (defect, { resolver }) => takePointer(resolver, defect),
};
