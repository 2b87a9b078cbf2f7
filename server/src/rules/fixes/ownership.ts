// Which parts of a value are its own to release, going by how the value was made.
import { isArenaName } from "../../flow/allocators";
import type { Analyzer } from "../../flow/analyzer";
import { isOwned } from "../../flow/block";
import type { Place } from "../../flow/place";
import type { Outcome } from "../../flow/summary";
import { storageOf } from "../../flow/values";
import type { Value } from "../../flow/values";
import { breaksOf } from "../../semantics/jumps";
import { hasDeinit } from "../../semantics/owners";
import { isLocal } from "../../semantics/scopes";
import { UNKNOWN } from "../../semantics/types";
import type { StdCallee } from "../../semantics/types";
import type { Assign, Call, Expression, Node, VariableDecl } from "../../syntax/ast";
import { enclosingFunction, textOf } from "../../syntax/walk";
import { allocatorInCall, allocatorOfStdCall, isLocalPool, isSameAllocator } from "./allocator";
import type { AllocatorSource } from "./allocator";
import { argumentFor, callsOn, findAll, leaves, named, unwrapped, usesOf } from "./expressions";

/** The step to the elements of a slice or container. A map's elements have the parts "key" and "value". */
export const ELEMENTS = "[]";

/** Owners nest no deeper than this in code that a fix should rewrite. */
const MAX_DEPTH = 8;

export interface Ownership {
  /** The value itself is an allocation, or has a `deinit`. */
  readonly isOwner: boolean;
  /** By field name, or `ELEMENTS`. */
  readonly parts: ReadonlyMap<string, Ownership>;
}

export const OWNER: Ownership = { isOwner: true, parts: new Map() };

/**
 * `nothing` is null or empty, which any release copes with. `mixed` has no one right release: it owns on one path what
 * it borrows on another, or its memory comes from more than one allocator.
 */
export type Holding = Ownership | "borrowed" | "nothing" | "mixed";

export function isOwnership(holding: Holding | undefined): holding is Ownership {
  return typeof holding === "object";
}

export function assignmentsOf(variable: VariableDecl): Assign[] {
  return usesOf(variable).flatMap((use) =>
    use.parent?.kind === "assign" && use.parent.target === use ? [use.parent] : [],
  );
}

export function isUndefined(node: Node | undefined): boolean {
  return node?.kind === "literal" && node.type === "undefined";
}

/** The one holding that stands for all of these. */
export function agreed(holdings: readonly Holding[]): Holding {
  const [first = "nothing", ...others] = holdings.filter((holding) => holding !== "nothing");
  return others.every((other) => isAlike(first, other)) ? first : "mixed";
}

/** What values hold of the memory of one allocator, the one that the fix will release with. */
export class Holdings {
  private depth = 0;

  constructor(
    private readonly analyzer: Analyzer,
    private readonly isOurs: (allocator: AllocatorSource) => boolean,
  ) {}

  /** With no allocator in sight, only releases that need none get written, and any will do. */
  static from(analyzer: Analyzer, allocator: AllocatorSource | undefined): Holdings {
    return new Holdings(analyzer, (other) => !allocator || isSameAllocator(allocator, other));
  }

  of(node: Expression): Holding {
    if (this.depth > MAX_DEPTH) return "mixed";
    this.depth++;
    const holding = this.ofUnwrapped(unwrapped(node));
    this.depth--;
    return holding;
  }

  /** What a local variable holds, whichever of its assignments ran last. */
  ofVariable(variable: VariableDecl): Holding {
    const { resolver } = this.analyzer;
    const values = [variable.value, ...assignmentsOf(variable).map(({ value }) => value)];
    const given = agreed(values.map((value) => (!value ? "mixed" : isUndefined(value) ? "nothing" : this.of(value))));
    const type = resolver.typeOf(variable);
    if (type.kind === "declared" && hasDeinit(type)) {
      const isCopy = values.some((value) => value && ["identifier", "field-access", "index"].includes(value.kind));
      return given === "mixed" || (isCopy && given === "borrowed") ? given : OWNER;
    }
    if (given === "mixed" || given === "borrowed" || (given === "nothing" && !hasDeinit(type))) return given;
    const scope = enclosingFunction(variable);
    const isVariable = (receiver: Expression): boolean => named(receiver) === variable;
    const growth = callsOn(resolver, scope, isVariable).flatMap(({ callee }) => {
      const base = callee.row.fails && argumentFor(callee, "allocator");
      return base ? [this.fromAllocator({ base, fields: [] }, OWNER)] : [];
    });
    if (!growth.every(isOwnership)) return agreed(growth);
    const own = given === "nothing" ? OWNER : given;
    const elements = agreed([own.parts.get(ELEMENTS) ?? "nothing", this.ofElements(scope, isVariable)]);
    return isOwnership(elements) ? { ...own, parts: new Map([...own.parts, [ELEMENTS, elements]]) } : own;
  }

