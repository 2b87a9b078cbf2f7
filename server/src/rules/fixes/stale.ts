// Ways to keep a pointer good across the growth of its container.
import { atStartOf, beside, isStatementLike } from "../../edits/blocks";
import { makeMutable } from "../../edits/declarations";
import type { Edit } from "../../edits/edit";
import { freshName, spellName } from "../../edits/names";
import { replaceNode } from "../../edits/spans";
import { removeStatement, statementOf } from "../../edits/statements";
import type { Analyzer } from "../../flow/analyzer";
import type { StalePointer } from "../../flow/defects";
import { chainOf } from "../../flow/event-chain";
import { deferAround } from "../../semantics/jumps";
import type { Resolver } from "../../semantics/resolver";
import { isWithin } from "../../semantics/scopes";
import type { Declaration } from "../../semantics/scopes";
import type { Identifier, Node, VariableDecl } from "../../syntax/ast";
import { enclosingFunction, fileOf, textOf } from "../../syntax/walk";
import { candidate } from "./candidate";
import type { Candidate } from "./candidate";
import {
  argumentFor,
  callsOn,
  findAll,
  isOneLine,
  isPure,
  isSamePlace,
  loopsAround,
  named,
  rootOf,
  statementIn,
  stdCallee,
  usesOf,
} from "./expressions";
import { evaluateFirst } from "./leak-exits";
import { lookupFor } from "./lookups";
import type { Lookup } from "./lookups";
import { reserveFirst } from "./temporaries";

const STILL_STALE = ["stale-pointer"] as const;

/** Whether every element is still at its index or under its key after the call, so that it can be found again. */
export function keepsElementsInPlace(analyzer: Analyzer, { invalidation, use }: StalePointer): boolean {
  const { resolver } = analyzer;
  const chain = chainOf(analyzer, invalidation.event, "moved");
  const growth = stdCallee(resolver, chain.at(-1)?.node);
  const disturbs = (scope: Node | undefined, from: number, to: number): boolean =>
    callsOn(resolver, scope, () => true).some(({ call, callee: { owner, row } }) => {
      const isBetween = from <= call.start && call.start <= to;
      const isAlike = !growth || owner?.std === growth.owner?.std;
      return (
        isBetween &&
        isAlike &&
        (row.shifts === true || ["remove", "reorder", "clear", "hand-over"].includes(row.buffer ?? ""))
      );
    });
  const loop = loopsAround(invalidation.event.node).at(-1);
  const from = named(rootOf(use))?.start ?? use.start;
  return (
    invalidation.cause === "moved" &&
    !disturbs(enclosingFunction(use), from, Math.max(use.end, invalidation.event.node.end, loop?.end ?? 0)) &&
    !chain.slice(1).some(({ node }) => disturbs(enclosingFunction(node), 0, Infinity))
  );
}

/** `items[i] = grow()` takes the address first. */
export function computeRightSideFirst({ use }: StalePointer): Candidate[] {
  const assignment = findAll(statementOf(use), "assign").findLast(({ target }) => isWithin(use, target));
  if (!assignment || !isStatementLike(assignment) || !isPure(assignment.target)) return [];
  const traits = {
    title: "Compute the right-hand side first",
    isSafe: false,
    isFirstStep: true,
    mayUncover: STILL_STALE,
  };
  return candidate(traits, evaluateFirst(assignment, [], "value"));
}

/** `appendSlice(gpa, list.items)` grows the list before it reads its argument. */
export function reserveBeforeReading(resolver: Resolver, { invalidation: { event } }: StalePointer): Candidate[] {
  const elements = argumentFor(stdCallee(resolver, event.node), "elements");
  if (
    event.node.kind !== "call" ||
    !elements ||
    !isPure(elements) ||
    elements.kind === "unary" ||
    elements.kind === "binary"
  )
    return [];
  const traits = {
    title: "Reserve the room first",
    isSafe: elements.kind !== "identifier",
    isFirstStep: true,
    mayUncover: STILL_STALE,
  };
  return candidate(traits, reserveFirst(resolver, event.node, `${textOf(elements)}.len`));
}

/** The loop still visits just the elements that were there when it began. */
export function walkByIndex(resolver: Resolver, defect: StalePointer): Candidate[] {
  const loop = defect.form === "walk" ? defect.use.parent : named(rootOf(defect.use))?.parent;
  const use = loop?.kind === "for" ? loop.inputs[0] : undefined;
  if (loop?.kind !== "for" || use?.kind !== "field-access" || use.name !== "items" || !isPure(use)) return [];
  const [[, counter, ...others], [capture, counted]] = [loop.inputs, loop.captures];
  const isCountedFromZero = counter?.kind === "range" && textOf(counter) === "0..";
  if (!capture || others.length > 0 || (counter && !isCountedFromZero)) return [];
  const index = counted?.name ?? freshName(loop, ["i", "index"]);
  const element = `const ${spellName(capture.name)} = ${capture.byPointer ? "&" : ""}${textOf(use)}[${index}];`;
  const file = fileOf(loop);
  const whole = (first: Node, last: Node, text: string): Edit => ({
    path: file.path,
    start: first.start,
    end: last.end,
    text,
  });
  const isReassigned = findAll(loop.body, "assign").some(({ target }) => isSamePlace(target, use.object));
  if (isReassigned || resolver.typeOf(use).kind !== "pointer") return [];
  return candidate(
    { title: "Walk the list by index", isSafe: false, isFirstStep: true, mayUncover: STILL_STALE },
    whole(use, counter ?? use, `0..${textOf(use)}.len`),
    whole(capture, counted ?? capture, capture.name === "_" ? (counted?.name ?? "_") : index),
    capture.name === "_" ? [] : atStartOf(loop.body, [element]),
  );
}

