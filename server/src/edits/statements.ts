// Inserts and removes whole statements, in the indentation and line endings around them.
import type { Expression, Node } from "../syntax/ast";
import { fileOf } from "../syntax/walk";
import type { Edit } from "./edit";
import * as layout from "./layout";
import { insertAt, insertBefore, replaceSpan } from "./spans";

/** The innermost statement of a block that holds the node, within the node's own function. */
export function statementOf(node: Node): Expression | undefined {
  for (let inner = node; inner.parent && inner.kind !== "container"; inner = inner.parent) {
    if (inner.parent.kind === "block") return inner.parent.statements.find((statement) => statement === inner);
  }
  return undefined;
}

/** Each of `lines` is whole, with its `;`. */
export function insertStatementsBefore(statement: Expression, lines: readonly string[]): Edit {
  const file = fileOf(statement);
  if (!layout.startsLine(file, statement.start)) return insertBefore(statement, `${lines.join(" ")} `);
  const indent = layout.indentAt(file, statement.start);
  const text = lines.map((line) => indent + line + layout.newlineOf(file)).join("");
  return insertAt(file, layout.lineStart(file, statement.start), text);
}

/** A comment at the end of the statement's line stays with it. */
export function insertStatementsAfter(statement: Expression, lines: readonly string[]): Edit {
  const file = fileOf(statement);
  const end = endOfStatement(statement);
  if (!layout.endsLine(file, end)) return insertAt(file, end, ` ${lines.join(" ")}`);
  const lead = layout.newlineOf(file) + layout.indentAt(file, statement.start);
  return insertAt(file, layout.lineEnd(file, end), lines.map((line) => lead + line).join(""));
}

/** A comment at the end of the statement's line takes its place. */
export function removeStatement(statement: Expression): Edit {
  const file = fileOf(statement);
  const end = endOfStatement(statement);
  const rest = file.text.slice(end, layout.lineEnd(file, end));
  if (rest.trim() !== "" || !layout.startsLine(file, statement.start)) {
    return replaceSpan(file, statement.start, end + rest.length - rest.trimStart().length, "");
  }
  const start = layout.lineStart(file, statement.start);
  const next = layout.nextLineStart(file, end);
  const above = layout.lineStart(file, start - 1);
  const lineAt = (offset: number): string => file.text.slice(offset, layout.lineEnd(file, offset)).trim();
  // `zig fmt` allows no blank line at either end of a block, and never two together.
  const isFirst = statement.parent !== undefined && file.text.slice(statement.parent.start, start).trim().endsWith("{");
  if (lineAt(next) === "" && (isFirst || lineAt(above) === "")) {
    return replaceSpan(file, start, layout.nextLineStart(file, next), "");
  }
  return replaceSpan(file, lineAt(above) === "" && lineAt(next).startsWith("}") ? above : start, next, "");
}

/**
 * Gives `body` statements before and after it. A body that is not in a block of its own, as in `defer body;` or
 * `if (x) body;`, gets one. Edits within `body` still apply.
 */
export function surround(body: Expression, before: readonly string[], after: readonly string[]): Edit[] {
  if (body.parent?.kind !== "block") return wrapInBlock(body, before, after);
  return [
    ...(before.length > 0 ? [insertStatementsBefore(body, before)] : []),
    ...(after.length > 0 ? [insertStatementsAfter(body, after)] : []),
  ];
}

/** As `surround`, but always in a new block, which a `defer` among the statements ends with. */
export function wrapInBlock(body: Expression, before: readonly string[], after: readonly string[]): Edit[] {
  const file = fileOf(body);
  const outer = layout.newlineOf(file) + layout.indentAt(file, body.start);
  const inner = outer + layout.INDENT;
  const opening = `{${before.map((line) => inner + line).join("")}${inner}`;
  const closing = `;${after.map((line) => inner + line).join("")}${outer}}`;
  // A statement that ends in a block takes no `;`, but one that only holds a block among its operands does.
  const end = endsWithoutSemicolon(body) ? endOfStatement(body) : body.end;
  return [insertBefore(body, opening), ...indentFurther(body), replaceSpan(file, body.end, end, closing)];
}

/** Indents every line of the node but its first by one more level. */
export function indentFurther(node: Node): Edit[] {
  const file = fileOf(node);
  const edits: Edit[] = [];
  for (let at = layout.nextLineStart(file, node.start); at < node.end; at = layout.nextLineStart(file, at)) {
    if (layout.lineEnd(file, at) > at) edits.push(insertAt(file, at, layout.INDENT));
  }
  return edits;
}

/** Past the `;`, if the statement has one. */
export function endOfStatement(statement: Expression): number {
  return layout.past(fileOf(statement), statement.end, ";");
}

function endsWithoutSemicolon({ parent, end }: Node): boolean {
  return parent?.kind === "block" || (parent?.end === end && isStatement(parent));
}

/** Whether control flow stands where Zig parses a statement, and not an expression: in a block, or after its `else`. */
function isStatement(node: Node): boolean {
  const { kind, parent } = node;
  if (kind !== "defer" && kind !== "if" && kind !== "for" && kind !== "while") return false;
  return (
    parent?.kind === "block" ||
    (parent !== undefined && "otherwise" in parent && parent.otherwise === node && isStatement(parent))
  );
}