  /** What each element of a container owns, if every insertion in `scope` agrees on it. */
  ofElements(scope: Node | undefined, isContainer: (receiver: Expression) => boolean): Holding {
    const insertions = callsOn(this.analyzer.resolver, scope, isContainer)
      .filter(({ callee: { row } }) => row.buffer === "grow" || row.buffer === "assume" || row.buffer === "bounded")
      .map(({ call, callee }) => this.ofInserted(call, callee));
    const writes = findAll(scope, "assign").flatMap(({ target, value }) => {
      const slice = target.kind === "index" ? target.object : walkedBy(target);
      const holder = slice?.kind === "field-access" && slice.name === "items" ? slice.object : slice;
      return holder && isContainer(holder) ? [this.of(value)] : [];
    });
    return agreed([...insertions, ...writes]);
  }

  private ofUnwrapped(node: Expression): Holding {
    const of = (part: Expression): Holding => this.of(part);
    if (leaves(node)) return "nothing";
    switch (node.kind) {
      case "literal":
        return node.type === "null" || node.text === '""' ? "nothing" : "borrowed";
      case "unary":
        return node.operator === "&" && of(node.operand) === "nothing" && node.operand.kind === "struct-init"
          ? "nothing"
          : "borrowed";
      case "identifier": {
        const variable = named(node);
        return variable?.kind === "variable" && isLocal(variable) ? this.ofVariable(variable) : "borrowed";
      }
      case "call":
        return this.ofCall(node);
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
        return node.fields.length === 0
          ? "nothing"
          : withParts(
              false,
              node.fields.map(({ name, value }) => [name, of(value)]),
            );
      case "enum-literal":
        return "nothing";
      case "field-access":
        return node.name === "empty" && this.analyzer.resolver.meaning(node.object).kind === "type"
          ? "nothing"
          : "borrowed";
      default:
        return "borrowed";
    }
  }

  private ofInserted(call: Call, callee: StdCallee): Holding {
    const of = (node: Expression): Holding => this.of(node);
    const [key, element] = [argumentFor(callee, "key"), argumentFor(callee, "element")];
    const given = agreed([...(element ? [element] : []), ...storedThrough(call, "value_ptr")].map(of));
    // An empty list that is stored grows where it is.
    const value = given === "nothing" && hasDeinit(callee.owner?.element ?? UNKNOWN) ? OWNER : given;
    if (!key) return element ? value : "borrowed";
    const keys = storedThrough(call, "key_ptr");
    return withParts(false, [
      ["key", agreed((keys.length > 0 ? keys : [key]).map(of))],
      ["value", value],
    ]);
  }

  private ofCall(call: Call): Holding {
    const { resolver } = this.analyzer;
    const callee = resolver.callee(call);
    if (callee.kind === "function") {
      const { summary } = this.analyzer.analysisOf(callee.declaration);
      const successes = summary?.outcomes.filter(({ result }) => result.kind !== "error") ?? [];
      const passed = (allocator: Value): AllocatorSource | undefined =>
        summary && allocatorInCall(resolver, call, summary, allocator);
      return summary ? agreed(successes.map((outcome) => this.ofValue(outcome.result, outcome, passed, 0))) : "mixed";
    }
    if (callee.kind === "unknown") return "mixed";
    if (callee.kind !== "std" || callee.row.releasedBy !== undefined) return "borrowed";
    const { result, ownedFields } = callee.row;
    if (result !== "owned" && result !== "buffer" && result !== "empty" && result !== "clone") return "borrowed";
    const takesBuffer = result === "buffer" && callee.owner?.std.family === "container";
    const source = takesBuffer && callee.receiver ? this.of(callee.receiver) : OWNER;
    const owned = ownedFields
      ? withParts(
          false,
          ownedFields.map((name) => [name, OWNER]),
        )
      : isOwnership(source)
        ? source
        : OWNER;
    return this.fromAllocator(allocatorOfStdCall(resolver, call), owned);
  }

