// A fix that a rule proposes. The engine offers it only once the model has run on its text.
import type { Edit } from "../../edits/edit";
import type { RuleId } from "../finding";

/** Plain data, because trying one candidate replaces the nodes that the others were built from. */
export interface Candidate {
  readonly title: string;
  readonly isSafe: boolean;
  readonly edits: readonly Edit[];
  /** The findings that it may bring to light. Their own fixes then become part of this one. */
  readonly mayUncover?: readonly RuleId[];
  /** The finding may still be there after it, in a form that a second fix ends. */
  readonly isFirstStep?: boolean;
  /** Worth offering even where an earlier candidate has passed. */
  readonly isAlternative?: boolean;
}

export const LEAK_RULES: readonly RuleId[] = [
  "missing-deinit",
  "missing-free",
  "missing-errdefer",
  "leaked-elements",
  "incomplete-deinit",
];

/** Some of a fix's edits, or `undefined` where they could not be built. */
export type Part = Edit | readonly Edit[] | undefined;

/** One candidate, or none if one of its parts is missing. */
export function candidate(traits: Omit<Candidate, "edits">, ...parts: Part[]): Candidate[] {
  const edits = allOf(parts);
  return edits && edits.length > 0 ? [{ ...traits, edits }] : [];
}

export function allOf(parts: readonly Part[]): Edit[] | undefined {
  return parts.includes(undefined) ? undefined : parts.flatMap((part) => part ?? []);
}
