// Changes to declarations: mutability, and new fields.
import type { Capture, FieldDecl, PointerType, VariableDecl } from "../syntax/ast";
import { fileOf } from "../syntax/walk";
import type { Edit } from "./edit";
import * as layout from "./layout";
import { insertAt, insertBefore, replaceSpan } from "./spans";

/** `const` to `var`. */
export function makeMutable(variable: VariableDecl): Edit {
  return replaceKeyword(variable, "const", "var");
}

/** `var` to `const`. */
export function makeConstant(variable: VariableDecl): Edit {
  return replaceKeyword(variable, "var", "const");
}

/** `*const T` to `*T`, and `[]const T` to `[]T`. */
export function removeConst(pointer: PointerType): Edit {
  const file = fileOf(pointer);
  const start = file.text.lastIndexOf("const", pointer.child.start - "const".length);
  return replaceSpan(file, start, layout.nextToken(file, start + "const".length), "");
}

/** `|x|` to `|*x|`. */
export function captureByPointer(capture: Capture): Edit {
  return insertBefore(capture, "*");
}

/** Declares a field (`name: Type`) above `next` and the comments that belong to it. */
export function insertFieldBefore(next: FieldDecl, text: string): Edit {
  const file = fileOf(next);
  if (!layout.startsLine(file, next.start)) return insertBefore(next, `${text}, `);
  const line = `${layout.indentAt(file, next.start)}${text},${layout.newlineOf(file)}`;
  return insertAt(file, layout.startWithComments(file, next.start), line);
}

function replaceKeyword(variable: VariableDecl, keyword: string, replacement: string): Edit {
  const file = fileOf(variable);
  const start = file.text.lastIndexOf(keyword, variable.id.start - keyword.length);
  return replaceSpan(file, start, start + keyword.length, replacement);
}
