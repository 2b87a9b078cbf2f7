// Rewrites the uses of one group of lists.
import { makeConstant } from "../edits/declarations";
import { removeArgument } from "../edits/items";
import { INDENT, indentAt, newlineOf } from "../edits/layout";
import { replaceNode, replaceSpan } from "../edits/spans";
import { insertStatementsAfter, insertStatementsBefore, statementOf } from "../edits/statements";
import { UNMANAGED_SINCE } from "../project/version-number";
import type { Call, Expression } from "../syntax/ast";
import { fileOf } from "../syntax/walk";
import type { Attempt } from "./attempt";
import { Refusal } from "./draft";
import type { Group } from "./groups";
import { mayMutate } from "./leftovers";
import { makeReleasable } from "./mutability";
import { isAlwaysEvaluated, isPure } from "./purity";
import { respellType, rewriteLiteral, writeEmpty } from "./spelling";
import {
  allocatorGiven,
  apiOf,
  lacksAllocator,
  ownerOf,
  useAt,
  type AllocatorRead,
  type CallUse,
  type Use,
} from "./uses";
import { convertToAllocating, rewriteWriter, rewriteWriterType } from "./writers";

export function makeUnmanaged(attempt: Attempt, group: Group): void {
  const converted = new Set(group.holders.flatMap((holder) => convertToAllocating(attempt, holder)));
  for (const use of group.uses) {
    const isOutside = !attempt.program.editable.has(fileOf(use.node));
    // What is unmanaged already works with the rest, however it is spelled.
    if (converted.has(use.node) || (isOutside && apiOf(use) === "unmanaged")) continue;
    if (use.kind === "type") respellType(attempt, use, "unmanaged");
    else if (use.kind === "writer-type") rewriteWriterType(attempt, use.node);
    else if (use.kind === "literal") rewriteLiteral(attempt, use.node);
    else if (use.kind === "call") rewriteCall(attempt, use);
    else if (use.kind === "allocator" && !isDropped(attempt, use.node)) rewriteAllocatorRead(attempt, use);
  }
}

export function keepManaged(attempt: Attempt, group: Group): void {
  for (const use of group.uses) {
    if (use.kind === "type") respellType(attempt, use, "managed");
    else if (use.kind === "call" && use.callee.name === "writer" && attempt.target >= UNMANAGED_SINCE)
      rewriteWriter(attempt, use, "managed");
  }
}

/** What is unmanaged already gets today's spelling, even where the rest of its group cannot follow. */
export function respellUnmanaged(attempt: Attempt, group: Group): void {
  for (const use of group.uses) {
    if (apiOf(use) !== "unmanaged" || !attempt.program.editable.has(fileOf(use.node))) continue;
    if (use.kind === "type") respellType(attempt, use, "unmanaged");
    else if (use.kind === "literal") rewriteLiteral(attempt, use.node);
  }
}

/** An allocator that no call turned out to need is still evaluated, if that may do something. */
export function keepSideEffects({ program, draft, supply }: Attempt, group: Group): void {
  for (const use of group.uses) {
    const source = droppedAllocator(use);
    if (!source || isPure(program, source) || supply.isBound(source) || !draft.removes(source)) continue;
    const statement = statementOf(source);
    if (!statement || !isAlwaysEvaluated(source, statement))
      throw new Refusal(source, "the expression for its allocator may have an effect");
    draft.quote(source);
    draft.addLast(source, () => [insertStatementsBefore(statement, [`_ = ${draft.rewritten(source)};`])]);
  }
}

function droppedAllocator(use: Use): Expression | undefined {
  return use.kind === "call" && use.callee.name === "initCapacity" ? undefined : allocatorGiven(use);
}

/** `b = .init(a.allocator)` goes away as a whole, so the read needs no allocator in its place. */
function isDropped({ program, groups, limits }: Attempt, read: Expression): boolean {
  const user = read.parent?.kind === "field-init" ? read.parent.parent : read.parent;
  const use = user && useAt(program, user);
  return use !== undefined && droppedAllocator(use) === read && !limits.staysManaged(groups.of(use.subject));
}

function rewriteCall(attempt: Attempt, use: CallUse): void {
  const { draft, supply } = attempt;
  const { node, callee, subject } = use;
  const offset = node.args.length - callee.args.length;
  if (callee.name === "init") return writeEmpty(attempt, node, subject === node ? undefined : subject);
  if (callee.name === "toManaged") return rewriteToManaged(attempt, node, ownerOf(node, callee));
  if (callee.name === "moveToUnmanaged") return rewriteMove(attempt, node, subject);
  if (callee.name === "writer" || callee.name === "fixedWriter") return rewriteWriter(attempt, use, "unmanaged");
  if (callee.row.isStatic && apiOf(use) === "managed")
    return draft.add(node, removeArgument(node, callee.roles.indexOf("allocator")));
  if (!lacksAllocator(callee)) return;
  draft.addItem(node, offset + callee.row.parameters.indexOf("allocator"), supply.allocatorOf(subject, node));
  if (callee.name === "deinit") makeReleasable(attempt, node, subject);
}

function rewriteAllocatorRead({ program, draft, supply }: Attempt, { node, subject }: AllocatorRead): void {
  const { parent } = node;
  const isWritten =
    (parent?.kind === "assign" && parent.target === node) || (parent?.kind === "unary" && parent.operator === "&");
  if (isWritten) throw new Refusal(node, "its `allocator` field may be changed");
  if (!isPure(program, subject)) throw new Refusal(node, "its `allocator` field is read from the result of a call");
  draft.add(node, replaceNode(node, supply.allocatorOf(subject, node)));
}

/** The source must be left empty, or its own `deinit` frees the buffer again. */
function rewriteMove({ program, draft }: Attempt, call: Call, list: Expression): void {
  if (!isPure(program, list)) throw new Refusal(call, "it is moved out of the result of a call");
  const source = draft.quote(list) + (program.typeOf(list).kind === "pointer" ? ".*" : "");
  const statement = statementOf(call);
  if (statement && statement === call.parent && (statement.kind === "variable" || statement.kind === "assign")) {
    return draft.add(call, replaceNode(call, source), insertStatementsAfter(statement, [`${source} = .empty;`]));
  }
  const file = fileOf(call);
  const line = newlineOf(file) + indentAt(file, call.start);
  const body = [`defer ${source} = .empty;`, `break :moved ${source};`].map((text) => line + INDENT + text).join("");
  draft.add(call, replaceNode(call, `moved: {${body}${line}}`));
}

/** Once the result of `list.toManaged(gpa)` is unmanaged too, it is a plain copy. */
function rewriteToManaged({ program, draft }: Attempt, node: Call, subject: Expression): void {
  const isPointer = program.typeOf(subject).kind === "pointer";
  draft.add(node, replaceSpan(fileOf(node), subject.end, node.end, isPointer ? ".*" : ""));
  const variable = program.declarationOf(subject);
  if (variable?.kind !== "variable" || !variable.isMutable) return;
  if (!program.referencesTo(variable).some((other) => other !== subject && mayMutate(other)))
    draft.add(variable, makeConstant(variable));
}
