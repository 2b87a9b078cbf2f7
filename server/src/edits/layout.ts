// How a file is laid out around an offset: lines, indentation, and the punctuation between nodes.
import type { SyntaxFile } from "../syntax/syntax-file";

/** One level of indentation, as `zig fmt` writes it. */
export const INDENT = "    ";

/** The file's own line ending. */
export function newlineOf({ text }: SyntaxFile): string {
  return text[text.indexOf("\n") - 1] === "\r" ? "\r\n" : "\n";
}

export function lineStart({ text }: SyntaxFile, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}

/** The offset of the line's ending, or the end of the text. */
export function lineEnd({ text }: SyntaxFile, offset: number): number {
  const feed = text.indexOf("\n", offset);
  if (feed < 0) return text.length;
  return text[feed - 1] === "\r" ? feed - 1 : feed;
}

export function nextLineStart({ text }: SyntaxFile, offset: number): number {
  return text.indexOf("\n", offset) + 1 || text.length;
}

export function indentAt(file: SyntaxFile, offset: number): string {
  const line = file.text.slice(lineStart(file, offset), lineEnd(file, offset));
  return line.slice(0, line.length - line.trimStart().length);
}

/** Whether only indentation comes before the offset on its line. */
export function startsLine(file: SyntaxFile, offset: number): boolean {
  return file.text.slice(lineStart(file, offset), offset).trim() === "";
}

/** Whether only a comment, or nothing, follows the offset on its line. */
export function endsLine(file: SyntaxFile, offset: number): boolean {
  return nextToken(file, offset) >= lineEnd(file, offset);
}

/** The offset of the first character at or after `offset` that is neither space nor comment. */
export function nextToken(file: SyntaxFile, offset: number): number {
  const { text } = file;
  let at = offset;
  while (at < text.length) {
    if (text.startsWith("//", at)) at = nextLineStart(file, at);
    else if (text.charAt(at).trim() === "") at++;
    else break;
  }
  return at;
}

/** The offset just past `token` if that is what comes next, and else `offset` itself. */
export function past(file: SyntaxFile, offset: number, token: string): number {
  const at = nextToken(file, offset);
  return file.text.startsWith(token, at) ? at + token.length : offset;
}

/** The start of the line, or of the first of the comment lines right above it, which belong to it. */
export function startWithComments(file: SyntaxFile, offset: number): number {
  let start = lineStart(file, offset);
  while (start > 0) {
    const above = lineStart(file, start - 1);
    const line = file.text.slice(above, start).trimStart();
    if (!line.startsWith("//") || line.startsWith("//!")) break;
    start = above;
  }
  return start;
}
