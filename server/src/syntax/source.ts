import type { Grammar } from "./grammar";

/** What a node that is lowered on demand needs of its file. */
export interface Source {
  readonly grammar: Grammar;
  /** The current text. */
  readonly text: string;
}
