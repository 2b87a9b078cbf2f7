// Ways to say length where the code says capacity, and to make the elements that it takes for granted.
import { isStatementLike } from "../../edits/blocks";
import { insertArguments } from "../../edits/items";
import { insertAfter, insertBefore, renameMember, replaceSpan } from "../../edits/spans";
import type { LengthMistake } from "../../flow/defects";
import { isExact } from "../../flow/ranges";
import type { Resolver } from "../../semantics/resolver";
import { isWithin } from "../../semantics/scopes";
import type { Assign, Expression, Node } from "../../syntax/ast";
import { enclosingFunction, fileOf, textOf } from "../../syntax/walk";
import { allocatorOfStdCall, spellAllocatorAt } from "./allocator";
import { candidate, LEAK_RULES } from "./candidate";
import type { Candidate } from "./candidate";
import {
  argumentFor,
  callsOn,
  findAll,
  isPure,
  isSamePlace,
  loopsAround,
  named,
  rootOf,
  stdCallee,
  unwrapped,
  usesOf,
} from "./expressions";
import { canTakeTry, mayRunOutOfMemory } from "./signatures";

export function readItems(resolver: Resolver, { node }: LengthMistake): Candidate[] {
  const callee = stdCallee(resolver, node);
  if (!callee?.receiver || !callee.owner?.std.fields?.items) return [];
  return candidate(
    { title: "Use `items`", isSafe: false },
    replaceSpan(fileOf(node), callee.receiver.end, node.end, ".items"),
  );
}

/** Not for a loop that fills the list, which would then not run at all. */
export function stopAtLength({ node }: LengthMistake): Candidate[] {
  const list = listOf(node);
  if (!list || writeOf(node)) return [];
  const heads = loopsAround(node).flatMap((loop) => (loop.kind === "for" ? loop.inputs : [loop.condition]));
  const [bounds = []] = [node, ...heads]
    .map((scope) =>
      findAll(scope, "field-access").filter(({ name, object }) => name === "capacity" && isSamePlace(object, list)),
    )
    .filter((found) => found.length > 0);
  return candidate(
    { title: "Use `items.len` for `capacity`", isSafe: false },
    bounds.map((bound) => renameMember(bound, "items.len")),
  );
}

/** `items[i] = value` where `i` is the length each time, as when a loop fills an empty list from 0. */
export function appendInstead(resolver: Resolver, { node, length }: LengthMistake): Candidate[] {
  const list = listOf(node);
  const write = writeOf(node);
  if (!list || write?.target !== node || write.operator !== "=" || node.kind !== "index" || !isStatementLike(write))
    return [];
  const isNext =
    node.index.kind === "literal"
      ? isExact(length) && node.index.text === String(length.lo) && loopsAround(node).length === 0
      : countsFromEmpty(resolver, write, node.index, list);
  const allocator = allocatorFor(resolver, list, write);
  if (!isNext || allocator === undefined || !mayRunOutOfMemory(resolver, write)) return [];
  const head = `try ${textOf(list)}.append(${allocator === "" ? "" : `${allocator}, `}`;
  return candidate(
    { title: "Use `append`", isSafe: false, mayUncover: [...LEAK_RULES, "len-vs-capacity"] },
    replaceSpan(fileOf(node), write.start, write.value.start, head),
    insertAfter(write.value, ")"),
  );
}

/** `appendAssumeCapacity` becomes `try append`, and so on. */
export function growInstead(resolver: Resolver, { node }: LengthMistake): Candidate[] {
  const callee = stdCallee(resolver, node);
  const name = callee?.name.replace("AssumeCapacity", "") ?? "";
  if (node.kind !== "call" || node.callee.kind !== "field-access" || !callee?.receiver) return [];
  const allocator = allocatorFor(resolver, callee.receiver, node);
  const grows = callee.owner?.std.methods[name]?.buffer === "grow";
  if (!grows || allocator === undefined || !mayRunOutOfMemory(resolver, node) || !canTakeTry(node)) return [];
  return candidate(
    { title: `Use \`${name}\`, which makes room`, isSafe: false, mayUncover: LEAK_RULES },
    insertBefore(node, "try "),
    renameMember(node.callee, name),
    allocator === "" ? [] : insertArguments(node, 0, [allocator]),
  );
}

