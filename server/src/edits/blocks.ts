// Adds statements where there may be no block yet, and removes them without leaving a husk behind.
import type { Expression, Node } from "../syntax/ast";
import { fileOf } from "../syntax/walk";
import type { Edit } from "./edit";
import * as layout from "./layout";
import { insertAt, replaceNode, replaceSpan } from "./spans";
import {
  endOfStatement,
  insertStatementsAfter,
  insertStatementsBefore,
  removeStatement,
  wrapInBlock,
} from "./statements";

/** `head { lines }` as lines of its own. */
export function braced(head: string, lines: readonly string[]): string[] {
  return [`${head} {`.trimStart(), ...lines.map((line) => layout.INDENT + line), "}"];
}

/** `head line`, with braces where `lines` are more than one plain statement. */
export function headed(head: string, lines: readonly string[]): string[] {
  const [only] = lines;
  return only !== undefined && lines.length === 1 && only.endsWith(";") ? [`${head} ${only}`] : braced(head, lines);
}

/** Whether the node stands where a statement does: in a block, or as the whole body of something that does. */
export function isStatementLike(node: Node): boolean {
  const { parent } = node;
  if (parent?.kind === "block" || parent?.kind === "defer") return true;
  if (parent?.kind === "case")
    return parent.body === node && parent.parent !== undefined && isStatementLike(parent.parent);
  if (parent?.kind !== "if" && parent?.kind !== "for" && parent?.kind !== "while") return false;
  return (parent.body === node || parent.otherwise === node) && isStatementLike(parent);
}

/**
 * Statements before and after a statement, a body or a jump, with a new block where it is in none. Nothing where
 * `zig fmt` would lay that block out otherwise.
 */
export function beside(node: Expression, before: readonly string[], after: readonly string[] = []): Edit[] | undefined {
  const file = fileOf(node);
  const { parent } = node;
  if (before.length + after.length === 0) return [];
  if (parent?.kind === "block") {
    return [
      ...(before.length > 0 ? [insertAboveComments(node, before)] : []),
      ...(after.length > 0 ? [insertStatementsAfter(node, after)] : []),
    ];
  }
  if (!parent || !mayHoldBlock(parent, node)) return undefined;
  if (!layout.startsLine(file, node.start)) return wrapInBlock(node, before, after);
  // The body is on a line of its own, and its brace belongs at the end of the line above.
  const headEnd = file.text.slice(0, node.start).trimEnd().length;
  const hasComment = file.comments.some(({ start, end }) => start < headEnd && headEnd <= end);
  if (parent.parent?.kind !== "block" || hasComment || parent.kind === "binary" || parent.kind === "catch") {
    return undefined;
  }
  const outer = layout.newlineOf(file) + layout.indentAt(file, parent.start);
  const inner = layout.newlineOf(file) + layout.indentAt(file, node.start);
  const end = endOfStatement(node);
  const closing = `${after.map((line) => inner + line).join("")}${outer}}`;
  return [
    replaceSpan(file, headEnd, node.start, ` {${before.map((line) => inner + line).join("")}${inner}`),
    insertAt(file, layout.endsLine(file, end) ? layout.lineEnd(file, end) : end, closing),
  ];
}

/** Statements that run first in a body. */
export function atStartOf(body: Expression, lines: readonly string[]): Edit[] | undefined {
  if (body.kind !== "block") return isStatementLike(body) ? beside(body, lines) : undefined;
  const [first] = body.statements;
  return first ? [insertAboveComments(first, lines)] : fillEmptyBlock(body, lines);
}

/** Statements that run last in a body, if it runs to its end. */
export function atEndOf(body: Expression, lines: readonly string[]): Edit[] | undefined {
  if (body.kind === "jump") return undefined;
  if (body.kind !== "block") return isStatementLike(body) ? beside(body, [], lines) : undefined;
  const last = body.statements.at(-1);
  if (!last) return fillEmptyBlock(body, lines);
  return last.kind === "jump" ? undefined : [insertStatementsAfter(last, lines)];
}

