// `list.writer()`, which Zig 0.16 removed. A writer that is only called becomes calls of the list; any other becomes
// a `std.Io.Writer.Allocating`, in place of the list if that is only a buffer, and else around the one statement.
import { removeArgument } from "../edits/items";
import { INDENT, indentAt, newlineOf } from "../edits/layout";
import { freshName, spellStd } from "../edits/names";
import { insertAfter, insertBefore, renameMember, replaceNode, replaceSpan } from "../edits/spans";
import { indentFurther, insertStatementsBefore, removeStatement, wrapInBlock } from "../edits/statements";
import { makeConstant } from "../edits/declarations";
import { UNMANAGED_SINCE } from "../project/version-number";
import { isLocal, isWithin } from "../semantics/scopes";
import { isScalar } from "../semantics/types";
import type { Call, Expression, FieldAccess, Node, VariableDecl } from "../syntax/ast";
import { fileOf, textOf, walk } from "../syntax/walk";
import type { Attempt } from "./attempt";
import { commonLength, locate } from "./places";
import { isPure } from "./purity";
import { repeated } from "./reach";
import { allocatorArgument, apiOf, looksManaged, useAt, type CallUse } from "./uses";
import { adaptWriterUse, callUsing, respellWriterType, restoreError } from "./writer-errors";

const WRITER_REMOVED_IN = 16;

/** A writer's methods, and the list's that do the same. */
const LIST_METHODS = new Map([
  ["print", "print"],
  ["writeAll", "appendSlice"],
  ["writeByte", "append"],
  ["writeByteNTimes", "appendNTimes"],
]);

/** A list's methods, and those of `std.Io.Writer` that do the same. */
const WRITER_METHODS = new Map([
  ["print", "print"],
  ["appendSlice", "writeAll"],
  ["append", "writeByte"],
  ["appendNTimes", "splatByteAll"],
]);

/** What a managed list and `Io.Writer.Allocating` both have. */
const SHARED_MEMBERS = new Set(
  `allocator deinit toOwnedSlice toOwnedSliceSentinel clearRetainingCapacity shrinkRetainingCapacity
   ensureTotalCapacity ensureUnusedCapacity`.split(/\s+/),
);

export function rewriteWriter(attempt: Attempt, use: CallUse, kind: "managed" | "unmanaged"): void {
  const { program, draft, supply, target } = attempt;
  const { node, subject, callee } = use;
  const given = allocatorArgument(callee);
  const variable = variableHolding(node);
  const sites = variable ? program.referencesTo(variable) : [node];
  const isMovable = (part: Expression | undefined): boolean =>
    !variable || !part || sites.every((site) => repeated(program, part, site));
  const isRewritable = (site: Expression): boolean =>
    listMethodAt(attempt, site) !== undefined ||
    ((kind === "unmanaged" || target >= WRITER_REMOVED_IN) && canBorrowAround(attempt, site, subject));
  if (
    target < UNMANAGED_SINCE ||
    callee.name !== "writer" ||
    !isMovable(subject) ||
    !isMovable(given) ||
    !sites.every(isRewritable)
  ) {
    if (kind === "unmanaged" && apiOf(use) === "managed") draft.addItem(node, 0, supply.allocatorOf(subject, node));
    if (target >= WRITER_REMOVED_IN)
      draft.note("needsPerson", node, `lists have no \`${callee.name}\` in Zig 0.${target}: use \`std.Io.Writer\``);
    return;
  }
  if (variable) draft.add(variable, removeStatement(variable));
  for (const site of sites) {
    const allocator = kind === "managed" ? undefined : given ? draft.quote(given) : supply.allocatorOf(subject, site);
    const method = listMethodAt(attempt, site);
    if (method) callListInstead(attempt, site, subject, method, allocator);
    else borrowAround(attempt, site, subject, allocator);
  }
}

/** While lists still have a `Writer`, it changes only where a new writer is passed to it. */
export function rewriteWriterType(attempt: Attempt, node: FieldAccess): void {
  if (attempt.target >= WRITER_REMOVED_IN) respellWriterType(attempt, node);
}

