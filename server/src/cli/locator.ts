// Turns the engine's offsets into the lines, columns and excerpts of a report.

import type { Project } from "../project/project";
import type { Finding, Location } from "../rules/finding";
import { linesOf } from "../syntax/lines";
import type { SyntaxFile } from "../syntax/syntax-file";
import { type Identity, type Place, type Position, type Remark, shownPath } from "./report";

/** Each part of an excerpt is cut to this length, so that a generated line does not fill the screen. */
const MAX_EXCERPT_PART = 120;
const MAX_IDENTITY_LENGTH = 200;

export class Locator {
  constructor(private readonly project: Project) {}

  position(path: string, offset: number): Position {
    const file = this.project.file(path);
    const { line, column } = file ? linesOf(file).position(offset) : { line: 0, column: 0 };
    return { line: line + 1, column: column + 1 };
  }

  place({ path, start, end }: Location): Place {
    return { path: shownPath(path), range: { start: this.position(path, start), end: this.position(path, end) } };
  }

  remark(location: Location, message: string): Remark {
    const place = this.place(location);
    const { start, end } = place.range;
    const file = this.project.file(location.path);
    const line = file ? linesOf(file).lineText(start.line - 1) : "";
    const markEnd = end.line === start.line ? end.column - 1 : line.length;
    const excerpt = {
      before: keepEnd(line.slice(0, start.column - 1)),
      marked: keepStart(line.slice(start.column - 1, markEnd)),
      after: keepStart(line.slice(markEnd)),
    };
    return { ...place, message, excerpt };
  }

  identity({ path, start, rule, scope }: Finding): Identity {
    const file = this.project.file(path);
    return { rule, scope, code: file ? codeOfLineAt(file, start) : "" };
  }
}

function codeOfLineAt(file: SyntaxFile, offset: number): string {
  const lines = linesOf(file);
  const { line, column } = lines.position(offset);
  const text = lines.lineText(line);
  const comment = text.includes("//") ? file.comments.find(({ start }) => start >= offset) : undefined;
  const code = comment ? text.slice(0, comment.start - (offset - column)) : text;
  return code.trim().replaceAll(/\s+/g, " ").slice(0, MAX_IDENTITY_LENGTH);
}

function keepStart(text: string): string {
  return text.length > MAX_EXCERPT_PART ? `${text.slice(0, MAX_EXCERPT_PART)}…` : text;
}

function keepEnd(text: string): string {
  return text.length > MAX_EXCERPT_PART ? `…${text.slice(-MAX_EXCERPT_PART)}` : text;
}
