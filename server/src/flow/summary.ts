// What a function does, in terms of its parameters, so that callers need not run it again.
import { hasDeinit } from "../semantics/owners";
import { behindPointer, payloadOf, type Type } from "../semantics/types";
import { changed } from "./block";
import type { Block } from "./block";
import { escape } from "./escape";
import { join } from "./join";
import { originsOf } from "./memory";
import { areAlike } from "./merge";
import type { Place } from "./place";
import type { Run } from "./run";
import type { Fact, State } from "./state";
import { UNKNOWN, either, integer, isNearParameter, isTooLarge, mayPoint, storageOf, withFields } from "./values";
import type { Value } from "./values";

/** Longer paths from a parameter are left out. Each level more finds deeper bugs and makes every call dearer. */
const MAX_DEPTH = 10;
const MAX_EFFECTS = 160;
const MAX_TOUCHED = 32;

export interface Summary {
  readonly parameters: readonly Place[];
  /** One for each class of result that differs in who owns what. None if the function never returns. */
  readonly outcomes: readonly Outcome[];
  /** It does more than a summary holds, so that nothing follows from what the summary leaves out. */
  readonly isPartial: boolean;
  readonly touched: readonly Place[];
  readonly located: readonly Place[];
  readonly touchedAfterMove: readonly (readonly [slice: Place, buffer: Place])[];
}

export interface Outcome {
  readonly result: Value;
  readonly isOutOfMemory: boolean;
  /** What must have held of the arguments. */
  readonly conditions: readonly (readonly [Place, Fact])[];
  /** What happened to memory behind the parameters. */
  readonly effects: readonly (readonly [Place, Block])[];
  /** The new blocks that the caller can reach. */
  readonly made: readonly (readonly [Place, Block])[];
  /** Those of them that only an uncertain value leads to, which the caller is not held to release. */
  readonly doubtful: readonly Place[];
  /** Into both kinds of memory, outer places first. */
  readonly writes: readonly (readonly [Place, Value])[];
}

export function summarize(run: Run): Summary {
  const states: State[] = [];
  for (const state of run.exits.values()) dropFrame(run, state);
  if (run.hasSkippedFailures) widenFailure(run);
  for (const state of run.exits.values()) {
    const index = states.findIndex(
      (other) =>
        areAlike(run, other, state, true) && agreeOnGrowth(run, other, state) && !isPredicate(run, other, state),
    );
    const other = states[index];
    if (other) states[index] = join(run, other, state, true);
    else states.push(state);
  }
  const outcomes = states.map((state) => new Export(run, state).outcome());
  return {
    parameters: run.parameters,
    outcomes,
    isPartial: outcomes.some(({ effects }) => effects.length >= MAX_EFFECTS),
    touched: [...run.touched].sort((a, b) => a.depth - b.depth).slice(0, MAX_TOUCHED),
    located: [...run.located].filter((place) => place.depth <= 1),
    touchedAfterMove: [...run.touchedAfterMove]
      .filter(([slice]) => !run.located.has(slice))
      .flatMap(([slice, buffers]) => [...buffers].map((buffer) => [slice, buffer] as const))
      .slice(0, MAX_EFFECTS),
  };
}

/** Names a place of a summary the same way from one run to the next. */
export function keyOf(parameters: readonly Place[], place: Place): string {
  const { root } = place;
  return [root.node.kind === "variable" ? root.node.name : parameters.indexOf(root), ...place.steps()].join(".");
}

function dropFrame(run: Run, state: State): void {
  state.values.forEach((_, id) => {
    const { origin } = run.place(id);
    if (origin !== "parameter" && origin !== "heap") state.values.set(id, undefined);
  });
}

/** A function that grows a buffer only when it finds nothing, say, must not be taken to grow it when it does. */
function agreeOnGrowth(run: Run, a: State, b: State): boolean {
  return a.blocks.differences(b.blocks).every((id) => {
    const place = run.place(id);
    const [mine, theirs] = [a.block(place), b.block(place)];
    return place.origin !== "parameter" || (!mine.moved === !theirs.moved && mine.isEscaped === theirs.isEscaped);
  });
}

/** Copies one exit's state out of the run, leaving behind all that only the function itself could name. */
class Export {
  private readonly heap = new Set<Place>();
  private readonly cells = new Map<Place, [Place, Value][]>();
  /** The blocks that something surely leads to, rather than an uncertain value alone. */
  private readonly sure = new Set<Place>();
  private uncertainty = 0;

  constructor(
    private readonly run: Run,
    private readonly state: State,
  ) {}

