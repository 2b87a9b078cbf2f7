// Zig rejects an unused name, a `var` that never changes, and `_ = x;` beside a real use. Edits can cause all three.
import { makeConstant } from "../edits/declarations";
import { spellName } from "../edits/names";
import { replaceNode } from "../edits/spans";
import { insertStatementsAfter, insertStatementsBefore, removeStatement, statementOf } from "../edits/statements";
import { spellingAt } from "../model/std";
import { isLocal } from "../semantics/scopes";
import type { Assign, Capture, Node, Parameter, VariableDecl } from "../syntax/ast";
import { fileOf, textOf } from "../syntax/walk";
import type { Attempt } from "./attempt";
import { isPure } from "./purity";

export function tidyLeftovers(attempt: Attempt): void {
  const { program, draft } = attempt;
  // Later declarations go first: removing one may leave an earlier one unused.
  for (const node of program.nodes.toReversed()) {
    if (node.kind !== "variable" && node.kind !== "parameter" && node.kind !== "capture") continue;
    const references = program.referencesTo(node);
    if (references.length === 0 || !program.editable.has(fileOf(node))) continue;
    if (draft.mentioned.has(node)) {
      for (const discard of references.flatMap(discardOf)) draft.add(discard, removeStatement(discard));
      continue;
    }
    const remaining = references.filter((reference) => !draft.removes(reference));
    if (remaining.length === references.length || draft.removes(node)) continue;
    if (remaining.length === 0) markUnused(attempt, node);
    else if (node.kind === "variable" && node.isMutable && isLocal(node) && !remaining.some(mayMutate))
      draft.add(node, makeConstant(node));
  }
}

/** Whether the compiler counts this use of a variable as one that may change it. */
export function mayMutate(use: Node): boolean {
  const { parent } = use;
  switch (parent?.kind) {
    case "assign":
      return parent.target === use;
    case "call":
      return parent.callee === use;
    case "unary":
      return parent.operator === "&" || mayMutate(parent);
    case "field-access":
    case "index":
      return parent.object === use && mayMutate(parent);
    case "slice":
    case "destructure":
    case "if":
    case "while":
    case "switch":
      return true;
    default:
      return false;
  }
}

function discardOf({ parent }: Node): Assign[] {
  return parent?.kind === "assign" && parent.parent?.kind === "block" && textOf(parent.target) === "_" ? [parent] : [];
}

function markUnused({ program, draft }: Attempt, node: VariableDecl | Parameter | Capture): void {
  const name = spellName(node.name);
  if (node.kind === "capture") return draft.add(node, replaceNode(node, "_"));
  if (node.kind === "parameter") {
    const first = node.parent?.kind === "function" ? node.parent.body?.statements[0] : undefined;
    if (first) draft.add(node, insertStatementsBefore(first, [`_ = ${name};`]));
    return;
  }
  if (!isLocal(node)) {
    const meaning = program.meaning(node);
    const isDeadAlias = !node.isPublic && meaning.kind === "std" && spellingAt(meaning.path) !== undefined;
    if (isDeadAlias) draft.add(node, removeStatement(node));
    return;
  }
  const statement = statementOf(node) ?? node;
  if (statement === node && node.value && isPure(program, node.value)) draft.add(node, removeStatement(node));
  else draft.add(node, insertStatementsAfter(statement, [`_ = ${node.isMutable ? "&" : ""}${name};`]));
}
