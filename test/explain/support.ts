import { MAIN, engineFor } from "../support/lint";

/** Stands before the word to hover over. */
const CURSOR = "§";

/** A file whose one function has this body. The body's first line is line 3. */
export function inFunction(body: string, declarations = "") {
  return `const std = @import("std");
fn run(gpa: std.mem.Allocator, flag: bool, n: usize, outside: anytype) !void {
${body.trim()}
}
${declarations}`;
}

/** The Markdown of the hover at each cursor. */
export function hovers(marked: string, zigVersion = "0.16") {
  const parts = marked.split(CURSOR);
  const engine = engineFor({ [MAIN]: parts.join("") }, { zigVersion });
  return parts.slice(1).map((_, index) => engine.hover(MAIN, parts.slice(0, index + 1).join("").length)?.markdown);
}

/** "len/capacity" as the hover at each cursor gives them. */
export function counts(marked: string, zigVersion?: string) {
  return hovers(marked, zigVersion).map((markdown) => countsIn(markdown ?? "")[0]?.join("/"));
}

/** Each pair of a length and a capacity in a hover, as worded. */
export function countsIn(markdown: string) {
  return [...markdown.matchAll(/len \*\*(.+?)\*\* · capacity \*\*(.+?)\*\*/g)].map(
    ([, len, cap]) => [len!, cap!] as const,
  );
}

/** The lines that have an inlay hint, with the hint in angle brackets. */
export function hinted(text: string) {
  const hints = engineFor({ [MAIN]: text }).inlayHints(MAIN, { start: 0, end: text.length });
  return hints
    .reduceRight((shown, { offset, label }) => `${shown.slice(0, offset)}‹${label}›${shown.slice(offset)}`, text)
    .split("\n")
    .filter((line) => line.includes("‹"))
    .map((line) => line.trim());
}
