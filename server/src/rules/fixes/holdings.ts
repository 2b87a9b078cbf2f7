// Works out what a value owns from how it was made: from the source, and from the summaries of its callees.
import type { Analyzer } from "../../flow/analyzer";
import { isOwned } from "../../flow/block";
import { BUFFER, POINTEE } from "../../flow/place";
import type { Place } from "../../flow/place";
import type { Outcome } from "../../flow/summary";
import { storageOf } from "../../flow/values";
import type { Value } from "../../flow/values";
import { breaksOf } from "../../semantics/jumps";
import { isUndefined } from "../../semantics/literals";
import { hasDeinit } from "../../semantics/owners";
import { isLocal } from "../../semantics/scopes";
import { isPrimitive, isScalar, payloadOf, UNKNOWN } from "../../semantics/types";
import type { StdCallee } from "../../semantics/types";
import type { Call, Expression, Node, VariableDecl } from "../../syntax/ast";
import { enclosingFunction } from "../../syntax/walk";
import { allocatorInCall, allocatorOfStdCall, isPool, isSameAllocator } from "./allocator";
import type { AllocatorSource } from "./allocator";
import { argumentFor, assignmentsOf, callsOn, findAll, leaves, named, stdCallee, unwrapped } from "./expressions";
import { agreed, ELEMENTS, isOwnership, merged, OWNER, withDeinits, withParts } from "./ownership";
import type { Holding } from "./ownership";

