import { RULE_IDS } from "../../project/rule-ids";
import type { Report } from "../report";

/** `--statistics`: a row for each rule that has findings, the most frequent first. */
export function formatStatistics({ findings }: Report): string {
  const rows = RULE_IDS.map((rule) => ({ rule, own: findings.filter((finding) => finding.rule === rule) }))
    .filter(({ own }) => own.length > 0)
    .sort((a, b) => b.own.length - a.own.length);
  const countWidth = String(findings.length).length;
  const ruleWidth = Math.max(...rows.map(({ rule }) => rule.length));
  return rows
    .map(({ rule, own }) => {
      const fixable = own.filter(({ fixes }) => fixes.some((fix) => fix.preferred)).length;
      return `${String(own.length).padStart(countWidth)}  ${rule.padEnd(ruleWidth)}  ${fixable} with a fix\n`;
    })
    .join("");
}
