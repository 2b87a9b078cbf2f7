// Fixes for an owned value that has no name of its own.
import { beside, enclose, headed, isStatementLike } from "../../edits/blocks";
import type { Edit } from "../../edits/edit";
import { renameMember, replaceNode, replaceSpan } from "../../edits/spans";
import type { Analyzer } from "../../flow/analyzer";
import type { Leak } from "../../flow/defects";
import type { Resolver } from "../../semantics/resolver";
import { isWithin } from "../../semantics/scopes";
import type { Call, Defer, Expression, Node } from "../../syntax/ast";
import { fileOf, forEachChild, textOf } from "../../syntax/walk";
import { allocatorOf, spellAllocatorAt } from "./allocator";
import { allOf, candidate, LEAK_RULES } from "./candidate";
import type { Candidate } from "./candidate";
import { argumentFor, findAll, isOneLine, isPure, stdCallee, withWrappers } from "./expressions";
import { Holdings } from "./holdings";
import { isOwnership } from "./ownership";
import { ReleaseWriter } from "./release";

/** A longer field name makes a clumsy variable. */
const MAX_FIELD_IN_NAME = 12;

/** Gives the value a name just before its statement, and releases that. */
export function fixTemporary(analyzer: Analyzer, leak: Leak, keywords: readonly Defer["keyword"][]): Candidate[] {
  const { resolver } = analyzer;
  const made = leak.birth.event.node;
  if (made.kind !== "call" || leak.birth.isStored) return [];
  const value = withWrappers(made);
  const reserving = keywords[0] === "errdefer" ? reserveBeforeInserting(resolver, value) : [];
  const statement = statementThatStartsWith(resolver, value);
  const source = allocatorOf(analyzer, leak);
  const owned = Holdings.from(analyzer, source).of(value);
  const type = resolver.typeOf(value);
  if (!statement || !isOwnership(owned) || !isOneLine(value) || made.callee.kind === "enum-literal") return reserving;

  const writer = new ReleaseWriter(analyzer, statement, spellAllocatorAt(resolver, source, statement));
  const name = writer.name(wishesFor(value, leak.birth.event.name));
  const lines = writer.release({ text: name, type, owned, isWritable: true });
  if (!lines) return reserving;
  const declaration = `${writer.needsWritable(type, owned) ? "var" : "const"} ${name} =`;
  const isLentOutOfSight = findAll(statement, "call").some(
    (call) => call !== made && isWithin(made, call) && resolver.callee(call).kind === "unknown",
  );
  const bound = keywords.flatMap((keyword) => {
    const title = `Name the value and release it with \`${keyword}\``;
    const traits = { title, isSafe: leak.isFollowed && !isLentOutOfSight, mayUncover: LEAK_RULES };
    const deferred = headed(keyword, lines);
    if (statement.kind === "assign" && statement.value === value && textOf(statement.target) === "_") {
      const head = replaceSpan(fileOf(value), statement.start, value.start, `${declaration} `);
      return candidate(traits, beside(statement, [], deferred), head);
    }
    const before = [`${declaration} ${textOf(value)};`, ...deferred];
    // A block of its own ends the `errdefer` once the statement has handed the value over.
    const isEnclosable = keyword === "errdefer" && statement.parent?.kind === "block" && statement.kind !== "variable";
    return [
      ...candidate(traits, beside(statement, before), replaceNode(value, name)),
      ...candidate(traits, isEnclosable ? enclose(statement, statement, before) : undefined, replaceNode(value, name)),
    ];
  });
  return [...reserving, ...bound];
}

