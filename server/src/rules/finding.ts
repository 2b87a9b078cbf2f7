import type { Span } from "../syntax/ast";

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

export type Severity = "error" | "warning" | "info" | "hint";

export interface Location extends Span {
  readonly path: string;
}

export interface TraceStep extends Location {
  readonly message: string;
}

/** Plain data, true of the text as it was when the finding was made. Code in a message stands in backticks. */
export interface Finding extends Location {
  readonly rule: RuleId;
  readonly severity: Severity;
  readonly message: string;
  readonly trace: readonly TraceStep[];
  /** The qualified name of the enclosing function, which outlasts moved lines. */
  readonly scope: string;
}

export interface Skipped {
  readonly path: string;
  readonly offset: number;
  readonly reason: string;
}
