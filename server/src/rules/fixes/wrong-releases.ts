// Drops or corrects a release that should not be as it is.
import { dropStatement, enclose } from "../../edits/blocks";
import { makeMutable } from "../../edits/declarations";
import type { Edit } from "../../edits/edit";
import { insertAfter, insertAt, insertBefore, replaceNode } from "../../edits/spans";
import type { Analyzer } from "../../flow/analyzer";
import type { AllocatorMismatch, DoubleFree, InvalidFree } from "../../flow/defects";
import { deferAround } from "../../semantics/jumps";
import type { Resolver } from "../../semantics/resolver";
import { lookUp } from "../../semantics/scopes";
import { behindPointer, isAllocator } from "../../semantics/types";
import type { Defer, Expression, Node } from "../../syntax/ast";
import { enclosingFunction, fileOf, textOf } from "../../syntax/walk";
import { allocatorOfEvent, allocatorOfStdCall, isPool, spellAllocatorAt } from "./allocator";
import { candidate, LEAK_RULES } from "./candidate";
import type { Candidate } from "./candidate";
import {
  argumentFor,
  callsOn,
  findAll,
  isFixed,
  isPure,
  isWritable,
  loopsAround,
  mentions,
  named,
  operandOfRelease,
  rootOf,
  stdCallee,
  unwrapped,
} from "./expressions";
import { Holdings } from "./holdings";
import { canBeEnclosed, changeKeyword } from "./leaks";
import { allocatorInMethod, isSameField } from "./owners";
import { isOwnership, OWNER } from "./ownership";
import { ReleaseWriter } from "./release";
import { allCallsOf, mayRunOutOfMemory } from "./signatures";

/** An `errdefer` is tried over this many of the statements that mention its value. */
const MAX_GUARDED_USES = 3;

export function dropExtraRelease(resolver: Resolver, { first, second, birth }: DoubleFree): Candidate[] {
  const [earlier, later] = [first.event.node, second.node];
  if (earlier === later) return [];
  const isTwin = blockOf(earlier) === blockOf(later) && textOf(earlier) === textOf(later);
  // Where the function did not make the memory, the model would not see the leak that a dropped release can leave.
  if (!birth && !isTwin) return [];
  const rank = (call: Node): number => ({ errdefer: 0, none: 1, defer: 2 })[deferAround(call)?.keyword ?? "none"];
  const calls = [later, earlier].sort((a, b) => rank(a) - rank(b));
  // Without its loop a container would keep dangling elements, which is no repair.
  const isByName = (call: Node): boolean => named(operandOfRelease(resolver, call))?.kind === "variable";
  const droppable = calls.some(isByName)
    ? calls.filter((call) => isByName(call) || loopsAround(call).length === 0)
    : calls;
  // A type's `deinit` may release much besides this memory, so it goes only in favour of another that does the same.
  const isDeinit = (call: Node): boolean => call.kind === "call" && resolver.callee(call).name === "deinit";
  const isExtra = (call: Node): boolean =>
    !isDeinit(call) || stdCallee(resolver, call) !== undefined || calls.every(isDeinit);
  const drops = droppable.filter(isExtra).flatMap((call) => {
    const title = `Remove the extra \`${deferAround(call)?.keyword ?? (call === later ? second : first.event).name}\``;
    // A release that comes too early is still needed, later on.
    const mayUncover = deferAround(call) || !calls.some(deferAround) ? [] : LEAK_RULES;
    return candidate({ title, isSafe: isTwin, mayUncover }, dropRelease(resolver, call));
  });
  return [...drops, ...calls.filter(isExtra).flatMap((call) => endAtHandOver(resolver, call))];
}

/** `free(list.items)` becomes `list.deinit(gpa)`. */
export function deinitInstead(analyzer: Analyzer, { node }: InvalidFree): Candidate[] {
  const { resolver } = analyzer;
  const callee = stdCallee(resolver, node);
  const freed = argumentFor(callee, "released");
  const list = freed?.kind === "field-access" ? freed.object : stdCallee(resolver, freed)?.receiver;
  if (!callee?.receiver || !list || !isPure(list)) return [];
  const writer = new ReleaseWriter(analyzer, node, textOf(callee.receiver));
  const type = behindPointer(resolver.typeOf(list));
  const [line] = writer.release({ text: textOf(list), type, owned: OWNER, isWritable: true }) ?? [];
  const variable = named(list);
  const held = resolver.typeOf(list);
  const isReady =
    held.kind === "pointer" ? !held.isConst : isWritable(resolver, list) || !writer.needsWritable(type, OWNER);
  const mutability = isReady
    ? []
    : variable?.kind === "variable" && held.kind !== "pointer"
      ? [makeMutable(variable)]
      : undefined;
  return candidate(
    { title: "Release the list with `deinit`", isSafe: variable?.kind === "variable" },
    line === undefined ? undefined : replaceNode(node, line.slice(0, -1)),
    mutability,
  );
}