  private ofValue(
    value: Value,
    outcome: Outcome,
    passed: (allocator: Value) => AllocatorSource | undefined,
    depth: number,
  ): Holding {
    if (depth > MAX_DEPTH || value.kind === "either") return "mixed";
    const of = (part: Value): Holding => this.ofValue(part, outcome, passed, depth + 1);
    const fieldsOf = (content: Value): [string, Holding][] =>
      content.kind === "struct" ? [...content.fields].map(([name, field]) => [name, of(field)]) : [];
    if (value.kind === "null") return "nothing";
    if (value.kind === "struct") return withParts(false, fieldsOf(value));
    const memory = storageOf(value);
    const block = outcome.made.find(([place]) => place === memory)?.[1];
    if (!block && value.kind === "pointer" && value.length?.kind === "integer" && value.length.hi === 0)
      return "nothing";
    if (!block || (block.status !== "empty" && !isOwned(block))) return "borrowed";
    if (value.kind === "pointer" && (value.extent !== "whole" || value.target !== memory)) return "borrowed";
    const written = ([place, content]: readonly [Place, Value]): [string, Holding][] => {
      if (place === memory) return fieldsOf(content);
      return place.parent === memory && !place.isElement ? [[place.step, of(content)]] : [];
    };
    const elements = agreed(block.elements.map(of));
    const owned = withParts(true, [...outcome.writes.flatMap(written), [ELEMENTS, elements]]);
    return this.fromAllocator(block.allocator && passed(block.allocator), owned);
  }

  private fromAllocator(allocator: AllocatorSource | undefined, owned: Holding): Holding {
    if (!allocator || this.isOurs(allocator)) return owned;
    const isNamedArena = "base" in allocator && isArenaName([textOf(allocator.base), ...allocator.fields].join("."));
    return isNamedArena || isLocalPool(this.analyzer.resolver, allocator) ? "borrowed" : "mixed";
  }
}

function isAlike(a: Holding, b: Holding | undefined): boolean {
  if (!isOwnership(a) || !isOwnership(b)) return a === b;
  const hasSameParts =
    a.parts.size === b.parts.size && [...a.parts].every(([name, part]) => isAlike(part, b.parts.get(name)));
  return a.isOwner === b.isOwner && hasSameParts;
}

/** A part that is `mixed` is left alone, and the model then finds out whether it leaks. */
function withParts(isOwner: boolean, parts: readonly (readonly [string, Holding])[]): Holding {
  const owned = parts.flatMap(([name, part]) => (isOwnership(part) ? [[name, part] as const] : []));
  return isOwner || owned.length > 0 ? { isOwner, parts: new Map(owned) } : "borrowed";
}

/** The values that are written through a field of the entry that `getOrPut` gave: `entry.value_ptr.* = value`. */
function storedThrough(call: Call, field: string): Expression[] {
  return findAll(enclosingFunction(call), "assign").flatMap(({ target, value }) => {
    const pointer = target.kind === "unary" && target.operator === ".*" ? target.operand : undefined;
    const entry = pointer?.kind === "field-access" && pointer.name === field ? named(pointer.object) : undefined;
    return entry?.kind === "variable" && entry.value && unwrapped(entry.value) === call ? [value] : [];
  });
}

/** The slice of `for (slice) |*slot| slot.* = value`, given the target. */
function walkedBy(target: Expression): Expression | undefined {
  const slot = target.kind === "unary" && target.operator === ".*" ? named(target.operand) : undefined;
  const loop = slot?.parent;
  const input = slot?.kind === "capture" && loop?.kind === "for" ? loop.inputs[loop.captures.indexOf(slot)] : undefined;
  return input?.kind === "range" ? undefined : input;
}
