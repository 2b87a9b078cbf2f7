import type { Span } from "../syntax/ast";

/** Replaces a span of one file. The edits of one fix never overlap, and all refer to the text before it. */
export interface Edit extends Span {
  readonly path: string;
  readonly text: string;
}

export interface Fix {
  readonly title: string;
  readonly safe: boolean;
  /** The one that `--fix` applies. A suppression never is. */
  readonly preferred: boolean;
  readonly edits: readonly Edit[];
}

/** Applies edits of one file. Insertions at one offset keep their order. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = "";
  let done = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < done) throw new Error(`overlapping edits at offset ${edit.start} of ${edit.path}`);
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}

export function pathsOf(edits: readonly Pick<Edit, "path">[]): string[] {
  return [...new Set(edits.map(({ path }) => path))];
}