export function freeWholeAllocation(analyzer: Analyzer, { node, holder }: InvalidFree): Candidate[] {
  const freed = argumentFor(stdCallee(analyzer.resolver, node), "released");
  if (!freed || !holder || lookUp(holder.name, node) !== holder || !isFixed(holder)) return [];
  const isWhole =
    analyzer.resolver.typeOf(holder).kind === "pointer" &&
    isOwnership(Holdings.from(analyzer, undefined).ofVariable(holder));
  const title = `Free \`${holder.name}\`, the whole allocation`;
  return isWhole ? candidate({ title, isSafe: false }, replaceNode(freed, textOf(holder.id))) : [];
}

/** Only for a local that never holds anything else: memory from a caller could leak unseen. */
export function dropNeedlessRelease(resolver: Resolver, { node, source }: InvalidFree): Candidate[] {
  const callee = stdCallee(resolver, node);
  const operand = argumentFor(callee, "released") ?? callee?.receiver;
  const variable = operand && named(rootOf(operand));
  if (variable?.kind !== "variable" || !variable.value || !source) return [];
  const value = unwrapped(variable.value);
  const isAlways =
    (variable === source || rootOf(value) === source || named(rootOf(value)) === source) &&
    (value.kind === "call" || !variable.isMutable || variable === source);
  return isAlways ? candidate({ title: "Remove the release", isSafe: true }, dropRelease(resolver, node)) : [];
}

/** A value that is a literal on one path is copied there, so that every path owns it. */
export function copyLiterals(resolver: Resolver, { node }: InvalidFree): Candidate[] {
  const callee = stdCallee(resolver, node);
  const variable = named(argumentFor(callee, "released"));
  if (!callee?.receiver || variable?.kind !== "variable" || variable.isMutable || !variable.value) return [];
  const type = resolver.typeOf(variable);
  const allocator = spellAllocatorAt(resolver, { base: callee.receiver, fields: [] }, variable);
  if (
    allocator === undefined ||
    !mayRunOutOfMemory(resolver, variable) ||
    (type.kind === "pointer" && type.hasSentinel)
  )
    return [];
  const literals = branchesOf(variable.value).filter((value) => value.kind === "literal" && value.text.startsWith('"'));
  const edits = literals.flatMap((literal) => [
    insertBefore(literal, `try ${allocator}.dupe(u8, `),
    insertAfter(literal, ")"),
  ]);
  return candidate({ title: "Copy the literal, so that every path owns its memory", isSafe: false }, edits);
}

/** Puts the sentinel back into the annotation, or the return type, that dropped it. */
export function keepSentinel(resolver: Resolver, { holder, birth }: InvalidFree): Candidate[] {
  const made = birth?.event.node;
  const callee = made?.kind === "call" ? resolver.callee(made) : undefined;
  const maker = callee?.kind === "function" && !holder?.type ? callee.declaration : undefined;
  const returnType = maker?.returnType;
  const written = returnType
    ? returnType.kind === "error-union-type"
      ? returnType.payload
      : returnType
    : holder?.type;
  if (
    written?.kind !== "pointer-type" ||
    written.size !== "slice" ||
    written.sentinel ||
    textOf(written.child) !== "u8"
  )
    return [];
  if (maker && !allCallsOf(resolver, maker)?.every(isBoundAsItIs)) return [];
  const values = maker
    ? findAll(maker.body, "jump").flatMap(({ keyword, value }) =>
        keyword === "return" && value && value.kind !== "error-value" ? [value] : [],
      )
    : holder?.value && !holder.isMutable
      ? [holder.value]
      : [];
  const endsInZero = (value: Expression): boolean => {
    const call = unwrapped(value);
    const last = call.kind === "call" ? call.args.at(-1) : undefined;
    const std = stdCallee(resolver, call);
    const returns = std?.row.returns;
    const hasSentinel = typeof returns === "object" && "sentinel" in returns && returns.sentinel === true;
    return hasSentinel && (std?.name.endsWith("Z") === true || (last !== undefined && textOf(last) === "0"));
  };
  const edit = insertAt(fileOf(written), written.start + "[".length, ":0");
  return values.length > 0 && values.every(endsInZero)
    ? candidate({ title: "Keep the sentinel in the type", isSafe: !maker }, edit)
    : [];
}