/** For a pointer with a name: take it later, take it again, or look the element up at each use. */
export function findAgain(analyzer: Analyzer, { use, invalidation }: StalePointer): Candidate[] {
  const root = rootOf(use.kind === "call" ? use.callee : use);
  const pointer = named(root);
  const lookup = pointer && lookupFor(analyzer, pointer);
  if (!pointer || !lookup) return [];
  const growth = invalidation.event;
  const after = growth.name === "" ? "the growth" : `\`${growth.name}\``;
  const moved = pointer.kind === "variable" ? takeLater(pointer, lookup, growth.node) : undefined;
  const again = pointer.kind === "variable" ? takeAgain(pointer, lookup, use, growth.node) : undefined;
  const traits = { isSafe: false, mayUncover: STILL_STALE };
  const lookUpTitle = lookup.element
    ? "Keep an index instead of the pointer"
    : `Look the element up again after ${after}`;
  return [
    ...candidate({ title: `Take \`${pointer.name}\` after ${after}`, isSafe: false }, moved),
    ...(lookup.element
      ? candidate({ ...traits, title: lookUpTitle, isAlternative: true }, useIndex(pointer, lookup))
      : []),
    ...candidate({ ...traits, title: `Take \`${pointer.name}\` again after ${after}` }, again),
    ...(lookup.element
      ? []
      : candidate({ ...traits, title: lookUpTitle }, lookUpAtUses(pointer, lookup, use, growth.node))),
  ];
}

/** Moves the declaration down to the first use, in the innermost block that has them all. */
function takeLater(pointer: VariableDecl, { saved, isMovable }: Lookup, growth: Node): Edit[] | undefined {
  const uses = usesOf(pointer);
  const [first] = uses;
  if (!first || !isMovable || saved.length > 0 || pointer.isMutable || !isOneLine(pointer)) return undefined;
  let block = first.parent;
  while (block && (block.kind !== "block" || !uses.every((use) => block && isWithin(use, block)))) block = block.parent;
  const statement = statementIn(block, first);
  if (!statement || deferAround(first) || isWithin(growth, statement)) return undefined;
  const inserted = beside(statement, [`${textOf(pointer)};`]);
  return inserted && [removeStatement(pointer), ...inserted];
}

function takeAgain(pointer: VariableDecl, lookup: Lookup, use: Node, growth: Node): Edit[] | undefined {
  const statement = statementIn(pointer.parent, use);
  const inner = statement && isWithin(growth, statement) ? statementOf(use) : statement;
  if (!inner || !pointer.value || lookup.field !== undefined || isWithin(growth, inner) || deferAround(use))
    return undefined;
  // Later uses in a loop around the growth would not be reached by this assignment; the model finds those.
  const retaken = beside(inner, [`${spellName(pointer.name)} = ${lookup.pointer};`]);
  const saving = beside(pointer, lookup.saved);
  return (
    retaken &&
    saving && [...saving, ...(pointer.isMutable ? [] : [makeMutable(pointer)]), ...lookup.usingSaved, ...retaken]
  );
}

/** Every use names the element itself, and the pointer goes unless taking it had an effect. */
function useIndex(
  pointer: Declaration,
  { element = "", saved, pointer: address, isMovable }: Lookup,
): Edit[] | undefined {
  if (pointer.kind !== "variable" || pointer.isMutable || !pointer.value) return undefined;
  const uses = usesOf(pointer).map((use) => replaceUse(use, address, element));
  const [only] = saved;
  if (isMovable) {
    return [only === undefined ? removeStatement(pointer) : replaceNode(pointer, only.slice(0, -1)), ...uses];
  }
  const saving = beside(pointer, saved);
  return saving && [...saving, { ...replaceNode(pointer, "_ = "), end: pointer.value.start }, ...uses];
}

/** The uses from the growth on, or from the loop that repeats it, each look the element up. */
function lookUpAtUses(pointer: Declaration, lookup: Lookup, stale: Node, growth: Node): Edit[] | undefined {
  const loop = loopsAround(growth).findLast(({ start }) => start > pointer.start);
  const from = Math.min(stale.start, loop?.start ?? growth.end);
  if (lookup.saved.length > 0) return undefined;
  const uses = usesOf(pointer).filter(({ start }) => start >= from);
  const edits = uses.flatMap((use) => {
    if (lookup.field === undefined) return [replaceNode(use, lookup.pointer)];
    const access = use.parent;
    return access?.kind === "field-access" && access.name === lookup.field ? [replaceNode(access, lookup.pointer)] : [];
  });
  const isAllOfThem = edits.length === usesOf(pointer).length && pointer.kind === "variable" && pointer.value;
  // The first lookup stays, for its effect or for its early exit.
  return isAllOfThem && pointer.value
    ? [{ ...replaceNode(pointer, "_ = "), end: pointer.value.start }, ...edits]
    : edits;
}

function replaceUse(use: Identifier, address: string, element: string): Edit {
  const { parent } = use;
  if (parent?.kind === "unary" && parent.operator === ".*") return replaceNode(parent, element);
  const reachesThrough = parent !== undefined && "object" in parent && parent.object === use;
  return replaceNode(use, reachesThrough ? element : address);
}
