// Makes one state of two. It keeps what both know, keeps what either may have moved, and gives up on the rest.
import { changed, isOwned, isVolatile, UNTOUCHED } from "./block";
import type { Block } from "./block";
import { derive, escape, isView } from "./escape";
import { fieldOf, readLeaf } from "./memory";
import { BUFFER, POINTEE } from "./place";
import type { Place } from "./place";
import { hull, NATURAL } from "./ranges";
import type { Run } from "./run";
import type { Fact, State, Trail } from "./state";
import {
  MAX_CANDIDATES,
  SOME_ERROR,
  SOME_INTEGER,
  UNKNOWN,
  either,
  forEachLeaf,
  integer,
  isTooLarge,
  mayPoint,
  storageOf,
  struct,
} from "./values";
import type { Handle, Integer, Pointer, Value } from "./values";

/** At an exit the frame is gone, and memory that only one path stored or returned is still the caller's to release. */
export function join(run: Run, a: State, b: State, isExit = false): State {
  return new Join(run, a, b, isExit).result();
}

class Join {
  private readonly joined: State;
  private readonly givenUp: Value[] = [];
  /** Blocks of the second state that stand where the first has one of its own, and are taken to be that one. */
  private readonly twins = new Map<Place, Place>();

  /** New blocks that also stand for what was there before, whose length is not theirs. */
  private readonly standIns: Place[] = [];

  constructor(
    private readonly run: Run,
    private readonly a: State,
    private readonly b: State,
    private readonly isExit: boolean,
  ) {
    this.joined = a.fork();
  }

  result(): State {
    const { run, a, b, joined } = this;
    a.stack.forEach((value, depth) => (joined.stack[depth] = this.values(value, b.stack[depth] ?? value)));
    const cells = a.values.differences(b.values);
    for (const id of cells) {
      const place = run.place(id);
      if (this.isExit && place.origin !== "parameter" && place.origin !== "heap") continue;
      joined.values.set(id, this.cells(place));
    }
    const blocks = a.blocks.differences(b.blocks);
    const paired = new Set(this.twins.values());
    for (const id of blocks) if (!paired.has(run.place(id))) joined.blocks.set(id, this.blocks(run.place(id)));
    for (const id of a.facts.differences(b.facts)) joined.facts.set(id, joinFacts(a.facts.get(id), b.facts.get(id)));
    for (const [theirs, mine] of this.twins) this.absorb(mine, theirs);
    for (const place of this.standIns)
      joined.update(place, { length: NATURAL, capacity: NATURAL, room: 0, isTentative: false });
    for (const value of this.givenUp) escape(run, joined, value);
    joined.trail = commonTrail(a.trail, b.trail);
    joined.isOutOfMemory = a.isOutOfMemory && b.isOutOfMemory;
    const added = b.losses.filter(({ block, at, isOutOfMemory }) =>
      a.losses.every(
        (loss) =>
          loss.block.birth?.event.node !== block.birth?.event.node ||
          loss.at !== at ||
          loss.isOutOfMemory !== isOutOfMemory,
      ),
    );
    if (added.length > 0) joined.losses = [...a.losses, ...added];
    run.spend(cells.length + blocks.length);
    return joined;
  }

  private cells(place: Place): Value | undefined {
    const { a, b } = this;
    const [mine, theirs] = [a.values.get(place.id), b.values.get(place.id)];
    if (place.origin === "heap" && !(a.blocks.get(place.root.id) && b.blocks.get(place.root.id))) return mine ?? theirs;
    if (place.inElement) return undefined;
    if (place.isExternal && (mine ?? UNKNOWN) === (theirs ?? UNKNOWN)) return UNKNOWN;
    const joined = this.values(mine ?? readLeaf(a, place), theirs ?? readLeaf(b, place));
    if (joined.kind !== "either" || !place.isExternal) return joined;
    // A caller that finds an unknown value written here gives up on the old one itself.
    this.givenUp.push(...joined.values.filter((value) => value !== place.initial));
    return UNKNOWN;
  }

  private values(x: Value, y: Value): Value {
    if (x === y) return x;
    if (x.kind === "struct" || y.kind === "struct") return this.structs(x, y);
    if (x.kind === "integer" && y.kind === "integer") return joinIntegers(x, y);
    if (x.kind === "error" && y.kind === "error") return x.name === y.name ? x : SOME_ERROR;
    if (x.kind === "tag" && y.kind === "tag" && x.name === y.name) return x;
    if (x.kind === "allocator" && y.kind === "allocator" && x.identity === y.identity) return x;
    if (x.kind === "integer" || y.kind === "integer")
      return x.kind === "null" || y.kind === "null" ? UNKNOWN : SOME_INTEGER;
    if (x.kind === "bool" || y.kind === "bool") return UNKNOWN;
    const same = this.sameMemory(x, y) ?? this.preferred(this.a, x, this.b, y) ?? this.preferred(this.b, y, this.a, x);
    if (same) return same;
    this.giveUpIfOwned(this.a, x);
    this.giveUpIfOwned(this.b, y);
    return this.bounded(either([x, y]));
  }

