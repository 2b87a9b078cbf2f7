import type { Leak } from "../flow/defects";
import { fixLeak } from "./fixes/leaks";
import { leaksOnlyOnError, wordLeak } from "./leak-wording";
import type { Rule } from "./rule";
import { subjectOf, whereLost } from "./wording";

export const missingDeinit: Rule<Leak> = {
  id: "missing-deinit",
  severity: "warning",
  claims: (defect): defect is Leak => defect.kind === "leak" && defect.needs === "deinit" && !leaksOnlyOnError(defect),
  word(leak, analyzer) {
    const [path] = leak.escapes;
    const how =
      path && leak.isReleasedElsewhere
        ? `is not released with \`deinit\`${whereLost(path)}`
        : "is never released with `deinit`";
    return wordLeak(leak, analyzer, `${subjectOf(leak, "this value")} owns memory and ${how}`);
  },
  propose: (leak, analyzer) => fixLeak(analyzer, leak, ["defer"]),
};
