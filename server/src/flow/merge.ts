// Keeps the number of paths small. Paths merge when they agree on who owns what; past a cap they merge anyway.
import { isOwned } from "./block";
import type { Block } from "./block";
import { join } from "./join";
import { readLeaf, fieldOf } from "./memory";
import { isSame } from "./ranges";
import type { Run } from "./run";
import type { State } from "./state";
import { forEachLeaf, storageOf } from "./values";
import type { Value } from "./values";

/** By strain. Above this many paths, those that differ only in which pointers are stale or which lists grew merge. */
const MAX_DETAILED_PATHS = [4, 1, 1];
/** By strain. Above this many, the values that paths disagree on are given up. More finds more, at a quadratic cost. */
const MAX_PATHS = [12, 6, 3];

export function merge(run: Run, states: State[]): State[] {
  if (states.length < 2) return states;
  const { strain } = run;
  const [detailed = 1, most = 1] = [MAX_DETAILED_PATHS[strain], MAX_PATHS[strain]];
  let merged = detailed > 1 ? mergeAlike(run, states, true) : states;
  if (merged.length > detailed) merged = mergeAlike(run, merged, false);
  while (merged.length > most) {
    const last = merged.pop();
    if (!last) break;
    const distances = merged.map((state) => distance(state, last));
    run.spend(merged.length);
    const nearest = distances.indexOf(Math.min(...distances));
    merged = merged.map((state, index) => (index === nearest ? join(run, state, last) : state));
  }
  return merged;
}

function mergeAlike(run: Run, states: readonly State[], inDetail: boolean): State[] {
  const merged: State[] = [];
  for (const state of states) {
    run.spend(merged.length);
    const index = merged.findIndex((other) => areAlike(run, other, state, inDetail));
    const other = merged[index];
    if (other) merged[index] = join(run, other, state);
    else merged.push(state);
  }
  return merged;
}

/** Paths that fail and paths that do not must never be joined. */
function distance(a: State, b: State): number {
  const differInFailure = a.stack.some(
    (value, depth) => (value.kind === "error") !== (b.stack[depth]?.kind === "error"),
  );
  return (differInFailure ? 1e6 : 0) + a.blocks.differences(b.blocks).length;
}

export function areAlike(run: Run, a: State, b: State, inDetail: boolean): boolean {
  const agree = (x: Value, y: Value): boolean => valuesAgree(a, x, b, y, inDetail);
  if (!a.stack.every((value, depth) => agree(value, b.stack[depth] ?? value))) return false;
  const blocks = a.blocks.differences(b.blocks);
  run.spend(blocks.length >> 2);
  for (const id of blocks) {
    const place = run.place(id);
    const [mine, theirs] = [a.blocks.get(id), b.blocks.get(id)];
    // A block that one path never made matters only through the values that lead to it.
    if (place.origin === "heap" && (!mine || !theirs)) continue;
    // What a list grows to hangs on its capacity, and a range of capacities says little about that.
    if (inDetail && run.options.effort && !isSame(a.block(place).capacity, b.block(place).capacity)) return false;
    const [first, second] = [a.block(place), b.block(place)];
    if (
      !blocksAgree(a, first, b, second) ||
      (inDetail && first.status !== second.status && (isOwned(first) || isOwned(second)))
    )
      return false;
    if (inDetail && place.origin === "parameter" && !first.moved !== !second.moved && differInSwitches(run, a, b))
      return false;
  }
  const cells = a.values.differences(b.values);
  run.spend(cells.length >> 2);
  for (const id of cells) {
    const place = run.place(id);
    if (!place.inElement && !agree(readLeaf(a, place), readLeaf(b, place))) return false;
  }
  return true;
}

