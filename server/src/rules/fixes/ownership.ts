// Which parts of a value are its own to release, going by how the value was made.
import type { Analyzer } from "../../flow/analyzer";
import { isOwned } from "../../flow/block";
import type { Place } from "../../flow/place";
import type { Outcome } from "../../flow/summary";
import { storageOf } from "../../flow/values";
import type { Value } from "../../flow/values";
import { breaksOf } from "../../semantics/jumps";
import { hasDeinit } from "../../semantics/owners";
import { isLocal } from "../../semantics/scopes";
import type { Call, Expression, Node, VariableDecl } from "../../syntax/ast";
import { enclosingFunction } from "../../syntax/walk";
import { argumentFor, callsOn, findAll, leaves, named, unwrapped, usesOf } from "./expressions";

/** The step to the elements of a slice or container. A map's elements have the parts "key" and "value". */
export const ELEMENTS = "[]";

/** Owners nest no deeper than this in code that a fix should rewrite. */
const MAX_DEPTH = 6;

export interface Ownership {
  /** The value itself is an allocation, or has a `deinit`. */
  readonly isOwner: boolean;
  /** By field name, or `ELEMENTS`. */
  readonly parts: ReadonlyMap<string, Ownership>;
}

export const OWNER: Ownership = { isOwner: true, parts: new Map() };

/** `nothing` is null or empty, which any release copes with. `mixed` owns on one path what it borrows on another. */
export type Holding = Ownership | "borrowed" | "nothing" | "mixed";

export function isOwnership(holding: Holding | undefined): holding is Ownership {
  return typeof holding === "object";
}

export function holdingOf(analyzer: Analyzer, written: Expression, depth = 0): Holding {
  if (depth > MAX_DEPTH) return "mixed";
  const node = unwrapped(written);
  const of = (part: Expression): Holding => holdingOf(analyzer, part, depth + 1);
  if (leaves(node)) return "nothing";
  switch (node.kind) {
    case "literal":
      return node.type === "null" || node.text === '""' ? "nothing" : "borrowed";
    case "unary":
      return node.operator === "&" && isEmptyLiteral(node.operand) ? "nothing" : "borrowed";
    case "identifier": {
      const variable = named(node);
      return variable?.kind === "variable" && isLocal(variable) ? heldBy(analyzer, variable, depth + 1) : "borrowed";
    }
    case "call":
      return holdingOfCall(analyzer, node, depth);
    case "if":
      return node.otherwise ? agreed([of(node.body), of(node.otherwise)]) : "borrowed";
    case "switch":
      return agreed(node.cases.map(({ body }) => of(body)));
    case "block":
      return agreed(breaksOf(node).map(of));
    case "catch":
      return agreed([of(node.operand), of(node.handler)]);
    case "binary":
      return node.operator === "orelse" ? agreed([of(node.left), of(node.right)]) : "borrowed";
    case "struct-init":
      if (node.fields.length === 0) return "nothing";
      return withParts(
        false,
        node.fields.map(({ name, value }) => [name, of(value)]),
      );
    case "enum-literal":
      return "nothing";
    case "field-access":
      return analyzer.resolver.meaning(node.object).kind === "type" && node.name === "empty" ? "nothing" : "borrowed";
    default:
      return "borrowed";
  }
}

/** What a local variable holds, whichever of its assignments ran last. */
export function heldBy(analyzer: Analyzer, variable: VariableDecl, depth = 0): Holding {
  const { resolver } = analyzer;
  const values = [variable.value, ...assignmentsOf(variable).map(({ value }) => value)];
  const given = agreed(
    values.map((value) => (!value ? "mixed" : isUndefined(value) ? "nothing" : holdingOf(analyzer, value, depth))),
  );
  const type = resolver.typeOf(variable);
  if (given === "mixed" || (given === "borrowed" && type.kind === "std")) return given;
  if (type.kind === "declared" && hasDeinit(type)) {
    const isCopy = values.some((value) => value && ["identifier", "field-access", "index"].includes(value.kind));
    return isCopy && given === "borrowed" ? given : OWNER;
  }
  if (given === "borrowed" || (given === "nothing" && !hasDeinit(type))) return given;
  const own = given === "nothing" ? OWNER : given;
  const scope = enclosingFunction(variable);
  const inserted = insertedInto(analyzer, scope, (receiver) => named(receiver) === variable, depth + 1);
  const elements = agreed([own.parts.get(ELEMENTS) ?? "nothing", inserted]);
  return isOwnership(elements) ? { ...own, parts: new Map([...own.parts, [ELEMENTS, elements]]) } : own;
}

/** What each element owns, if every insertion in `scope` agrees on it. */
export function insertedInto(
  analyzer: Analyzer,
  scope: Node | undefined,
  isContainer: (receiver: Expression) => boolean,
  depth = 0,
): Holding {
  const of = (node: Expression | undefined): Holding => (node ? holdingOf(analyzer, node, depth) : "nothing");
  const calls = callsOn(analyzer.resolver, scope, isContainer).map(({ call, callee }): Holding => {
    const [key, element] = [argumentFor(callee, "key"), argumentFor(callee, "element")];
    if (callee.row.buffer !== "grow" && callee.row.buffer !== "assume" && callee.row.buffer !== "bounded")
      return "nothing";
    if (!key) return element ? of(element) : "borrowed";
    const stored = (field: string): Holding[] => storedThrough(call, field).map(of);
    const keys = stored("key_ptr");
    return withParts(
      false,
      [
        ["key", keys.length > 0 ? agreed(keys) : of(key)],
        ["value", agreed([of(element), ...stored("value_ptr")])],
      ],
      (part) => part === "value" && hasDeinit(callee.owner?.element ?? { kind: "unknown" }),
    );
  });
  const writes = findAll(scope, "assign").flatMap(({ target, value }) => {
    const slice = target.kind === "index" ? target.object : undefined;
    const holder = slice?.kind === "field-access" && slice.name === "items" ? slice.object : slice;
    return holder && isContainer(holder) ? [of(value)] : [];
  });
  const type = callsOn(analyzer.resolver, scope, isContainer)[0]?.callee.owner;
  const all = agreed([...calls, ...writes]);
  return all === "nothing" && type && type.key.kind === "unknown" && hasDeinit(type.element) ? OWNER : all;
}

