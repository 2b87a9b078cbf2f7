// The `explain` command.

import { isRuleId, RULE_IDS } from "../project/rule-ids";
import { unknownName } from "../project/unknown-name";
import { rulePage, ruleSummary } from "../rules/pages";
import { Exit, type ExitCode, UsageError } from "./exit";

export function explain(rule: string | undefined): ExitCode {
  if (rule === undefined) {
    const width = Math.max(...RULE_IDS.map((id) => id.length));
    process.stdout.write(RULE_IDS.map((id) => `${id.padEnd(width)}  ${ruleSummary(id)}\n`).join(""));
  } else if (isRuleId(rule)) process.stdout.write(`${rulePage(rule).trimEnd()}\n`);
  else throw new UsageError(unknownName("rule", rule, RULE_IDS));
  return Exit.clean;
}