  private structs(x: Value, y: Value): Value {
    const other = x.kind === "struct" ? y : x;
    if (other.kind === "null" || other.kind === "error" || other.kind === "handle") {
      this.givenUp.push(x, y);
      return UNKNOWN;
    }
    const fields = new Map<string, Value>();
    for (const value of [x, y]) {
      if (value.kind !== "struct") continue;
      for (const name of value.fields.keys()) {
        if (!fields.has(name)) fields.set(name, this.values(fieldOf(x, name), fieldOf(y, name)));
      }
    }
    const [mine, theirs] = [x, y].map((value) => (value.kind === "struct" ? value.base : value));
    const base = mine === theirs ? mine : this.bounded(either([mine ?? UNKNOWN, theirs ?? UNKNOWN]));
    const [first, second] = [x, y].map((value) => (value.kind === "struct" ? value : undefined));
    const isSameTag = first?.tag === second?.tag;
    const isMixed = !isSameTag || first?.isMixed === true || second?.isMixed === true;
    return struct(fields, isSameTag ? first?.tag : undefined, base, isMixed);
  }

  private sameMemory(x: Value, y: Value): Value | undefined {
    if (x.kind === "symbolic") return y.kind === "symbolic" ? undefined : this.sameMemory(y, x);
    if (x.kind !== "pointer" && x.kind !== "handle") return undefined;
    const mine = x.kind === "pointer" ? x.target : x.buffer;
    if (y.kind === "symbolic") {
      if (y.place.existingChild(x.kind === "pointer" ? POINTEE : BUFFER) !== mine) return undefined;
      return x.kind === "pointer" && x.extent !== "whole"
        ? { ...x, extent: "unknown", length: x.length && UNKNOWN }
        : x;
    }
    if (x.kind === "handle" && y.kind === "handle") {
      return mine === y.buffer || this.pairUp(mine, y.buffer) ? joinHandles(x, y) : undefined;
    }
    if (x.kind !== "pointer" || y.kind !== "pointer") return undefined;
    const isSameBuffer = mine.storage === y.target.storage && x.takenAt !== undefined && mine.depth === y.target.depth;
    const isSame = mine === y.target || isSameBuffer || this.pairUp(mine, y.target);
    return isSame || (mine.origin === "constant" && y.target.origin === "constant") ? this.pointers(x, y) : undefined;
  }

  private pointers(x: Pointer, y: Pointer): Pointer {
    if (x.target !== y.target && x.target.isElement) derive(this.run, this.joined, x.target, y.target.sources ?? []);
    return {
      ...(y.stale && !x.stale ? { ...y, target: x.target } : x),
      extent: x.extent === y.extent ? x.extent : isView(x) && isView(y) ? "cut" : "unknown",
      length: x.length && y.length && (x.length.kind === y.length.kind ? this.values(x.length, y.length) : UNKNOWN),
      index: x.index === y.index ? x.index : undefined,
      mayBeNull: x.mayBeNull === true || y.mayBeNull,
    };
  }

  private pairUp(mine: Place, theirs: Place): boolean {
    const { a, b, twins } = this;
    if (twins.has(theirs)) return twins.get(theirs) === mine;
    const [first, second] = [a.blocks.get(mine.id), b.blocks.get(theirs.id)];
    if (!first?.birth || !second?.birth || isOwned(a.block(theirs)) || isOwned(b.block(mine))) return false;
    if (!this.isExit && (a.blocks.get(theirs.id) ?? b.blocks.get(mine.id))) return false;
    if (first.status === "freed" || second.status === "freed") return false;
    twins.set(theirs, mine);
    return true;
  }

  private absorb(mine: Place, theirs: Place): void {
    const [first, second] = [this.a.block(mine), this.b.block(theirs)];
    const { birth } = first;
    const isSameShape = birth?.shape?.hasSentinel === second.birth?.shape?.hasSentinel;
    const block = this.commonBlock(mine, first, second);
    this.joined.blocks.set(
      mine.id,
      changed(block, {
        birth: birth && !isSameShape ? { ...birth, shape: undefined } : birth,
      }),
    );
    this.givenUp.push({ kind: "handle", buffer: theirs });
    // The fields of one say nothing about the other's.
    if (mine.hasWrittenFields) {
      for (const field of mine.fields ?? []) this.givenUp.push(readLeaf(this.a, field));
      for (const field of mine.fields ?? []) this.joined.values.set(field.id, UNKNOWN);
    }
  }

