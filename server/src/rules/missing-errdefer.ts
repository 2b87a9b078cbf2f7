import type { Leak } from "../flow/defects";
import { fixLeak } from "./fixes/leaks";
import { leaksOnlyOnError, wordLeak } from "./leak-wording";
import type { Rule } from "./rule";
import { lineOf, subjectOf } from "./wording";

export const missingErrdefer: Rule<Leak> = {
  id: "missing-errdefer",
  severity: "warning",
  claims: (defect): defect is Leak => defect.kind === "leak" && leaksOnlyOnError(defect),
  word(leak, analyzer) {
    const [path] = leak.escapes;
    const at = path?.at ?? leak.node;
    const cause = path?.isOutOfMemory ? "runs out of memory" : "fails";
    const when =
      at.kind === "unary"
        ? `if the \`try\` on line ${lineOf(at)} ${cause}`
        : `when line ${lineOf(at)} leads to an error`;
    return wordLeak(leak, analyzer, `${subjectOf(leak)} leaks ${when}: no \`errdefer\` releases it`);
  },
  propose: (leak, analyzer) => fixLeak(analyzer, leak, ["errdefer"]),
};