export function useRightAllocator(analyzer: Analyzer, { node, form, allocated }: AllocatorMismatch): Candidate[] {
  const { resolver } = analyzer;
  const callee = stdCallee(resolver, node);
  const given = node.kind === "call" ? node.args.filter((argument) => isAllocator(resolver.typeOf(argument))) : [];
  const own = given.length === 1 && form === "release" ? given[0] : undefined;
  const wrong = callee?.owner?.std.family === "allocator" ? callee.receiver : (argumentFor(callee, "allocator") ?? own);
  if (!wrong) return [];
  const source = allocated && allocatorOfEvent(analyzer, allocated);
  const right =
    form === "outlived" ? ownersAllocator(resolver, node, callee?.receiver) : spellAllocatorAt(resolver, source, node);
  const isFromArena = form === "release" && callee !== undefined && source !== undefined && isPool(resolver, source);
  return [
    ...(isFromArena
      ? candidate({ title: "Leave the release to the arena", isSafe: false }, dropRelease(resolver, node))
      : []),
    ...(right === undefined ? [] : candidate({ title: `Use \`${right}\``, isSafe: false }, replaceNode(wrong, right))),
  ];
}

/** The one allocator that the type's other methods use for the same field. */
function ownersAllocator(resolver: Resolver, call: Node, container: Expression | undefined): string | undefined {
  const method = enclosingFunction(call);
  if (!method || !container) return undefined;
  const deinits = callsOn(resolver, method.parent, (other) => isSameField(resolver, other, container)).filter(
    ({ callee }) => callee.row.buffer === "release",
  );
  const [only, ...others] = new Set(
    deinits.map(({ call }) => allocatorInMethod(resolver, allocatorOfStdCall(resolver, call), method)),
  );
  return others.length === 0 ? only : undefined;
}

/** Only a call that does nothing but release. */
function dropRelease(resolver: Resolver, call: Node): Edit[] | undefined {
  if (call.kind !== "call" || !call.args.every(isPure)) return undefined;
  const callee = stdCallee(resolver, call);
  const isRelease = callee
    ? callee.roles.includes("released") || callee.row.buffer === "release"
    : resolver.callee(call).name === "deinit";
  return isRelease ? dropStatement(call, isPure) : undefined;
}

/** Makes a deferred release an `errdefer` in a block that ends where the value changes hands. */
function endAtHandOver(resolver: Resolver, call: Node): Candidate[] {
  const defer = deferAround(call);
  const owner = named(operandOfRelease(resolver, call));
  if (!defer || !owner || defer.parent?.kind !== "block") return [];
  const following = defer.parent.statements.filter(({ start }) => start > defer.start);
  const uses = following.filter((statement) => mentions(statement, owner)).slice(0, MAX_GUARDED_USES);
  const keyword = defer.keyword === "defer" ? [changeKeyword(defer, "errdefer")] : [];
  const traits = { title: `Release \`${owner.name}\` only until it is handed over`, isSafe: false };
  return [
    ...candidate(traits, keyword),
    ...uses.flatMap((last) =>
      candidate(traits, guard(defer, following.slice(0, following.indexOf(last) + 1)), keyword),
    ),
  ];
}

function guard(defer: Defer, statements: readonly Expression[]): Edit[] | undefined {
  const last = statements.at(-1);
  return last && canBeEnclosed(statements) ? enclose(defer, last, []) : undefined;
}

function blockOf(call: Node): Node | undefined {
  return call.parent?.kind === "defer" ? call.parent.parent : call.parent;
}

function branchesOf(value: Expression): Expression[] {
  if (value.kind === "if") return [value.body, ...(value.otherwise ? [value.otherwise] : [])].flatMap(branchesOf);
  return value.kind === "switch" ? value.cases.flatMap(({ body }) => branchesOf(body)) : [value];
}

/** A `var` would take on the narrower type, and might be given a plain slice later. */
function isBoundAsItIs({ parent }: Node): boolean {
  const user = parent?.kind === "unary" ? parent.parent : parent;
  return user?.kind === "variable" && !user.isMutable;
}
