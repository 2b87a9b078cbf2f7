// Forgets the counts that a loop changes, so that one more pass can stand for all the rest.
import { rangeOf } from "./conditions";
import { forgetAllCounts } from "./forgetting";
import { readLeaf } from "./memory";
import { ANY, isSame, widened } from "./ranges";
import type { Run } from "./run";
import type { Fact, State } from "./state";
import { UNKNOWN, integer } from "./values";
import type { Value } from "./values";

export interface Widening {
  /** The passes still to come, where that is known. */
  readonly remaining?: number;
  /** Forget flags and nulls too. They are kept at first, since who owns what often hangs on them. */
  readonly isThorough?: boolean;
}

/** `before` holds the paths as they entered the pass that `state` has just finished. */
export function widen(
  run: Run,
  state: State,
  before: readonly State[],
  { remaining, isThorough }: Widening = {},
): void {
  if (run.options.effort) return forgetAllCounts(run, state);
  for (const old of before) {
    for (const id of state.values.differences(old.values)) {
      const value = state.values.get(id);
      if (value?.kind === "integer") {
        const range = widened(rangeOf(old, readLeaf(old, run.place(id))), value);
        if (range !== value) state.values.set(id, integer(range));
      } else if (value?.kind === "tag" || (isThorough && (value?.kind === "bool" || value?.kind === "null"))) {
        state.values.set(id, UNKNOWN);
      }
    }
    for (const id of state.blocks.differences(old.blocks)) {
      const place = run.place(id);
      const block = state.blocks.get(id);
      if (!block || (place.origin === "heap" && !old.blocks.get(id))) continue;
      const previous = old.block(place);
      const used = block.room === Infinity ? 0 : Math.max(0, previous.room - block.room);
      // The pass that follows takes its share of the room itself.
      const room = used === 0 ? block.room : Math.max(0, block.room - used * ((remaining ?? Infinity) - 1));
      state.update(place, {
        length: widened(previous.length, block.length, 0),
        capacity:
          block.length.hi > previous.length.hi && block.allocated && room === 0
            ? { ...block.capacity, hi: Infinity }
            : widened(previous.capacity, block.capacity, 0),
        added: widened(previous.added, block.added),
        needed: block.needed > previous.needed ? Infinity : block.needed,
        room,
      });
    }
  }
}

/**
 * `state` is `old` joined with what one more pass made of it. Opens each range that has grown, and returns whether
 * anything that can bear on a number has changed. Places from `firstNewPlace` on were made by that pass.
 */
export function widenToCover(run: Run, state: State, old: State, firstNewPlace: number): boolean {
  // Each pass gives the elements that it touches new names.
  const isOld = (id: number): boolean => (run.place(id).inElement ? id : run.place(id).root.id) < firstNewPlace;
  let hasChanged = false;
  for (const id of state.values.differences(old.values).filter(isOld)) {
    const place = run.place(id);
    const [before, after] = [readLeaf(old, place), readLeaf(state, place)];
    if (place.inElement || saysTheSame(before, after)) continue;
    hasChanged = true;
    state.values.set(id, opened(before, after));
  }
  for (const id of state.blocks.differences(old.blocks).filter(isOld)) {
    const place = run.place(id);
    const [before, after] = [old.block(place), state.block(place)];
    hasChanged ||= !isSame(before.length, after.length) || !isSame(before.capacity, after.capacity);
    hasChanged ||= before.isEscaped !== after.isEscaped || before.room !== after.room;
    state.update(place, {
      length: widened(before.length, after.length, 0),
      capacity: widened(before.capacity, after.capacity, 0),
      added: widened(before.added, after.added),
      needed: after.needed > before.needed ? Infinity : after.needed,
      room: after.room < before.room ? 0 : after.room,
    });
  }
  const changedFacts = state.facts.differences(old.facts);
  return hasChanged || changedFacts.some((id) => !isSameFact(old.facts.get(id), state.facts.get(id)));
}

function opened(before: Value, after: Value): Value {
  if (before.kind === "integer" && after.kind === "integer") return integer(widened(before, after));
  if (before.kind !== "pointer" || after.kind !== "pointer" || !before.length || !after.length) return after;
  return { ...after, length: opened(before.length, after.length) };
}

function saysTheSame(x: Value | undefined, y: Value | undefined): boolean {
  if (x === y || (saysNothing(x) && saysNothing(y))) return true;
  if (x?.kind === "integer" && y?.kind === "integer") return isSame(x, y) && !x.measure === !y.measure;
  if (x?.kind === "pointer" && y?.kind === "pointer")
    return x.target === y.target && !x.stale === !y.stale && saysTheSame(x.length, y.length);
  if (x?.kind === "handle" && y?.kind === "handle") return x.buffer === y.buffer && !x.stale === !y.stale;
  return x?.kind === "struct" && y?.kind === "struct" && x.tag === y.tag && saysTheSame(x.base, y.base);
}

function saysNothing(value: Value | undefined): boolean {
  if (value?.kind === "integer") return isSame(value, ANY);
  return value === undefined || value.kind === "unknown" || value.kind === "either";
}

function isSameFact(x: Fact = {}, y: Fact = {}): boolean {
  const isSameRange = isSame(x.range ?? ANY, y.range ?? ANY);
  const excludesSame = (x.otherThan?.length ?? 0) === (y.otherThan?.length ?? 0);
  return x.isTrue === y.isTrue && x.isNull === y.isNull && x.tag === y.tag && isSameRange && excludesSame;
}