  /** One side's value stands for both where the other is nothing, or is what a callee may have left in place. */
  private preferred(own: State, value: Value, otherState: State, other: Value): Value | undefined {
    if (value.kind !== "pointer" && value.kind !== "handle") return undefined;
    const memory = value.kind === "pointer" ? value.target.storage : value.buffer;
    const block = own.block(memory);
    const isNew = block.birth !== undefined && !otherState.blocks.get(memory.id);
    const standsForBoth = this.isExit && !this.run.options.effort;
    if (standsForBoth && isNew && isOwned(block) && other.kind === "symbolic" && other.place.isExternal) {
      if (own.values.get(other.place.id) === value) {
        this.givenUp.push(other);
        this.standIns.push(memory);
        return value.kind === "pointer" ? { ...value, mayBeNull: true, length: value.length && UNKNOWN } : value;
      }
    }
    if (value.kind !== "pointer") return undefined;
    const isViewOrResult = value.takenAt !== undefined ? !isNew : this.isExit && isNew && isOwned(block);
    if (!isViewOrResult) return undefined;
    if (other.kind === "null") return { ...value, mayBeNull: true };
    return other.kind === "undefined" || isEmptySlice(otherState, other)
      ? { ...value, length: value.length && UNKNOWN }
      : undefined;
  }

  private giveUpIfOwned(state: State, value: Value): void {
    const memory = storageOf(value);
    if (memory && isOwned(state.block(memory))) this.givenUp.push({ kind: "handle", buffer: memory });
  }

  private bounded(value: Value): Value {
    if (value.kind !== "either" || !isTooLarge(value)) return value;
    this.givenUp.push(value);
    return UNKNOWN;
  }

  private blocks(place: Place): Block | undefined {
    const [mine, theirs] = [this.a.blocks.get(place.id), this.b.blocks.get(place.id)];
    if (place.origin === "heap" && (!mine || !theirs)) return mine ?? theirs;
    const [first, second] = [this.a.block(place), this.b.block(place)];
    if (isVolatile(second) && isCoveredBy(first, second)) return second;
    if (isVolatile(first) && isCoveredBy(second, first)) return first;
    if (first.status === "freed" && isAbsent(this.b, place)) return first;
    if (second.status === "freed" && isAbsent(this.a, place)) return second;
    return this.commonBlock(place, first, second);
  }

  private commonBlock(place: Place, x: Block, y: Block): Block {
    const isFreedOnOne = (x.status === "freed") !== (y.status === "freed");
    const isEmptiedOnOne = x.status !== y.status && (x.emptied ?? y.emptied) !== undefined && !x.birth;
    const [used, other] = x.status === "empty" || (isFreedOnOne && x.status === "freed") ? [y, x] : [x, y];
    const isUnused = other.status === "empty" || (!other.allocator && !other.birth);
    if (isFreedOnOne && place.origin === "heap") this.givenUp.push({ kind: "handle", buffer: place });
    const isSameAllocator =
      sameAllocator(used.allocator, other.allocator) || (isUnused && used.allocator !== undefined);
    return {
      status: x.status === y.status ? x.status : "live",
      birth: used.birth,
      isEscaped: x.isEscaped || y.isEscaped || isFreedOnOne || isEmptiedOnOne,
      isPooled: used.isPooled || (other.status !== "empty" && other.isPooled),
      isTentative: used.isTentative && (other.isTentative || other.status === "empty"),
      hasSpare: x.hasSpare || y.hasSpare,
      isFull: x.isFull || y.isFull,
      isBorrowed: x.isBorrowed && y.isBorrowed,
      allocator: isSameAllocator
        ? used.allocator
        : used.allocator
          ? undefined
          : used.birth
            ? undefined
            : other.allocator,
      allocated: used.allocated ?? other.allocated,
      moved: x.moved ?? y.moved,
      emptied: x.emptied ?? y.emptied,
      reset: x.reset === y.reset ? x.reset : undefined,
      release: x.release ?? y.release,
      grownAsCopy: x.grownAsCopy ?? y.grownAsCopy,
      elements: this.elements(x.elements, y.elements),
      literal: x.literal ?? y.literal,
      hasPlainElements: x.hasPlainElements || y.hasPlainElements,
      length: hull(x.length, y.length),
      capacity: hull(x.capacity, y.capacity),
      room: Math.min(x.room, y.room),
      added: hull(x.added, y.added),
      needed: Math.max(x.needed, y.needed),
      version: x.version === y.version ? x.version : this.run.nextVersion(),
      holder: x.holder ?? y.holder,
      storedAt: x.storedAt ?? y.storedAt,
      insertedAt: x.insertedAt ?? y.insertedAt,
    };
  }