  outcome(): Outcome {
    const { run, state } = this;
    this.reclaimResult();
    const external = this.externalCells();
    const result = this.value(state.peek());
    const writes = external.map(([place, value]): [Place, Value] => [place, this.value(value)]);
    const made: [Place, Block][] = [];
    const exportHeap = (): void => {
      for (const place of this.heap) {
        if (made.some(([known]) => known === place)) continue;
        made.push([place, this.block(state.block(place))]);
        for (const [cell, value] of this.cells.get(place) ?? []) writes.push([cell, this.value(value)]);
      }
    };
    // Exporting a value can give up on an argument, which is one more effect; so the effects are read last.
    for (const [, block] of this.effects()) if (block.elements.length > 0) this.block(block);
    exportHeap();
    const effects = this.effects().map(([place, block]): [Place, Block] => [place, this.block(block)]);
    exportHeap();
    const conditions: [Place, Fact][] = [];
    state.facts.forEach((fact, id) => {
      const place = run.place(id);
      const isKnown = (fact.isTrue ?? fact.isNull ?? fact.tag ?? fact.range ?? fact.otherThan?.[0]) !== undefined;
      if (isKnown && isNameable(place) && !place.inElement && !place.step.startsWith("?")) {
        conditions.push([
          place,
          { ...fact, belowCapacityOf: undefined, equals: undefined, otherThan: fact.otherThan?.slice(0, 4) },
        ]);
      }
    });
    writes.sort(([a], [b]) => a.depth - b.depth);
    const doubtful = new Set(
      made.map(([place]) => place).filter((place) => !this.sure.has(place) || state.block(place).isEscaped),
    );
    return { result, isOutOfMemory: state.isOutOfMemory, conditions, effects, made, doubtful: [...doubtful], writes };
  }

  /** What a constructor returns is its caller's to release, whoever else was shown it: it was given no other owner. */
  private reclaimResult(): void {
    const { run, state } = this;
    const result = state.peek();
    const block =
      result.kind === "pointer" && result.extent === "whole" ? state.blocks.get(result.target.id) : undefined;
    if (result.kind !== "pointer" || !block?.birth || !block.isEscaped || block.release) return;
    const type = behindPointer(payloadOf(run.resolver.asType(run.declaration.returnType)));
    const isOwner = (parameter: Type): boolean =>
      parameter.kind === "unknown" || (parameter.kind === "pointer" && !parameter.isConst);
    const isConstructor = type.kind === "declared" && type.node === run.declaration.parent && hasDeinit(type);
    if (isConstructor && !run.parameters.some(({ node }) => isOwner(run.typeOf(node))))
      state.update(result.target, { isEscaped: false });
  }

  private externalCells(): [Place, Value][] {
    const { run, state } = this;
    const external: [Place, Value][] = [];
    state.values.forEach((value, id) => {
      const place = run.place(id);
      if (place.inElement) return;
      if (
        place.origin === "parameter" &&
        place.isExternal &&
        value !== place.initial &&
        (isNearParameter(place) || mayPoint(value))
      )
        external.push([place, value]);
      else if (place.origin === "heap" && place.storage === place.root) {
        this.cells.set(place.root, [...(this.cells.get(place.root) ?? []), [place, value]]);
      }
    });
    external.sort(([a], [b]) => a.depth - b.depth);
    const kept = external.filter(([place], position) => position < MAX_EFFECTS && place.depth <= MAX_DEPTH);
    for (const [, value] of external.slice(kept.length)) if (mayPoint(value)) escape(run, state, value);
    return kept;
  }

  private effects(): [Place, Block][] {
    const { run, state } = this;
    const effects = new Map<Place | string, [Place, Block]>();
    state.blocks.forEach((block, id) => {
      const place = run.place(id);
      const isGlobalGrowth = place.origin === "global" && block.moved && !place.inElement && place.indirections === 1;
      if (isGlobalGrowth)
        effects.set(place, [place, changed(block, { elements: [], emptied: undefined, status: "live" })]);
      if (!isNameable(place) || !isEffect(block)) return;
      // Far from the parameters only two things matter: what moves, and what is freed.
      if (place.indirections > 3 && !block.release && !block.moved) return;
      // A caller that goes on after a failure is rare, and matters only for lists of its own.
      if (place.indirections > 2 && !block.release && !block.isEscaped && state.peek().kind === "error") return;
      // All that a caller can learn about an element is that some were let go.
      if (place.inElement && block.status !== "freed" && !block.isEscaped) return;
      const key = place.inElement ? keyOf(run.parameters, place) : place;
      if (!effects.get(key)?.[1].release) effects.set(key, [place, block]);
    });
    return [...effects.values()].sort(([a], [b]) => a.depth - b.depth).slice(0, MAX_EFFECTS);
  }

  private block(block: Block): Block {
    const { release, allocator, birth } = block;
    return changed(block, {
      birth: birth && { ...birth, size: undefined },
      allocator: allocator && this.value(allocator),
      release: release && { ...release, allocator: release.allocator && this.value(release.allocator) },
      elements: block.elements.map((element) => this.value(element)).filter(mayPoint),
      holder: undefined,
      reset: undefined,
    });
  }

  private value(value: Value): Value {
    if (value.kind !== "struct") return this.leaf(value);
    const fields = new Map([...value.fields].map(([name, field]) => [name, this.value(field)]));
    return withFields(value, fields, value.base && this.leaf(value.base));
  }