/** Turns a local list whose writer escapes into an allocating writer, and gives the uses that this took care of. */
export function convertToAllocating(attempt: Attempt, holder: Node): Node[] {
  const { program, draft, target } = attempt;
  if (holder.kind !== "variable" || !isLocal(holder) || target < UNMANAGED_SINCE) return [];
  const constructor = constructorOf(attempt, holder);
  const members = program.referencesTo(holder).map(({ parent }) => parent);
  if (!constructor || !members.every((member) => member?.kind === "field-access") || !members.every(fitsAllocating))
    return [];
  const writers = members.flatMap(({ name, parent }) => (name === "writer" && parent?.kind === "call" ? [parent] : []));
  const sitesOf = (writer: Call): readonly Expression[] => {
    const variable = variableHolding(writer);
    return variable ? program.referencesTo(variable) : [writer];
  };
  if (writers.flatMap(sitesOf).every((site) => listMethodAt(attempt, site))) return [];

  const file = fileOf(holder);
  const type = spellStd(program.resolver, holder, "Io.Writer.Allocating");
  const { node, callee } = constructor;
  const lead = holder.value === node ? "" : "try ";
  draft.add(holder, replaceSpan(file, holder.id.end, node.callee.end, `: ${type} = ${lead}.${callee.name}`));
  for (const member of members) adaptMember(attempt, member);
  for (const site of writers.flatMap(sitesOf)) adaptWriterUse(attempt, site);
  const handled: Node[] = [
    node,
    ...members,
    ...members.flatMap(({ parent }) => (parent?.kind === "call" ? [parent] : [])),
  ];
  for (const part of [holder.type, node.callee]) if (part) walk(part, (inner) => handled.push(inner));
  return handled;
}

/** The `init` or `try initCapacity` that a managed list of bytes starts with. */
function constructorOf({ program }: Attempt, { value }: VariableDecl): CallUse | undefined {
  const call = value?.kind === "unary" && value.operator === "try" ? value.operand : value;
  const use = call && useAt(program, call);
  const isPlain = use?.kind === "call" && (use.callee.name === "init" || use.callee.name === "initCapacity");
  return isPlain && use.callee.owner?.spelling?.parameters?.length === 1 ? use : undefined;
}

function fitsAllocating(member: FieldAccess): boolean {
  const { name, parent } = member;
  if (name === "items") return !isAssigned(member);
  const use = parent?.kind === "call" && parent.callee === member ? parent : undefined;
  if (name === "allocator" || !use) return name === "allocator";
  const takes = name === "writer" || SHARED_MEMBERS.has(name) || WRITER_METHODS.has(name);
  return (
    takes &&
    (name === "clearRetainingCapacity" || name === "shrinkRetainingCapacity" || looksManaged(name, use.args.length))
  );
}

function isAssigned(node: Node): boolean {
  const { parent } = node;
  if (parent?.kind === "field-access") return isAssigned(parent);
  return (parent?.kind === "assign" && parent.target === node) || (parent?.kind === "unary" && parent.operator === "&");
}

function adaptMember(attempt: Attempt, member: FieldAccess): void {
  const { draft } = attempt;
  const { name, parent: call } = member;
  const method = WRITER_METHODS.get(name);
  if (name === "items") draft.add(member, renameMember(member, "written()"));
  if (call?.kind !== "call" || call.callee !== member) return;
  if (method) {
    draft.add(member, renameMember(member, `writer.${method}`));
    restoreError(attempt, call, "only-writing");
  } else if (name === "writer") {
    draft.add(call, replaceNode(call, `${call.parent?.kind === "field-access" ? "" : "&"}${draft.quote(member)}`));
    const variable = variableHolding(call);
    if (variable?.isMutable) draft.add(variable, makeConstant(variable));
  }
}

function variableHolding({ parent }: Call): VariableDecl | undefined {
  return parent?.kind === "variable" && parent.parent?.kind === "block" ? parent : undefined;
}

/** The list's method that does what is done with the writer at `site`. */
function listMethodAt({ program }: Attempt, site: Expression): string | undefined {
  const call = callUsing(site);
  if (!call) return undefined;
  if (site.parent?.kind === "field-access") {
    return site.parent.name === "write" && isDiscarded(call) ? "appendSlice" : LIST_METHODS.get(site.parent.name);
  }
  const callee = program.meaning(call.callee);
  return callee.kind === "std" && callee.path === "fmt.format" ? "print" : undefined;
}

function isDiscarded({ parent }: Node): boolean {
  return parent?.kind === "unary" ? isDiscarded(parent) : parent?.kind === "assign" && textOf(parent.target) === "_";
}