  /** An element that only one path put in stays certain if the other path never had it at all. */
  private elements(mine: readonly Value[], theirs: readonly Value[]): readonly Value[] {
    if (mine === theirs || (mine.length === 0 && theirs.length === 0)) return mine;
    const alone = (own: readonly Value[], others: readonly Value[], otherState: State): Value[] =>
      own
        .filter((value) => !others.includes(value))
        .map((value) => (isUnknownTo(otherState, value) ? value : either([value])));
    const all = [
      ...mine.filter((value) => theirs.includes(value)),
      ...alone(mine, theirs, this.b),
      ...alone(theirs, mine, this.a),
    ];
    const elements = compacted(all);
    if (elements.length > MAX_CANDIDATES) this.givenUp.push(...elements.splice(MAX_CANDIDATES));
    const last = elements.at(-1);
    if (last?.kind === "either") elements[elements.length - 1] = this.bounded(last);
    return elements;
  }
}

/** The certain elements, then the uncertain ones as one. */
export function compacted(elements: readonly Value[]): Value[] {
  const uncertain = either(elements.filter((value) => value.kind === "either"));
  return [...elements.filter((value) => value.kind !== "either"), uncertain].filter(mayPoint);
}

function sameAllocator(x: Value | undefined, y: Value | undefined): boolean {
  return x === y || (x?.kind === "allocator" && y?.kind === "allocator" && x.identity === y.identity);
}

/** Whether the value holds a new block, and nothing that the other path has. */
function isUnknownTo(state: State, value: Value): boolean {
  let isNew = false;
  let isShared = false;
  forEachLeaf(value, (leaf) => {
    const memory = storageOf(leaf);
    if (memory?.origin !== "heap") return;
    if (state.blocks.get(memory.id)) isShared = true;
    else isNew = true;
  });
  return isNew && !isShared;
}

/** Whether the path knows that the pointer to this place, or an optional around it, is null. */
function isAbsent(state: State, place: Place): boolean {
  return (
    place.parent !== undefined && (state.facts.get(place.parent.id)?.isNull === true || isAbsent(state, place.parent))
  );
}

function isEmptySlice(state: State, value: Value): boolean {
  if (value.kind !== "pointer") return false;
  if (value.target.origin === "constant") return value.length?.kind === "integer" && value.length.hi === 0;
  return value.target.origin === "heap" && state.block(value.target).status === "empty" && !value.takenAt;
}

function joinIntegers(x: Integer, y: Integer): Integer {
  const isSameMeasure = x.measure?.buffer === y.measure?.buffer && x.measure?.version === y.measure?.version;
  const keepsMeasure = isSameMeasure && x.measure?.of === y.measure?.of && x.measure?.short === y.measure?.short;
  const range = hull(x, y);
  return range === x && keepsMeasure ? x : integer(range, keepsMeasure ? x.measure : undefined);
}

function joinHandles(x: Handle, y: Handle): Handle {
  const allocator = sameAllocator(x.allocator, y.allocator) ? x.allocator : UNKNOWN;
  return { kind: "handle", buffer: x.buffer, allocator, stale: x.stale ?? y.stale };
}

function joinFacts(x: Fact | undefined, y: Fact | undefined): Fact | undefined {
  if (!x || !y) return undefined;
  return {
    isTrue: x.isTrue === y.isTrue ? x.isTrue : undefined,
    isNull: x.isNull === y.isNull ? x.isNull : undefined,
    tag: x.tag === y.tag ? x.tag : undefined,
    otherThan: x.otherThan?.filter((name) => (y.tag === undefined ? y.otherThan?.includes(name) : y.tag !== name)),
    range: x.range && y.range && hull(x.range, y.range),
    belowCapacityOf: x.belowCapacityOf === y.belowCapacityOf ? x.belowCapacityOf : undefined,
  };
}

function commonTrail(a: Trail | undefined, b: Trail | undefined): Trail | undefined {
  let [mine, theirs] = [a, b];
  while (mine && theirs && mine !== theirs) {
    if (mine.length >= theirs.length) mine = mine.before;
    else theirs = theirs.before;
  }
  return mine === theirs ? mine : undefined;
}

function isCoveredBy(block: Block, volatile: Block): boolean {
  const isPlain = block.status === "live" && !block.release && !block.emptied && !block.grownAsCopy;
  return (
    isPlain &&
    block.elements.length === 0 &&
    (volatile.isEscaped || !block.isEscaped) &&
    (isVolatile(block) || block === UNTOUCHED)
  );
}
