import type { Leak } from "../flow/defects";
import { fixLeak } from "./fixes/leaks";
import { leaksOnlyOnError, wordLeak } from "./leak-wording";
import type { Rule } from "./rule";
import { subjectOf, whereLost } from "./wording";

export const missingFree: Rule<Leak> = {
  id: "missing-free",
  severity: "warning",
  claims: (defect): defect is Leak => defect.kind === "leak" && defect.needs === "free" && !leaksOnlyOnError(defect),
  word(leak, analyzer) {
    const [path] = leak.escapes;
    const isPartial = leak.isReleasedElsewhere || leak.isHandedOverElsewhere;
    const how = path && isPartial ? `is not freed${whereLost(path)}` : "is never freed";
    const { name } = leak.birth.event;
    const source = leak.holder && name ? ` owns memory from \`${name}\` and` : "";
    return wordLeak(leak, analyzer, `${subjectOf(leak)}${source} ${how}`);
  },
  propose: (leak, analyzer) => fixLeak(analyzer, leak, leak.isHandedOverElsewhere ? [] : ["defer"]),
};
