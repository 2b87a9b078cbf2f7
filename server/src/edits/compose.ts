// Chains edits that were made one after the other, and follows offsets through them.
import type { Span } from "../syntax/ast";
import { applyEdits } from "./edit";
import type { Edit } from "./edit";

/** One file's edits that do what `first` and then `second` do. `between` is the text that `first` gives. */
export function composeEdits(first: readonly Edit[], between: string, second: readonly Edit[]): Edit[] {
  const pieces = [
    ...placed(first).map(({ edit, start, end }) => ({ edit, start, end, isFirst: true })),
    ...second.map((edit) => ({ edit, start: edit.start, end: edit.end, isFirst: false })),
  ].sort(bySpan);
  const composed: Edit[] = [];
  let growth = 0;
  for (let next = pieces.shift(); next; next = pieces.shift()) {
    const { start } = next;
    let { end } = next;
    const touching = [next];
    while (pieces[0] && pieces[0].start <= end) {
      end = Math.max(end, pieces[0].end);
      touching.push(...pieces.splice(0, 1));
    }
    const later = touching.flatMap(({ edit, isFirst }) =>
      isFirst ? [] : [{ ...edit, start: edit.start - start, end: edit.end - start }],
    );
    const originalStart = start - growth;
    for (const { edit, isFirst } of touching) if (isFirst) growth += growthOf(edit);
    const text = applyEdits(between.slice(start, end), later);
    composed.push({ path: next.edit.path, start: originalStart, end: end - growth, text });
  }
  return composed;
}

/** Where the character at `offset` is after one file's edits: itself, or all of the text that replaced it. */
export function spanAfter(edits: readonly Edit[], offset: number): Span {
  let growth = 0;
  for (const { edit, start, end } of placed(edits)) {
    if (offset < edit.start) break;
    if (offset < edit.end) return { start, end };
    growth += growthOf(edit);
  }
  return { start: offset + growth, end: offset + growth + 1 };
}

/** Each of one file's edits, with the span that its text has once all are applied. */
export function placed(edits: readonly Edit[]): (Span & { readonly edit: Edit })[] {
  let growth = 0;
  return edits.toSorted(bySpan).map((edit) => {
    const start = edit.start + growth;
    growth += growthOf(edit);
    return { edit, start, end: start + edit.text.length };
  });
}

export function haveOverlap(edits: readonly Edit[]): boolean {
  return edits.toSorted(bySpan).some((edit, position, all) => edit.start < (all[position - 1]?.end ?? 0));
}

function growthOf({ start, end, text }: Edit): number {
  return text.length - (end - start);
}

function bySpan(a: Span, b: Span): number {
  return a.start - b.start || a.end - b.end;
}
