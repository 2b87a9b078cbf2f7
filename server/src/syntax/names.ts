// Strings cut from a file's text.

import { internalize, KEYWORDS } from "./skimmer";

/**
 * The name written at `start`, without any `@"..."`; undefined for a keyword. Most names recur, and sharing one string
 * among their uses saves memory and lets later layers compare them by address.
 */
export function nameAt(text: string, start: number, end: number): string | undefined {
  let hash = 0;
  for (let offset = start; offset < end; offset++) hash = (hash * 31 + text.charCodeAt(offset)) & (RECENT_NAMES - 1);
  const recent = recentNames[hash];
  if (recent?.length === end - start && isWrittenAt(recent, text, start)) return recent;
  if (text[start] === "@") return copyOf(text, start + 2, end - 1);
  const name = copyOf(text, start, end);
  return KEYWORDS.has(name) ? undefined : (recentNames[hash] = internalize(name));
}

/** A long slice is a view in V8, and would keep every past version of an edited text alive. */
export function copyOf(text: string, start: number, end: number): string {
  const slice = text.slice(start, end);
  return slice.length < SHORTEST_VIEW ? slice : (" " + slice).slice(1);
}

const SHORTEST_VIEW = 13;

/** A power of two. */
const RECENT_NAMES = 1 << 13;
const recentNames = new Array<string>(RECENT_NAMES).fill("");

function isWrittenAt(name: string, text: string, start: number): boolean {
  for (let index = 0; index < name.length; index++) {
    if (name.charCodeAt(index) !== text.charCodeAt(start + index)) return false;
  }
  return true;
}
