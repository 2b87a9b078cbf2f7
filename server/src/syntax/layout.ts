// Where a region ends by its indentation, for a file whose braces do not balance.

import type { Region } from "./region";
import { endOfLine, Skimmer } from "./skimmer";

export interface LayoutEnd {
  readonly end: number;
  readonly isClosed: boolean;
}

/** `indent` is that of the line that introduces the region. */
export function endByLayout(text: string, region: Region, indent: number, limit: number): LayoutEnd {
  const skimmer = new Skimmer(text);
  let closer: number | undefined;
  let unclosedEnd = Math.min(endOfLine(text, region.start), limit);
  let strayLines = 0;
  let goesOn = true;
  for (let line = unclosedEnd + 1; line < limit; line = endOfLine(text, line) + 1) {
    const lineEnd = Math.min(endOfLine(text, line), limit);
    skimmer.end = line;
    const first = skimmer.next(lineEnd);
    if (first === "end") continue;
    const column = skimmer.start - line;
    if (column > indent || first === "text-line") {
      if (strayLines === 0) unclosedEnd = lineEnd;
      goesOn = true;
    } else if (first === "}" && column === indent && standsAlone(skimmer, lineEnd, limit) === region.isBody) {
      // A body's brace stands alone, and a container's never does. If indented code follows, it may be a stray one.
      if (goesOn) closer = skimmer.end;
      if (!region.isBody) break;
      goesOn = false;
    } else if (closer !== undefined || DECLARATION_WORDS.has(first) || ++strayLines > MAX_STRAY_LINES) {
      break;
    }
  }
  return { end: closer ?? unclosedEnd, isClosed: closer !== undefined };
}

/** The indentation of the line that holds `offset`. */
export function indentAt(text: string, offset: number): number {
  let line = offset;
  while (line > 0 && text[line - 1] !== "\n" && offset - line < LONGEST_LINE) line--;
  let end = line;
  while (end < offset && (text[end] === " " || text[end] === "\t")) end++;
  return end - line;
}

export function startsLine(text: string, offset: number): boolean {
  while (text[offset - 1] === " " || text[offset - 1] === "\t") offset--;
  return offset === 0 || text[offset - 1] === "\n";
}

function standsAlone(skimmer: Skimmer, lineEnd: number, limit: number): boolean {
  return skimmer.peek(lineEnd) === "end" && skimmer.peek(limit) !== "else";
}

const DECLARATION_WORDS = new Set(["pub", "fn", "test", "comptime", "inline", "noinline", "export", "extern"]);

/** Lines typed or pasted without their indentation do not end a region, up to this many. */
const MAX_STRAY_LINES = 20;

/** A longer line was not laid out by a person, and finding its start again and again would be slow. */
const LONGEST_LINE = 500;
