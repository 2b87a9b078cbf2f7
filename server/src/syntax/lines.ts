import type { SyntaxFile } from "./syntax-file";

/** Both count from 0. The column is in UTF-16 code units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Converts between offsets and positions. What lies outside the text or its line is clamped. */
export class LineIndex {
  private readonly starts = [0];

  constructor(readonly text: string) {
    for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) this.starts.push(end + 1);
  }

  get lineCount(): number {
    return this.starts.length;
  }

  position(offset: number): Position {
    const clamped = Math.max(0, Math.min(offset, this.text.length));
    let line = 0;
    let last = this.starts.length - 1;
    while (line < last) {
      const middle = (line + last + 1) >>> 1;
      if (this.startOf(middle) <= clamped) line = middle;
      else last = middle - 1;
    }
    return { line, column: clamped - this.startOf(line) };
  }

  offset(line: number, column: number): number {
    return line < 0 ? 0 : Math.min(this.startOf(line) + Math.max(0, column), this.endOf(line));
  }

  /** Without its line ending. */
  lineText(line: number): string {
    return this.text.slice(this.startOf(line), this.endOf(line));
  }

  private startOf(line: number): number {
    return this.starts[line] ?? this.text.length;
  }

  private endOf(line: number): number {
    const next = this.starts[line + 1];
    if (next === undefined) return this.text.length;
    return this.text[next - 2] === "\r" ? next - 2 : next - 1;
  }
}

/** Cached until the file's next update. */
export function linesOf(file: SyntaxFile): LineIndex {
  let lines = cache.get(file);
  if (lines?.text !== file.text) cache.set(file, (lines = new LineIndex(file.text)));
  return lines;
}

const cache = new WeakMap<SyntaxFile, LineIndex>();
