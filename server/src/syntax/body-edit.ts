// Recognises an edit that stays within one body, and moves everything after it.

import { outlineBalanced, outlineFile, type Outline } from "./outline";
import type { MutableSpan, Region } from "./region";
import { skipBlanks } from "./skimmer";

export interface BodyEdit {
  /** The region that holds the body. */
  readonly parent: Region;
  readonly before: Region;
  readonly after: Region;
  /** Of the whole new text. */
  readonly isBalanced: boolean;
}

/** The ways to see the change as the replacement of one body and nothing else, innermost first. */
export function* bodyEdits(outline: Outline, oldText: string, newText: string): Generator<BodyEdit> {
  const growth = newText.length - oldText.length;
  let fresh: Outline | undefined;
  for (const [parent, before] of bodiesAroundChange(outline.root, oldText, newText)) {
    const tail = skipBlanks(oldText, before.end) + growth;
    let after = outline.isBalanced ? outlineBalanced(newText, before, tail) : undefined;
    let isBalanced = true;
    if (after === undefined || skipBlanks(newText, after.end) !== tail) {
      fresh ??= outlineFile(newText);
      after = counterpart(outline.root, fresh.root, before, growth);
      isBalanced = fresh.isBalanced;
    }
    if (after !== undefined && skipBlanks(newText, after.end) === tail) yield { parent, before, after, isBalanced };
  }
}

/** Moves what lies at or after `from`, in `region` and all the regions inside it. */
export function shift(region: Region, from: number, growth: number): void {
  if (region.end < from) return;
  if (region.start < from) {
    region.memberStarts = region.memberStarts.map((start) => (region.start + start < from ? start : start + growth));
  }
  shiftSpan(region, from, growth);
  for (const span of region.spans) shiftSpan(span, from, growth);
  for (const child of region.children) shift(child, from, growth);
}

/** From the first difference to the last, in the old text. Where text repeats, the end may lie before the start. */
export function changedSpan(oldText: string, newText: string): MutableSpan {
  const head = commonLength(oldText, newText, (text, from, to) => text.slice(from, to));
  const tail = commonLength(oldText, newText, (text, from, to) => text.slice(text.length - to, text.length - from));
  return { start: head, end: oldText.length - tail };
}

function shiftSpan(span: MutableSpan, from: number, growth: number): void {
  const { start, end } = span;
  if (start >= from) span.start = start + growth;
  if (end >= from) span.end = end + growth;
}

/** Each with its parent, innermost first. */
function bodiesAroundChange(root: Region, oldText: string, newText: string): [Region, Region][] {
  const { start: changeStart, end: changeEnd } = changedSpan(oldText, newText);
  const bodies: [Region, Region][] = [];
  for (let parent = root; ;) {
    const child = parent.children[parent.childIndexFrom(changeStart) - 1];
    if (child === undefined || skipBlanks(oldText, child.end) < changeEnd) return bodies.reverse();
    if (child.isBody) bodies.push([parent, child]);
    parent = child;
  }
}

/** How far two texts agree, from the side that `cut` counts from. Comparing slices is far quicker than characters. */
function commonLength(left: string, right: string, cut: (text: string, from: number, to: number) => string): number {
  const most = Math.min(left.length, right.length);
  let length = 0;
  for (let step = 1 << 14; step >= 1; step >>= 1) {
    while (length + step <= most && cut(left, length, length + step) === cut(right, length, length + step)) {
      length += step;
    }
  }
  return length;
}

/** What has become of `body`, if the two outlines agree on everything outside it. */
function counterpart(oldRoot: Region, newRoot: Region, body: Region, growth: number): Region | undefined {
  const moved = (offset: number): number => (offset >= body.end ? offset + growth : offset);
  let found: Region | undefined;
  const agree = (old: Region, fresh: Region | undefined): boolean => {
    if (fresh?.kind !== old.kind || fresh.start !== moved(old.start)) return false;
    if (old === body) {
      found = fresh;
      return true;
    }
    return (
      fresh.end === moved(old.end) &&
      fresh.isClosed === old.isClosed &&
      fresh.memberStarts.length === old.memberStarts.length &&
      old.memberStarts.every((start, index) => moved(old.start + start) - fresh.start === fresh.memberStarts[index]) &&
      fresh.children.length === old.children.length &&
      old.children.every((child, index) => agree(child, fresh.children[index]))
    );
  };
  return agree(oldRoot, newRoot) ? found : undefined;
}