/** Owners nest no deeper than this in code that a fix should rewrite. */
const MAX_DEPTH = 8;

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
    const type = resolver.typeOf(variable);
    const direct = agreed(
      values.map((value) => (!value ? this.ofDestructured(variable) : isUndefined(value) ? "nothing" : this.of(value))),
    );
    // A struct that starts out owning nothing can still be filled.
    const given = merged(
      direct === "borrowed" && variable.value?.kind === "struct-init" ? "nothing" : direct,
      this.ofStoredByCallees(variable),
    );
    if (type.kind === "declared" && hasDeinit(type)) {
      if (variable.value?.kind === "struct-init" && this.isUnfinished(variable.value, 0))
        return isOwnership(direct) ? direct : "mixed";
      const isCopy = values.some((value) => value && ["identifier", "field-access", "index"].includes(value.kind));
      const isOneResult = values.length === 1 && values.every((value) => value && unwrapped(value).kind === "call");
      return (given === "mixed" && !isOneResult) || (isCopy && direct === "borrowed") ? "mixed" : OWNER;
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
    const writes = findAll(scope, "assign").flatMap(({ target, value }): Holding[] => {
      const slice = target.kind === "index" ? target.object : walkedBy(target);
      const holder = slice?.kind === "field-access" && slice.name === "items" ? slice.object : slice;
      if (!holder || !isContainer(holder)) return [];
      // A slice that is filled one element at a time is undefined past the one that failed.
      return [holder === slice ? "mixed" : this.of(value)];
    });
    return agreed([...insertions, ...writes]);
  }

  /** Whether a literal leaves something undefined that `deinit` may read. Only its fields can be released then. */
  private isUnfinished(written: Expression, depth: number): boolean {
    const { resolver } = this.analyzer;
    const node = unwrapped(written);
    const alias = named(node);
    if (alias?.kind === "variable" && alias.value && depth < MAX_DEPTH)
      return this.isUnfinished(alias.value, depth + 1);
    if (node.kind === "struct-init") return node.fields.some(({ value }) => this.isUnfinished(value, depth + 1));
    const callee = stdCallee(resolver, node);
    const type = resolver.typeOf(written);
    const isRaw = callee?.owner?.std.family === "allocator" && !callee.roles.includes("copied");
    return isUndefined(node) || (isRaw && !(type.kind === "pointer" && isScalar(type.child)));
  }

  private ofDestructured(variable: VariableDecl): Holding {
    const { parent } = variable;
    const whole = parent?.kind === "destructure" ? this.of(parent.value) : "mixed";
    if (parent?.kind !== "destructure" || !isOwnership(whole)) return "mixed";
    return whole.parts.get(String(parent.targets.indexOf(variable))) ?? "borrowed";
  }

  /** What the project's functions leave in a variable that they are given a pointer to. */
  private ofStoredByCallees(variable: VariableDecl): Holding {
    const { resolver } = this.analyzer;
    const stored = findAll(enclosingFunction(variable), "call").flatMap((call) => {
      const callee = resolver.callee(call);
      const summary = callee.kind === "function" ? this.analyzer.analysisOf(callee.declaration).summary : undefined;
      const position = [callee.receiver ?? [], call.args].flat().findIndex((given) => {
        const isAddress = given.kind === "unary" && given.operator === "&";
        return named(isAddress ? given.operand : given) === variable && (isAddress || given === callee.receiver);
      });
      const parameter = summary?.parameters[position];
      if (!summary || !parameter || (resolver.typeOf(variable).kind === "pointer" && callee.receiver && position === 0))
        return [];
      const passed = (allocator: Value): AllocatorSource | undefined =>
        allocatorInCall(resolver, call, summary, allocator);
      return summary.outcomes.flatMap((outcome) => {
        const of = (value: Value): Holding => this.ofValue(value, outcome, passed, 0);
        const written = outcome.writes.map(([place, value]) => [place, of(value)] as const);
        const grown = outcome.effects.flatMap(([{ parent, step }, { allocated, allocator, elements }]) => {
          const buffer = withParts(true, [[ELEMENTS, agreed(elements.map(of))]]);
          const isGrown = parent && step === BUFFER && (allocated !== undefined || elements.length > 0);
          return isGrown ? [[parent, this.fromAllocator(allocator && passed(allocator), buffer)] as const] : [];
        });
        return [...written, ...grown].flatMap(([place, holding]) => {
          const [first, ...fields] = place.steps();
          const isInVariable = place.root === parameter && first === POINTEE && place.storage.depth === 1;
          const isWholeBorrowed =
            fields.length === 0 && holding === "borrowed" && resolver.typeOf(variable).kind === "pointer";
          if (!isInVariable || !(isOwnership(holding) || holding === "mixed" || isWholeBorrowed)) return [];
          return [
            fields.reduceRight(
              (inner: Holding, field) => (isOwnership(inner) ? withParts(false, [[field, inner]]) : "nothing"),
              holding,
            ),
          ];
        });
      });
    });
    return stored.reduce(merged, "nothing");
  }

  private ofUnwrapped(node: Expression): Holding {
    const of = (part: Expression): Holding => this.of(part);
    if (leaves(node) || isPrimitive(this.analyzer.resolver.typeOf(node), "noreturn")) return "nothing";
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
        if (node.fields.length > 0 && hasDeinit(this.analyzer.resolver.typeOf(node)) && !this.isUnfinished(node, 0))
          return OWNER;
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
      const held = summary
        ? agreed(successes.map((outcome) => this.ofValue(outcome.result, outcome, passed, 0)))
        : "mixed";
      return isOwnership(held) ? withDeinits(resolver, held, payloadOf(resolver.typeOf(call))) : held;
    }
    if (callee.kind === "unknown") return "mixed";
    if (callee.kind !== "std" || callee.row.releasedBy !== undefined) return "borrowed";
    const { result, ownedFields } = callee.row;
    if (result !== "owned" && result !== "buffer" && result !== "empty" && result !== "clone") return "borrowed";
    const adopted = argumentFor(callee, "adopted");
    // Whoever the memory was taken from may still point at it.
    if (
      adopted &&
      !isOwnership(this.of(adopted.kind === "unary" && adopted.operator === "&" ? adopted.operand : adopted))
    )
      return "mixed";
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
    return isPool(this.analyzer.resolver, allocator) ? "borrowed" : "mixed";
  }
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
