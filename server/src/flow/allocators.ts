// What is known about an allocator: whether it is an arena, and whether it is surely not another.
import type { Birth } from "./block";
import { changed, UNTOUCHED } from "./block";
import type { Block } from "./block";
import { invalidateCopies } from "./invalidate";
import type { Place } from "./place";
import type { Run } from "./run";
import type { State } from "./state";
import type { Event, Value } from "./values";

/** The one thing that a name tells us. */
export function isArenaName(name: string): boolean {
  return name.toLowerCase().includes("arena");
}

/** Whether memory from it needs no release of its own. One whose origin is out of sight gets the benefit of doubt. */
export function isPool(allocator: Value | undefined): boolean {
  if (allocator?.kind === "allocator") return allocator.isPool;
  if (allocator?.kind === "either") return allocator.values.length < 2 || allocator.values.some(isPool);
  if (allocator?.kind !== "symbolic") return true;
  const { place } = allocator;
  if (place.isArena || isArenaName(place.step)) return true;
  return place.origin === "opaque" && (place.sources?.some(isPool) ?? true);
}

/** `x` is where the memory came from, and `y` what is now used on it. */
export function areProvablyDifferent(x: Value | undefined, y: Value | undefined): boolean {
  if (!x || !y || (y.kind === "allocator" && y.hasFallback)) return false;
  if (x.kind !== "allocator") return y.kind === "allocator" && areProvablyDifferent(y, x);
  const isMadeHere = typeof x.identity !== "string" && x.identity.origin === "heap";
  // State that this function made cannot be behind what the caller passed in.
  if (y.kind === "symbolic") return isMadeHere && y.place.origin === "parameter" && !y.place.isDerived;
  if (y.kind !== "allocator" || x.identity === y.identity) return false;
  if (typeof x.identity === "string" && typeof y.identity === "string") return true;
  const isOtherMadeHere = typeof y.identity !== "string" && y.identity.origin === "heap";
  return isMadeHere || isOtherMadeHere || x.isPool !== y.isPool;
}

/** Starts a block at `place`. */
export function allocate(run: Run, state: State, place: Place, birth: Birth, traits: Partial<Block>): void {
  const block: Block = changed(UNTOUCHED, { birth, ...traits });
  const isLive = block.status === "live";
  if (isLive) reuseBuffer(run, state, block.allocator);
  const isPooled = block.isPooled || (isLive && isPool(block.allocator));
  const allocated = isLive ? (block.allocated ?? birth.event) : undefined;
  state.blocks.set(place.id, changed(block, { isPooled, allocated, version: run.nextVersion() }));
  if (isLive) drawOn(run, state, block.allocator, birth.event);
}

/** An arena keeps its list of buffers in its handle, so an allocation leaves copies of that handle behind. */
export function drawOn(run: Run, state: State, allocator: Value | undefined, event: Event): void {
  run.hasOwnedBlocks ||= !isPool(allocator);
  if (allocator?.kind !== "allocator" || !allocator.isPool || typeof allocator.identity === "string") return;
  const pool = state.block(allocator.identity);
  if (pool.status === "empty" && pool.allocated) state.update(allocator.identity, { status: "live" });
  if (allocator.home) invalidateCopies(run, state, allocator.identity, allocator.home, event, allocator.takenAt);
}

/** Ends everything that was allocated from an arena or buffer allocator. */
export function releasePool(run: Run, state: State, pool: Place, event: Event): void {
  const members: Place[] = [];
  state.blocks.forEach(({ allocator, status }, id) => {
    if (status === "live" && allocator?.kind === "allocator" && allocator.isPool && allocator.identity === pool) {
      members.push(run.place(id));
    }
  });
  for (const place of members) {
    state.update(place, { status: "freed", release: { event, allocator: undefined, isWithPool: true } });
    run.hasFreedBlocks = true;
  }
}

/** The first allocation after a buffer allocator's `reset` takes the place of the earlier ones. */
function reuseBuffer(run: Run, state: State, allocator: Value | undefined): void {
  if (allocator?.kind !== "allocator" || typeof allocator.identity === "string") return;
  const { reset } = state.block(allocator.identity);
  if (!reset) return;
  releasePool(run, state, allocator.identity, reset);
  state.update(allocator.identity, { reset: undefined });
}
