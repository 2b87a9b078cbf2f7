// The plainest edits: replace a node, or write beside it.
import type { Node } from "../syntax/ast";
import type { SyntaxFile } from "../syntax/syntax-file";
import { fileOf } from "../syntax/walk";
import type { Edit } from "./edit";
import { indentAt, lineStart, newlineOf } from "./layout";

export function replaceSpan(file: SyntaxFile, start: number, end: number, text: string): Edit {
  return { path: file.path, start, end, text };
}

export function insertAt(file: SyntaxFile, offset: number, text: string): Edit {
  return replaceSpan(file, offset, offset, text);
}

export function replaceNode(node: Node, text: string): Edit {
  return replaceSpan(fileOf(node), node.start, node.end, text);
}

export function insertBefore(node: Node, text: string): Edit {
  return insertAt(fileOf(node), node.start, text);
}

export function insertAfter(node: Node, text: string): Edit {
  return insertAt(fileOf(node), node.end, text);
}

/** Replaces the name that ends a node, as in `list.popOrNull`. */
export function renameMember(node: Node & { readonly name: string }, name: string): Edit {
  return replaceSpan(fileOf(node), node.end - node.name.length, node.end, name);
}

/** Moves the comments that `edit` would delete onto lines of their own above it. */
export function rescueComments(file: SyntaxFile, edit: Edit): Edit[] {
  return file.comments
    .filter(({ start }) => start >= edit.start && start < edit.end)
    .map(({ start, end }) => file.text.slice(start, end).trimEnd())
    .filter((comment) => !edit.text.includes(comment))
    .map((comment) =>
      insertAt(file, lineStart(file, edit.start), indentAt(file, edit.start) + comment + newlineOf(file)),
    );
}