function blocksAgree(a: State, mine: Block, b: State, theirs: Block): boolean {
  if ((mine.status === "freed") !== (theirs.status === "freed")) return false;
  if (mine.birth && mine.isEscaped !== theirs.isEscaped) return false;
  if (mine.birth && mine.status !== theirs.status) {
    // Merged, the two could only be told apart by their lengths.
    const live = mine.status === "live" ? mine : theirs;
    if (isOwned(live) && (!live.isTentative || mine.emptied !== theirs.emptied)) return false;
  }
  if (mine.elements === theirs.elements) return true;
  return !holdsAlone(mine, theirs, b) && !holdsAlone(theirs, mine, a);
}

/** Whether one block holds something that the other path has too, but not in its own block. */
function holdsAlone(holder: Block, other: Block, otherState: State): boolean {
  let found = false;
  for (const element of holder.elements) {
    if (other.elements.includes(element)) continue;
    forEachLeaf(element, (leaf) => {
      found ||= isTracked(otherState, leaf) && !other.elements.some((each) => leadsTo(each, leaf));
    });
  }
  return found;
}

function leadsTo(holder: Value, leaf: Value): boolean {
  let found = false;
  forEachLeaf(holder, (each) => {
    found ||=
      each.kind === "either" ? each.values.some((value) => leadsTo(value, leaf)) : memoryOf(each) === memoryOf(leaf);
  });
  return found;
}

function valuesAgree(a: State, x: Value, b: State, y: Value, inDetail: boolean): boolean {
  if (x === y) return true;
  if ((x.kind === "error") !== (y.kind === "error")) return false;
  if (x.kind === "struct" || y.kind === "struct") {
    const names = [x, y].flatMap((value) => (value.kind === "struct" ? [...value.fields.keys()] : []));
    const other = x.kind === "struct" ? y : x;
    if (isTracked(x.kind === "struct" ? b : a, other)) return false;
    return names.every((name) => valuesAgree(a, fieldOf(x, name), b, fieldOf(y, name), inDetail));
  }
  const memory = memoryOf(x);
  if (memory && memory === memoryOf(y))
    return (
      (!inDetail && x.kind !== "handle") || (isStale(x) === isStale(y) && (isPart(x) === isPart(y) || !isTracked(a, x)))
    );
  if (isTracked(a, x) || isTracked(b, y)) return false;
  return !inDetail || !(isWorthTelling(x) || isWorthTelling(y));
}

function memoryOf(value: Value): object | string | undefined {
  if (value.kind === "allocator") return value.identity;
  return storageOf(value);
}

/** Whether the value leads to a block made in this function that may yet leak, or was freed. */
function isTracked(state: State, value: Value): boolean {
  const place = storageOf(value);
  const block = place && state.blocks.get(place.id);
  if (!block?.birth) return false;
  if (block.status === "empty") return value.kind === "handle" && !place?.isExternal && block.holder !== undefined;
  return block.status === "freed" || isOwned(block);
}

/** A view that growth could end, an allocator, or a pointer to one of several local variables. */
function isWorthTelling(value: Value): boolean {
  if (value.kind !== "pointer") return value.kind === "allocator";
  return value.takenAt !== undefined || (value.target.origin === "local" && !value.length);
}

function isStale(value: Value): boolean {
  return (value.kind === "pointer" || value.kind === "handle") && value.stale !== undefined;
}

/** What the path knows of the flags and modes that callers pass, as a rule as constants. */
export function switchesOf(run: Run, state: State): string[] {
  return run.switches.map((place) => {
    const fact = state.facts.get(place.id);
    return String(fact?.isTrue ?? fact?.tag ?? fact?.otherThan?.map((name) => `!${name}`).join() ?? "");
  });
}

function differInSwitches(run: Run, a: State, b: State): boolean {
  const theirs = switchesOf(run, b);
  return switchesOf(run, a).some((own, position) => own !== "" && theirs[position] !== "" && own !== theirs[position]);
}

function isPart(value: Value): boolean {
  return value.kind === "pointer" && value.extent === "part" && value.takenAt === undefined;
}
