// Adds to and removes from comma-separated lists: arguments, parameters and the fields of a literal.
import type { Call, FunctionDecl, Span, StructInit } from "../syntax/ast";
import type { SyntaxFile } from "../syntax/syntax-file";
import { fileOf } from "../syntax/walk";
import type { Edit } from "./edit";
import * as layout from "./layout";
import { insertAt, replaceSpan } from "./spans";

/** `position` counts the arguments between the parentheses, so a method's receiver is not one of them. */
export function insertArguments(call: Call, position: number, texts: readonly string[]): Edit {
  const file = fileOf(call);
  return insertItems(file, layout.past(file, call.callee.end, "("), call.args, position, texts);
}

export function removeArgument(call: Call, position: number): Edit {
  return removeItem(fileOf(call), call.args, position);
}

export function insertParameters(declaration: FunctionDecl, position: number, texts: readonly string[]): Edit {
  const file = fileOf(declaration);
  return insertItems(file, layout.past(file, declaration.id.end, "("), declaration.parameters, position, texts);
}

/** Each text is a whole initialiser: `.name = value`. */
export function insertFieldInits(literal: StructInit, position: number, texts: readonly string[]): Edit {
  const file = fileOf(literal);
  const inside = layout.past(file, literal.type?.end ?? literal.start + ".".length, "{");
  const isBare = literal.end === inside + "}".length;
  if (isBare) return insertAt(file, inside, ` ${texts.join(", ")} `);
  return insertItems(file, inside, literal.fields, position, texts);
}

export function removeFieldInit(literal: StructInit, position: number): Edit {
  return removeItem(fileOf(literal), literal.fields, position);
}

/** `inside` is the offset just past the opening bracket. */
function insertItems(
  file: SyntaxFile,
  inside: number,
  items: readonly Span[],
  position: number,
  texts: readonly string[],
): Edit {
  const next = items[position];
  const previous = items[position - 1];
  const neighbour = next ?? previous;
  const joined = texts.join(", ");
  if (!neighbour) return insertAt(file, inside, joined);
  if (hasItemPerLine(file, items)) {
    const indent = layout.indentAt(file, neighbour.start);
    const lines = texts.map((text) => `${indent}${text},${layout.newlineOf(file)}`).join("");
    const after = layout.nextLineStart(file, layout.past(file, neighbour.end, ",") - 1);
    return insertAt(file, next ? layout.startWithComments(file, next.start) : after, lines);
  }
  if (previous) return insertAt(file, previous.end, `, ${joined}`);
  // A multi-line string starts its own line, and must go on doing so.
  const isOnLaterLine = layout.startsLine(file, neighbour.start);
  return isOnLaterLine ? insertAt(file, inside, `${joined},`) : insertAt(file, neighbour.start, `${joined}, `);
}

function removeItem(file: SyntaxFile, items: readonly Span[], position: number): Edit {
  const item = items[position];
  if (!item) throw new RangeError(`no item ${position} to remove in ${file.path}`);
  const end = layout.past(file, item.end, ",");
  if (hasItemPerLine(file, items)) {
    const comment = file.text.slice(end, layout.lineEnd(file, end)).trim();
    if (comment !== "") return replaceSpan(file, item.start, layout.lineEnd(file, end), comment);
    return replaceSpan(file, layout.lineStart(file, item.start), layout.nextLineStart(file, end), "");
  }
  const next = items[position + 1];
  if (next) return replaceSpan(file, item.start, next.start, "");
  return replaceSpan(file, items[position - 1]?.end ?? item.start, end, "");
}

/** The layout that a trailing comma asks `zig fmt` for. */
function hasItemPerLine(file: SyntaxFile, items: readonly Span[]): boolean {
  const last = items.at(-1);
  if (!last || layout.past(file, last.end, ",") === last.end) return false;
  return items.every(({ start }) => layout.startsLine(file, start));
}