/** `try list.append(gpa, x)` becomes `try list.ensureUnusedCapacity(gpa, count); list.appendAssumeCapacity(x)`. */
export function reserveFirst(resolver: Resolver, call: Call, count: string): Edit[] | undefined {
  const callee = stdCallee(resolver, call);
  const attempt = call.parent;
  const isTried = attempt?.kind === "unary" && attempt.operator === "try" && isStatementLike(attempt);
  if (!callee?.receiver || !isPure(callee.receiver) || !isTried || call.callee.kind !== "field-access")
    return undefined;
  const methods = callee.owner?.std.methods ?? {};
  const assuming = [`${callee.name}AssumeCapacity`, callee.name.replace("put", "putAssumeCapacity")].find(
    (name) => methods[name]?.buffer === "assume",
  );
  const allocator = argumentFor(callee, "allocator");
  const next = callee.args[1];
  if (!assuming || !methods.ensureUnusedCapacity || (allocator && (!next || !isPure(allocator)))) return undefined;
  const file = fileOf(call);
  const args = [...(allocator ? [textOf(allocator)] : []), count].join(", ");
  return allOf([
    beside(attempt, [`try ${textOf(callee.receiver)}.ensureUnusedCapacity(${args});`]),
    replaceSpan(file, attempt.start, call.start, ""),
    renameMember(call.callee, assuming),
    allocator && next ? replaceSpan(file, allocator.start, next.start, "") : [],
  ]);
}

function reserveBeforeInserting(resolver: Resolver, value: Expression): Candidate[] {
  let user = value.parent;
  while (user?.kind === "field-init" || user?.kind === "struct-init") user = user.parent;
  const callee = stdCallee(resolver, user);
  if (user?.kind !== "call" || !(callee?.row.length === "+1" || callee?.row.length === "+0..1")) return [];
  // The project's own code could use up the room on the way to the value.
  const mayUseRoom = findAll(user, "call").some((call) => {
    const { kind, receiver } = resolver.callee(call);
    const given = [...(receiver ? [receiver] : []), ...call.args].map((argument) => textOf(argument).replace("&", ""));
    return call !== user && kind !== "std" && given.some((text) => `${textOf(user.callee)}.`.startsWith(`${text}.`));
  });
  const title = `Reserve room first, so that \`${callee.name}\` cannot fail`;
  return mayUseRoom ? [] : candidate({ title, isSafe: true }, reserveFirst(resolver, user, "1"));
}

/** The statement that always evaluates the value, and before anything else that has an effect. */
function statementThatStartsWith(resolver: Resolver, value: Expression): Expression | undefined {
  let node: Node = value;
  for (; !isStatementLike(node); node = node.parent) {
    const { parent }: Node = node;
    if (!node.parent || !parent || !alwaysEvaluates(parent, node)) return undefined;
    const earlier: Node[] = [];
    forEachChild(parent, (child) => void (child.start < node.start && earlier.push(child)));
    if (!earlier.every((child) => hasNoEffect(resolver, child))) return undefined;
  }
  const block = node.parent;
  if (block?.kind === "block") return block.statements.find((statement) => statement === node);
  return node.kind === "call" || node.kind === "unary" || node.kind === "assign" || node.kind === "jump"
    ? node
    : undefined;
}

function alwaysEvaluates(parent: Node, child: Node): boolean {
  switch (parent.kind) {
    case "binary":
      return parent.left === child || !["and", "or", "orelse"].includes(parent.operator);
    case "catch":
      return parent.operand === child;
    case "if":
      return parent.condition === child;
    case "switch":
      return parent.subject === child;
    case "for":
      return parent.inputs.some((input) => input === child);
    case "array-init":
      // `zig fmt` lines up the columns of a literal with several rows.
      return isOneLine(parent);
    default:
      return !["while", "case", "defer", "block", "function"].includes(parent.kind);
  }
}

function hasNoEffect(resolver: Resolver, node: Node): boolean {
  const acts = (call: Call): boolean => resolver.callee(call).kind !== "type";
  const tries = findAll(node, "unary").some(({ operator }) => operator === "try");
  return !tries && !findAll(node, "call").some(acts) && findAll(node, "jump").length === 0;
}

function wishesFor(value: Expression, maker: string): string[] {
  const field = value.parent?.kind === "field-init" ? value.parent.name : undefined;
  if (field !== undefined && textOf(value.parent ?? value).startsWith(`.${field}`))
    return [field.length > MAX_FIELD_IN_NAME ? "owned" : `owned_${field}`];
  if (maker.startsWith("dupe") || maker === "clone") return ["copy", "owned_copy"];
  return maker.toLowerCase().includes("print") ? ["text", "formatted"] : ["result", "owned"];
}