  private leaf(value: Value): Value {
    switch (value.kind) {
      case "integer": {
        const { measure } = value;
        const isCurrent =
          measure && isNameable(measure.buffer) && this.state.block(measure.buffer).version === measure.version;
        return !measure || (isCurrent && !measure.buffer.inElement) ? value : integer(value);
      }
      case "symbolic": {
        const { place } = value;
        const own = isNameable(place) || place.origin === "global" ? value : UNKNOWN;
        return place.isDerived ? this.withOrigins(own, place) : own;
      }
      case "comparison": {
        const [left, right] = [this.leaf(value.left), this.leaf(value.right)];
        const isPlain = [left, right].every(
          ({ kind }) => kind !== "unknown" && kind !== "either" && kind !== "pointer" && kind !== "struct",
        );
        return isPlain ? { ...value, left, right } : UNKNOWN;
      }
      case "either":
        return this.candidates(value.values);
      case "pointer":
        if (value.stale || value.extent === "writer" || !this.reaches(value.target)) return this.behind(value.target);
        return { ...value, length: value.length && this.leaf(value.length), index: undefined };
      case "handle":
        if (!this.reaches(value.buffer)) return this.behind(value.buffer);
        return { kind: "handle", buffer: value.buffer, allocator: value.allocator && this.leaf(value.allocator) };
      case "allocator":
        if (typeof value.identity === "string") return value;
        if (!this.reaches(value.identity))
          return value.isPool ? UNKNOWN : this.run.variable(this.run.declaration, "global").initial;
        return { ...value, home: value.home && this.reaches(value.home) ? value.home : undefined };
      case "struct":
        return this.value(value);
      default:
        return value;
    }
  }

  /** Whether the caller can name the place, which it then has to be told about. */
  private reaches(place: Place): boolean {
    if (place.origin === "constant") return true;
    if (place.origin !== "heap") return isNameable(place) && place.isExternal;
    const block = this.state.blocks.get(place.root.id);
    if (place.storage !== place.root || !block || block.status === "freed") return false;
    if (this.uncertainty === 0) this.sure.add(place.root);
    if (this.heap.has(place.root)) return true;
    const isInOwnArena = block.allocator?.kind === "allocator" && block.birth?.event.within === undefined;
    const isOfNoConcern =
      block.isEscaped ||
      (block.isPooled && !isInOwnArena) ||
      (block.birth?.isStored === true && block.insertedAt !== undefined);
    if (this.heap.size >= MAX_EFFECTS || (isOfNoConcern && place.root !== storageOf(this.state.peek()))) {
      // The caller will not see it, and so not what it keeps of the arguments either.
      escape(this.run, this.state, { kind: "handle", buffer: place.root });
      return false;
    }
    this.heap.add(place.root);
    return true;
  }

  /** What a pointer that the caller cannot name may still lead to. */
  private behind({ storage }: Place): Value {
    const { parent } = storage;
    return parent?.isDerived ? this.withOrigins(UNKNOWN, parent) : UNKNOWN;
  }

  private candidates(values: readonly Value[], own = UNKNOWN): Value {
    this.uncertainty++;
    const value = either([own, ...values.map((each) => this.value(each))]);
    this.uncertainty--;
    if (!isTooLarge(value)) return value;
    escape(this.run, this.state, value);
    return UNKNOWN;
  }

  private withOrigins(own: Value, place: Place): Value {
    const origins = originsOf(this.state, place);
    if (origins.length === 0) return own;
    if (this.uncertainty > 1) {
      for (const origin of origins) escape(this.run, this.state, origin);
      return own;
    }
    return this.candidates([...origins], own);
  }
}

function isNameable(place: Place): boolean {
  return place.origin === "parameter" && place.depth <= MAX_DEPTH;
}

function isEffect(block: Block): boolean {
  return (
    block.status !== "live" ||
    block.isEscaped ||
    block.version !== 0 ||
    block.elements.length > 0 ||
    (block.release ?? block.emptied) !== undefined
  );
}

/** A small test of the arguments keeps both answers, so that asking twice gives the same one. */
function isPredicate(run: Run, a: State, b: State): boolean {
  const [x, y] = [a.peek(), b.peek()];
  if (x.kind !== "bool" || y.kind !== "bool" || x === y || a.blocks.differences(b.blocks).length > 1) return false;
  const differences = a.facts.differences(b.facts).filter((id) => run.place(id).origin === "parameter");
  return differences.some((id) => a.facts.get(id) && b.facts.get(id));
}

/** The error exits that were passed over may have come after anything that a success does. */
function widenFailure(run: Run): void {
  let failure = run.exits.get("error");
  for (const success of run.exits.values()) {
    if (!failure || success.peek().kind === "error") continue;
    const partial = success.fork();
    partial.stack[0] = failure.peek();
    partial.isOutOfMemory = failure.isOutOfMemory;
    failure = join(run, failure, partial);
  }
  if (failure) run.exits.set("error", failure);
}