export function assignmentsOf(variable: VariableDecl): (Node & { kind: "assign" })[] {
  return usesOf(variable).flatMap((use) =>
    use.parent?.kind === "assign" && use.parent.target === use ? [use.parent] : [],
  );
}

export function isUndefined(node: Node | undefined): boolean {
  return node?.kind === "literal" && node.type === "undefined";
}

/** The one holding that stands for all of these. */
export function agreed(holdings: readonly Holding[]): Holding {
  const [first, ...others] = holdings.filter((holding) => holding !== "nothing");
  return others.every((other) => first && isAlike(first, other)) ? (first ?? "nothing") : "mixed";
}

function isAlike(a: Holding, b: Holding | undefined): boolean {
  if (!isOwnership(a) || !isOwnership(b)) return a === b;
  const hasSameParts =
    a.parts.size === b.parts.size && [...a.parts].every(([name, part]) => isAlike(part, b.parts.get(name)));
  return a.isOwner === b.isOwner && hasSameParts;
}

/** `ownsEvenIfEmpty` names the parts that grow later, as a list stored in a map does. */
function withParts(
  isOwner: boolean,
  parts: readonly (readonly [string, Holding])[],
  ownsEvenIfEmpty: (part: string) => boolean = () => false,
): Holding {
  if (parts.some(([, part]) => part === "mixed")) return "mixed";
  const owned = parts.flatMap(([name, part]) => {
    const own = part === "nothing" && ownsEvenIfEmpty(name) ? OWNER : part;
    return isOwnership(own) ? [[name, own] as const] : [];
  });
  return isOwner || owned.length > 0 ? { isOwner, parts: new Map(owned) } : "borrowed";
}

function holdingOfCall(analyzer: Analyzer, call: Call, depth: number): Holding {
  const callee = analyzer.resolver.callee(call);
  if (callee.kind === "function") {
    const outcomes = analyzer.analysisOf(callee.declaration).summary?.outcomes ?? [];
    const successes = outcomes.filter(({ result }) => result.kind !== "error");
    return agreed(successes.map((outcome) => holdingOfValue(outcome, outcome.result, depth)));
  }
  if (callee.kind !== "std" || callee.row.releasedBy !== undefined) return "borrowed";
  const { result, ownedFields } = callee.row;
  if (ownedFields)
    return withParts(
      false,
      ownedFields.map((name) => [name, OWNER]),
    );
  if (result === "buffer" && callee.receiver && callee.owner?.std.family === "container") {
    const source = holdingOf(analyzer, callee.receiver, depth + 1);
    return isOwnership(source) ? source : OWNER;
  }
  return result === "owned" || result === "buffer" || result === "empty" || result === "clone" ? OWNER : "borrowed";
}

function holdingOfValue(outcome: Outcome, value: Value, depth: number): Holding {
  if (depth > MAX_DEPTH || value.kind === "either") return "mixed";
  const of = (part: Value): Holding => holdingOfValue(outcome, part, depth + 1);
  if (value.kind === "null") return "nothing";
  if (value.kind === "struct")
    return withParts(
      false,
      [...value.fields].map(([name, field]) => [name, of(field)]),
    );
  if (value.kind === "pointer" && value.length?.kind === "integer" && value.length.hi === 0) return "nothing";
  const memory = storageOf(value);
  const block = outcome.made.find(([place]) => place === memory)?.[1];
  if (!block || (block.status !== "empty" && !isOwned(block))) return "borrowed";
  if (value.kind === "pointer" && (value.extent !== "whole" || value.target !== memory)) return "borrowed";
  const fieldsOf = ([place, content]: readonly [Place, Value]): (readonly [string, Holding])[] => {
    if (place === memory && content.kind === "struct")
      return [...content.fields].map(([name, field]) => [name, of(field)]);
    return place.parent === memory && !place.isElement ? [[place.step, of(content)]] : [];
  };
  return withParts(true, [...outcome.writes.flatMap(fieldsOf), [ELEMENTS, agreed(block.elements.map(of))]]);
}

/** The values that are written through a field of the entry that `getOrPut` gave: `entry.value_ptr.* = value`. */
function storedThrough(call: Call, field: string): Expression[] {
  return findAll(enclosingFunction(call), "assign").flatMap(({ target, value }) => {
    const pointer = target.kind === "unary" && target.operator === ".*" ? target.operand : undefined;
    const entry = pointer?.kind === "field-access" && pointer.name === field ? named(pointer.object) : undefined;
    return entry?.kind === "variable" && entry.value && unwrapped(entry.value) === call ? [value] : [];
  });
}

function isEmptyLiteral(node: Expression): boolean {
  return node.kind === "struct-init" && node.fields.length === 0;
}