/** Puts the statements from `first` to `last` of one block into a block of their own, which opens with `lines`. */
export function enclose(first: Expression, last: Expression, lines: readonly string[]): Edit[] | undefined {
  const file = fileOf(first);
  const end = endOfStatement(last);
  if (!layout.startsLine(file, first.start) || !layout.endsLine(file, end)) return undefined;
  const indent = layout.indentAt(file, first.start);
  const newline = layout.newlineOf(file);
  const start = layout.lineStart(file, first.start);
  const opening = braced("", lines).slice(0, -1);
  const edits = [insertAt(file, start, opening.map((line) => indent + line + newline).join(""))];
  for (let at = start; at < end; at = layout.nextLineStart(file, at)) {
    if (layout.lineEnd(file, at) > at) edits.push(insertAt(file, at, indent.includes("\t") ? "\t" : layout.INDENT));
  }
  return [...edits, insertAt(file, layout.lineEnd(file, end), `${newline}${indent}}`)];
}

/** Removes a statement, and with it the `defer`, `if` or loop that would be left with nothing to do. */
export function dropStatement(node: Expression, isEffectFree: (head: Expression) => boolean): Edit[] | undefined {
  const { parent } = node;
  if (parent?.kind === "defer") return dropStatement(parent, isEffectFree);
  if (parent?.kind === "case") return parent.body === node ? [replaceNode(node, "{}")] : undefined;
  if ((parent?.kind === "if" || parent?.kind === "for") && parent.body === node && !parent.otherwise) {
    const heads = parent.kind === "if" ? [parent.condition] : parent.inputs;
    const isIdle = heads.every((head) => head.kind !== "range" && isEffectFree(head));
    return isIdle ? dropStatement(parent, isEffectFree) : undefined;
  }
  if (parent?.kind !== "block") return undefined;
  const hasComment = fileOf(node).comments.some(({ start }) => parent.start < start && start < parent.end);
  if (parent.statements.length > 1 || hasComment) return [removeStatement(node)];
  return dropStatement(parent, isEffectFree) ?? [replaceNode(parent, "{}")];
}

/** The builders indent with spaces; this gives the new lines of a file that uses tabs its own kind. */
export function inIndentationOf(text: string, edit: Edit): Edit {
  if (!text.includes("\n\t")) return edit;
  const asTabs = (line: string): string => line.replace(/^[\t ]+/, (lead) => lead.replaceAll(layout.INDENT, "\t"));
  return { ...edit, text: edit.text.split("\n").map(asTabs).join("\n") };
}

/** The comments above a statement stay with it: one of them may be a suppression. */
function insertAboveComments(statement: Expression, lines: readonly string[]): Edit {
  const file = fileOf(statement);
  const edit = insertStatementsBefore(statement, lines);
  if (!layout.startsLine(file, statement.start)) return edit;
  return insertAt(file, layout.startWithComments(file, statement.start), edit.text);
}

function mayHoldBlock(parent: Node, node: Node): boolean {
  switch (parent.kind) {
    case "if":
    case "for":
    case "while":
      return parent.otherwise === node ? parent.body.kind === "block" : parent.otherwise === undefined;
    default:
      return ["defer", "case", "catch", "binary"].includes(parent.kind);
  }
}

function fillEmptyBlock(block: Expression, lines: readonly string[]): Edit[] {
  const file = fileOf(block);
  const brace = block.end - "}".length;
  const indent = layout.indentAt(file, brace);
  const newline = layout.newlineOf(file);
  const text = lines.map((line) => indent + layout.INDENT + line + newline).join("");
  if (layout.startsLine(file, brace)) return [insertAt(file, layout.lineStart(file, brace), text)];
  return [insertAt(file, brace, newline + text + indent)];
}
