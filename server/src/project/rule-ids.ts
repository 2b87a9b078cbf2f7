// The public names of rules and severities. They live here because settings and suppression comments use them.

export const RULE_IDS = [
  "missing-deinit",
  "missing-free",
  "missing-errdefer",
  "leaked-elements",
  "stale-pointer",
  "use-after-free",
  "double-free",
  "allocator-mismatch",
  "invalid-free",
  "len-vs-capacity",
  "copied-container",
  "dangling-allocator",
  "incomplete-deinit",
  "managed-migration",
  "needless-owned-slice",
] as const;

export type RuleId = (typeof RULE_IDS)[number];

export const SEVERITIES = ["error", "warning", "info", "hint"] as const;

export type Severity = (typeof SEVERITIES)[number];

export function isRuleId(name: string): name is RuleId {
  return RULE_IDS.some((id) => id === name);
}
