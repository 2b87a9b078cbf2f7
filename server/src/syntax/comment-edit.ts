// Recognises an edit that touches only the comments and blank lines between two members.

import { changedSpan } from "./body-edit";
import type { Outline } from "./outline";
import type { Region } from "./region";
import { Skimmer } from "./skimmer";

/** Offsets are those of the old text. */
export interface CommentEdit {
  /** The file or container in which it lies. */
  readonly region: Region;
  /** Where the next member starts, or the members end. */
  readonly next: number;
}

export function commentEdit({ root, isBalanced }: Outline, oldText: string, newText: string): CommentEdit | undefined {
  if (!isBalanced) return undefined;
  const growth = newText.length - oldText.length;
  const changed = changedSpan(oldText, newText);
  const start = changed.start === 0 ? 0 : oldText.lastIndexOf("\n", changed.start - 1) + 1;
  const next = nextToken(oldText, start);
  // What is put before the very first character would move the start of the file too.
  if (next === 0 || next < changed.end || nextToken(newText, start) !== next + growth) return undefined;
  const region = innermostAround(root, start);
  const isBetweenMembers = next === region.content.end || region.memberStarts.includes(next - region.start);
  return !region.isBody && isBetweenMembers ? { region, next } : undefined;
}

function nextToken(text: string, from: number): number {
  const skimmer = new Skimmer(text, from);
  skimmer.next(text.length);
  return skimmer.start;
}

function innermostAround(region: Region, offset: number): Region {
  const child = region.children[region.childIndexFrom(offset) - 1];
  return child && offset < child.end ? innermostAround(child, offset) : region;
}
