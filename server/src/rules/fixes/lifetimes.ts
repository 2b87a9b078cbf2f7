// Ways to make memory last for as long as it is used.
import { beside } from "../../edits/blocks";
import type { Edit } from "../../edits/edit";
import { insertAfter, insertBefore, replaceNode, replaceSpan } from "../../edits/spans";
import { endOfStatement } from "../../edits/statements";
import type { UseAfterFree } from "../../flow/defects";
import { deferAround, targetOf } from "../../semantics/jumps";
import type { Resolver } from "../../semantics/resolver";
import { isWithin } from "../../semantics/scopes";
import type { Declaration } from "../../semantics/scopes";
import { behindPointer, isScalar } from "../../semantics/types";
import type { Call, Defer, Expression, Node } from "../../syntax/ast";
import { enclosingFunction, fileOf, textOf } from "../../syntax/walk";
import { allocatorOfStdCall, spellAllocatorAt } from "./allocator";
import { candidate, LEAK_RULES } from "./candidate";
import type { Candidate } from "./candidate";
import {
  argumentFor,
  findAll,
  isOneLine,
  isPure,
  loopsAround,
  mentions,
  named,
  rootOf,
  stdCallee,
  usesOf,
} from "./expressions";
import { changeKeyword } from "./leaks";
import { allowOutOfMemory, canTakeTry } from "./signatures";

/** Whoever gets the memory now owns it, so their releases are part of the fix. */
const HANDS_OVER = { isSafe: false, mayUncover: LEAK_RULES };

/** `return list.items` becomes `toOwnedSlice`. The `defer` stays, for the other exits, and finds the list empty. */
export function returnOwnedSlice(resolver: Resolver, { node, release }: UseAfterFree): Candidate[] {
  const deinit = stdCallee(resolver, release.event.node);
  const list = named(deinit?.receiver);
  const handOver = deinit?.owner?.std.methods.toOwnedSlice;
  const [view, ...others] = list ? leavingValues(node).flatMap((value) => viewsOf(resolver, value, list)) : [];
  if (!deinit?.receiver || !list || !handOver?.fails || !view || others.length > 0 || !canTakeTry(view)) return [];
  const isUsedLater = usesOf(list).some(({ start }) => view.end <= start && start < node.end);
  if (isUsedLater || (!isWithin(view, node) && loopsAround(view).some(({ start }) => start > list.start))) return [];
  const allocator = argumentFor(deinit, "allocator");
  const given = allocator ? spellAllocatorAt(resolver, { base: allocator, fields: [] }, view) : "";
  if (given === undefined) return [];
  return candidate(
    { ...HANDS_OVER, title: "Hand the buffer over with `toOwnedSlice`" },
    replaceNode(view, `try ${textOf(deinit.receiver)}.toOwnedSlice(${given})`),
    allowOutOfMemory(resolver, view),
  );
}

export function releaseOnlyOnError({ node, release }: UseAfterFree): Candidate[] {
  const defer = deferAround(release.event.node);
  const canFail = enclosingFunction(node)?.returnType?.kind === "error-union-type";
  const isSole = defer && (defer.body === release.event.node || findAll(defer, "call").length === 1);
  // A caller can free only a whole allocation, and nothing that came from an arena.
  const isWhole = leavingValues(node).every(
    (value) => findAll(value, "slice").length === 0 && !textOf(value).endsWith(".items"),
  );
  if (defer?.keyword !== "defer" || !canFail || !isSole || !isWhole || release.isWithPool) return [];
  return candidate(
    { ...HANDS_OVER, title: "Release it only on failure, with `errdefer`" },
    changeKeyword(defer, "errdefer"),
  );
}

/** For a part of a buffer, or memory from a local arena. */
export function returnCopy(resolver: Resolver, { node, release }: UseAfterFree): Candidate[] {
  const value = node.kind === "jump" ? node.value : undefined;
  const returnType = enclosingFunction(node)?.returnType;
  const payload = returnType?.kind === "error-union-type" ? returnType.payload : returnType;
  const slice = payload?.kind === "unary" && payload.operator === "?" ? payload.operand : payload;
  if (!value || !isOneLine(value) || slice?.kind !== "pointer-type" || release.event.node.kind !== "call") return [];
  const isPlain =
    slice.size === "slice" && !slice.sentinel && !slice.alignment && isScalar(resolver.asType(slice.child));
  const { kind } = resolver.typeOf(value);
  // An arena's own allocator is the one that it was made with.
  const allocator = spellAllocatorAt(resolver, allocatorOfStdCall(resolver, release.event.node), node);
  if (!isPlain || (kind !== "pointer" && value.kind !== "slice") || allocator === undefined) return [];
  return candidate(
    { ...HANDS_OVER, title: "Return a copy that the caller frees" },
    insertBefore(value, `try ${allocator}.dupe(${textOf(slice.child)}, `),
    insertAfter(value, ")"),
    allowOutOfMemory(resolver, node),
  );
}

