import type { RuleId, Severity } from "../project/rule-ids";
import type { Span } from "../syntax/ast";

export { RULE_IDS, type RuleId, type Severity } from "../project/rule-ids";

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
