// What a rule is: it words one kind of defect, and proposes fixes for it.
import type { Analyzer } from "../flow/analyzer";
import type { Defect } from "../flow/defects";
import type { Node } from "../syntax/ast";
import type { RuleId, Severity } from "./finding";
import type { Candidate } from "./fixes/candidate";

export interface Step {
  readonly node: Node;
  readonly message: string;
}

export interface Wording {
  readonly message: string;
  readonly trace: readonly Step[];
  /** Only a failed allocation leads to it, which makes it a note rather than a warning. */
  readonly isOutOfMemory?: boolean;
}

export interface Rule<Own extends Defect = Defect> {
  readonly id: RuleId;
  readonly severity: Severity;
  claims(defect: Defect): defect is Own;
  word(defect: Own, analyzer: Analyzer): Wording;
  /** Best first. They need only be likely: the engine drops those that the model finds fault with. */
  propose?(defect: Own, analyzer: Analyzer): Candidate[];
}