/** Whether another `return` gives a literal or an argument, which a caller that frees the result would free too. */
export function returnsOtherMemory(exit: Node): boolean {
  const owner = enclosingFunction(exit);
  return findAll(owner?.body, "jump").some(({ keyword, value }) => {
    if (keyword !== "return" || !value || isWithin(value, exit) || enclosingFunction(value) !== owner) return false;
    if (value.kind === "literal") return value.type === "string" && value.text !== '""';
    const root = named(rootOf(value));
    return root !== undefined && isPure(value) && (root.kind === "parameter" || root.parent?.kind === "container");
  });
}

/** A release in the middle of a block moves to its end. */
export function releaseLater(resolver: Resolver, { node, release }: UseAfterFree): Candidate[] {
  const call = release.event.node;
  const block = call.parent;
  const callee = stdCallee(resolver, call);
  const operand = argumentFor(callee, "released") ?? callee?.receiver;
  const owner = operand && named(rootOf(operand));
  if (
    call.kind !== "call" ||
    block?.kind !== "block" ||
    !operand ||
    !owner ||
    !isWithin(node, block) ||
    node.start < call.end
  )
    return [];
  if (!call.args.every(isPure) || callee?.row.returns !== undefined) return [];
  const later = block.statements.filter(({ start }) => start > call.start);
  // Once it is given a new value, or a cleared container is filled again, the later release would hit that instead.
  const isReused = later.some(
    (statement) =>
      findAll(statement, "assign").some(({ target }) => textOf(operand).startsWith(textOf(target).replace(".*", ""))) ||
      (callee?.row.buffer === "clear" && mentions(statement, owner)),
  );
  return isReused
    ? []
    : candidate({ title: "Release it after its last use, with `defer`", isSafe: false }, insertBefore(call, "defer "));
}

/** Deferred statements run last first, so the release must be declared before the one that uses the memory. */
export function swapDefers({ node, release }: UseAfterFree): Candidate[] {
  const [user, releaser] = [deferAround(node), deferAround(release.event.node)];
  const statements = user?.parent?.kind === "block" ? user.parent.statements : [];
  if (!user || !releaser || statements[statements.indexOf(user) + 1] !== releaser) return [];
  const whole = (defer: Defer): string => fileOf(defer).text.slice(defer.start, endOfStatement(defer));
  const put = (at: Defer, other: Defer): Edit => replaceSpan(fileOf(at), at.start, endOfStatement(at), whole(other));
  return candidate(
    { title: "Swap the two deferred statements", isSafe: true },
    put(user, releaser),
    put(releaser, user),
  );
}

/** `while (node) |n| : (node = n.next) { ...; destroy(n); }` reads `next` before the release. */
export function stepBeforeRelease({ node, release }: UseAfterFree): Candidate[] {
  const call = release.event.node;
  const [loop] = loopsAround(node);
  const step = loop?.kind === "while" ? loop.step : undefined;
  if (!loop || step?.kind !== "assign" || !isWithin(node, step) || !isOneLine(step) || !isLastOf(call, loop.body))
    return [];
  const skipsStep = findAll(loop.body, "jump").some((jump) => jump.keyword === "continue" && targetOf(jump) === loop);
  const cursor = named(step.target);
  const file = fileOf(loop);
  const colon = file.text.lastIndexOf(":", step.start);
  if (skipsStep || !cursor || mentions(call, cursor) || file.text.slice(colon, loop.body.start).includes("\n"))
    return [];
  return candidate(
    { title: "Step to the next one before the release", isSafe: false },
    replaceSpan(file, colon, loop.body.start, ""),
    beside(call, [`${textOf(step)};`]),
  );
}

function isLastOf(call: Node, body: Expression): call is Call {
  return body.kind === "block" && body.statements.at(-1) === call;
}

/** What a `return` or an assignment gives away, with the values of the constants that it names. */
function leavingValues(node: Node): Expression[] {
  const value = node.kind === "jump" || node.kind === "assign" ? node.value : undefined;
  const parts = (part: Expression): Expression[] => {
    if (part.kind === "struct-init") return part.fields.flatMap((field) => parts(field.value));
    const constant = named(part);
    const isAlias = constant?.kind === "variable" && !constant.isMutable && constant.parent?.kind === "block";
    return isAlias && constant.value ? parts(constant.value) : [part];
  };
  return value ? parts(value) : [];
}

/** The value, if it is all of the list's contents. */
function viewsOf(resolver: Resolver, value: Expression, list: Declaration): Expression[] {
  const callee = stdCallee(resolver, value);
  if (callee)
    return callee.row.result === "items" && callee.args.length === 0 && named(callee.receiver) === list ? [value] : [];
  const type = behindPointer(resolver.typeOf(list));
  const isItems =
    value.kind === "field-access" && type.kind === "std" && type.std.fields?.[value.name]?.result === "items";
  return isItems && named(value.object) === list ? [value] : [];
}