export function stopAtCount({ node, cause }: LengthMistake): Candidate[] {
  const loop = node.parent;
  const isAlone =
    loop?.kind === "for" && loop.inputs.every((input) => input === node || (input.kind === "range" && !input.to));
  if (node.kind !== "field-access" || cause?.kind !== "field-access" || !isPure(node) || !isAlone) return [];
  const title = `Stop at \`${cause.name}\``;
  return candidate({ title, isSafe: false }, insertAfter(node, `[0..${textOf(node.object)}.${cause.name}]`));
}

function listOf(access: Node): Expression | undefined {
  const items = access.kind === "index" || access.kind === "slice" ? access.object : undefined;
  return items?.kind === "field-access" && items.name === "items" && isPure(items) ? items.object : undefined;
}

function writeOf(access: Node): Assign | undefined {
  let user = access.parent;
  while (user?.kind === "field-access" || user?.kind === "index") user = user.parent;
  return user?.kind === "assign" && user.operator === "=" && isWithin(access, user.target) ? user : undefined;
}

/** What the function's other calls give the list: "" if it is managed, and nothing if they disagree. */
function allocatorFor(resolver: Resolver, list: Expression, at: Node): string | undefined {
  const variable = named(list);
  const made = variable?.kind === "variable" && variable.value ? unwrapped(variable.value) : undefined;
  const calls = callsOn(resolver, enclosingFunction(at), (other) => isSamePlace(other, list));
  const spellings = calls.flatMap(({ call, callee }) => {
    if (!callee.row.parameters.includes("allocator")) return [];
    return [argumentFor(callee, "allocator") ? spellAllocatorAt(resolver, allocatorOfStdCall(resolver, call), at) : ""];
  });
  const [only, ...others] = new Set(spellings);
  const isOverBuffer = stdCallee(resolver, made)?.roles.includes("viewed") ?? false;
  return others.length === 0 && !isOverBuffer ? only : undefined;
}

/** Whether the write runs once in each pass of a loop whose index starts at 0, and nothing else changes the length. */
function countsFromEmpty(resolver: Resolver, write: Assign, index: Expression, list: Expression): boolean {
  const [loop, ...outer] = loopsAround(write);
  const counter = named(index);
  const variable = named(rootOf(list));
  if (!loop || !counter || variable?.kind !== "variable" || outer.some(({ start }) => start > variable.start))
    return false;
  const runsOnce =
    (write === loop.body || write.parent === loop.body) &&
    findAll(loop.body, "jump").every(({ keyword }) => keyword !== "continue");
  const made = stdCallee(resolver, variable.value && unwrapped(variable.value));
  const startsEmpty = made
    ? made.row.result === "empty"
    : variable.value?.kind === "enum-literal" || variable.value?.kind === "field-access";
  const staysEmpty = usesOf(variable).every(({ start, parent }) => {
    if (start > loop.end) return true;
    const call = parent?.kind === "field-access" ? parent.parent : undefined;
    return parent?.kind === "field-access" && stdCallee(resolver, call)?.row.length === undefined;
  });
  if (!runsOnce || !startsEmpty || !staysEmpty || list.kind !== "identifier") return false;
  if (loop.kind === "for") {
    const input = counter.kind === "capture" ? loop.inputs[loop.captures.indexOf(counter)] : undefined;
    return input?.kind === "range" && textOf(input.from) === "0";
  }
  const changes = findAll(enclosingFunction(write), "assign").filter(({ target }) => named(target) === counter);
  const [step] = changes;
  const isStepped =
    changes.length === 1 &&
    step !== undefined &&
    step === loop.step &&
    step.operator === "+=" &&
    textOf(step.value) === "1";
  return isStepped && counter.kind === "variable" && counter.value !== undefined && textOf(counter.value) === "0";
}