function callListInstead(
  { draft }: Attempt,
  site: Expression,
  list: Expression,
  method: string,
  allocator: string | undefined,
): void {
  const { parent } = site;
  if (parent?.kind === "call") {
    draft.add(parent, replaceNode(parent.callee, `${draft.quote(list)}.${method}`));
    return draft.add(parent, allocator ? replaceNode(site, allocator) : removeArgument(parent, 0));
  }
  if (parent?.kind !== "field-access" || parent.parent?.kind !== "call") return;
  const isInPlace = isWithin(list, site);
  const text = `${isInPlace ? "" : draft.quote(list)}.${method}`;
  draft.add(parent, replaceSpan(fileOf(site), isInPlace ? list.end : site.start, parent.end, text));
  if (allocator) draft.addItem(parent.parent, 0, allocator);
}

/** The list is empty while the writer has its buffer, so the call must not see the list, nor keep the writer. */
function canBorrowAround({ program }: Attempt, site: Expression, list: Expression): boolean {
  const call = callUsing(site);
  if (!call || !isPure(program, list)) return false;
  if (site.parent?.kind === "field-access" && site.parent.name === "any") return false;
  const { root, steps } = locate(program, list);
  let seesList = false;
  walk(call, (node) => {
    if (node === site || (node.parent?.kind === "field-access" && node.parent.parent?.kind !== "call"))
      return node !== site;
    const other = node.kind === "identifier" || node.kind === "field-access" ? locate(program, node) : undefined;
    const isOverlapping =
      other?.root === root && commonLength(other.steps, steps) === Math.min(other.steps.length, steps.length);
    seesList ||= isOverlapping && !isWithin(site, node);
    return true;
  });
  const keepsNothing =
    site.parent?.kind === "field-access" || isScalar(program.typeOf(call)) || isStatement(withHandling(call));
  return !seesList && keepsNothing;
}

/** A list that stays managed has no `allocator` given, and lends its buffer by way of an unmanaged one. */
function borrowAround(attempt: Attempt, site: Expression, list: Expression, allocator: string | undefined): void {
  const { program, draft } = attempt;
  const call = callUsing(site);
  if (!call) return;
  const name = freshName(call, ["allocating", "list_writer"]);
  const text = draft.quote(list);
  const [pointer, value] = program.typeOf(list).kind === "pointer" ? [text, `${text}.*`] : [`&${text}`, text];
  const type = spellStd(program.resolver, call, "Io.Writer.Allocating");
  const lend = (from: string, source: string, back: string): string[] => [
    `var ${name}: ${type} = .fromArrayList(${from}, ${source});`,
    `defer ${back} = ${name}.toArrayList();`,
  ];
  const buffer = freshName(call, ["unmanaged"]);
  const lines = allocator
    ? lend(allocator, pointer, value)
    : [
        `var ${buffer} = ${text}.moveToUnmanaged();`,
        `defer ${value} = ${buffer}.toManaged(${text}.allocator);`,
        ...lend(`${text}.allocator`, `&${buffer}`, buffer),
      ];
  draft.add(site, replaceNode(site, `${site.parent === call ? "&" : ""}${name}.writer`));
  const whole = withHandling(call);
  const file = fileOf(call);
  const line = newlineOf(file) + indentAt(file, whole.start);
  const opening = `written: {${[...lines, "break :written "].map((each) => line + INDENT + each).join("")}`;
  if (whole.kind === "jump" && whole.parent?.kind === "block") {
    draft.add(whole, insertStatementsBefore(whole, lines));
    return adaptWriterUse(attempt, site);
  }
  const edits = isStatement(whole)
    ? wrapInBlock(whole, lines, [])
    : [insertBefore(whole, opening), ...indentFurther(whole), insertAfter(whole, `;${line}}`)];
  draft.add(whole, ...edits.slice(0, -1));
  adaptWriterUse(attempt, site, INDENT);
  draft.add(whole, ...edits.slice(-1));
}

/** The call with its `try` or `catch`, and the `return` or `_ =` that takes the result. */
function withHandling(node: Expression): Expression {
  const { parent } = node;
  const isTaken =
    (parent?.kind === "jump" && parent.keyword === "return") || (parent?.kind === "assign" && isDiscarded(node));
  const isHandled =
    (parent?.kind === "unary" && parent.operator === "try") || (parent?.kind === "catch" && parent.operand === node);
  return isTaken ? parent : isHandled ? withHandling(parent) : node;
}

function isStatement(node: Node): boolean {
  const { parent } = node;
  if (parent?.kind === "block" || parent?.kind === "defer" || node.kind === "jump") return true;
  if (parent?.kind === "case") return parent.parent !== undefined && isStatement(parent.parent);
  const isBody =
    (parent?.kind === "if" || parent?.kind === "for" || parent?.kind === "while") &&
    (parent.body === node || parent.otherwise === node);
  return isBody && isStatement(parent);
}
