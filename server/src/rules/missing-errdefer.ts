import type { Leak } from "../flow/defects";
import { insertionOf, releaseElements } from "./fixes/elements";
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
        : at.kind === "jump" && at.keyword === "return"
          ? `if the \`return\` on line ${lineOf(at)} gives an error`
          : `if the function fails after line ${lineOf(at)}`;
    return wordLeak(leak, analyzer, `${subjectOf(leak)} leaks ${when}: no \`errdefer\` releases it`);
  },
  propose(leak, analyzer) {
    const insertion = insertionOf(analyzer.resolver, leak);
    const inContainer = insertion ? releaseElements(analyzer, { ...leak, node: insertion, droppedAt: insertion }) : [];
    return [...inContainer, ...fixLeak(analyzer, leak, ["errdefer"])];
  },
};
