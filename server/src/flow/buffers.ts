// What growing, emptying and viewing do to a container's buffer, whether std or a callee's summary asks for it.
import type { Node } from "../syntax/ast";
import { reportIfFreed, reportStaleHandle } from "./access";
import { drawOn, isPool } from "./allocators";
import { NO_MEMORY } from "./block";
import type { Block } from "./block";
import { escape } from "./escape";
import { invalidateCopies, invalidatePointers } from "./invalidate";
import { read, write } from "./memory";
import { BUFFER } from "./place";
import type { Place } from "./place";
import { NATURAL, ZERO, atLeast, negated, sum } from "./ranges";
import type { Range } from "./ranges";
import { checkAllocator } from "./release";
import type { Run } from "./run";
import type { State } from "./state";
import { identified } from "./store";
import { integer } from "./values";
import type { Event, Extent, Handle, Integer, Measure, Pointer, Value } from "./values";

export interface Growth {
  readonly event: Event;
  /** The change in length. */
  readonly added: Range;
  /** The room that it takes for the buffer to stay where it is. */
  readonly needed: number;
  /** Absent for a call that never allocates. */
  readonly allocator: Value | undefined;
  readonly mayMove: boolean;
  /** It allocates only by adding elements. */
  readonly isTentative: boolean;
  /** It leaves the capacity at exactly what was asked for. */
  readonly isPrecise: boolean;
  /** The capacity afterwards, for each capacity before and length after. Unknown if absent. */
  readonly capacityAfter?: (block: Block, length: Range) => Range;
}

/** The container at a place. One that we know nothing about gets a buffer that stands for its own. */
export function handleAt(run: Run, state: State, place: Place, node: Node): Handle {
  const stored = read(state, place);
  const handle = asHandle(stored);
  // What was written into its fields is released with it, in a way that no row describes.
  if (stored.kind === "struct") for (const field of stored.fields.values()) escape(run, state, field);
  // The numbers kept with a buffer are those of the copy that changed last.
  if (handle && !(handle.stale && run.options.effort)) return handle;
  escape(run, state, stored);
  const named = identified(run, state, { kind: "unknown" }, node);
  write(state, place, named);
  return asHandle(named) ?? { kind: "handle", buffer: place.child(BUFFER) };
}

export function asHandle(value: Value): Handle | undefined {
  if (value.kind === "handle") return value;
  if (value.kind === "struct") return value.base && asHandle(value.base);
  if (value.kind !== "symbolic") return undefined;
  return { kind: "handle", buffer: value.place.child(BUFFER), allocator: value.place.child("allocator").initial };
}

/** `home` is where the handle lies; a writer has none. */
export function grow(run: Run, state: State, handle: Handle, home: Place | undefined, growth: Growth): void {
  const { buffer } = handle;
  const { event, added, needed, allocator, mayMove } = growth;
  reportStaleHandle(run, state, handle, event.node);
  reportIfFreed(run, state, buffer, event.node, "use");
  const block = state.block(buffer);
  const allocates = allocator !== undefined && needed > block.room && block.status !== "freed";
  const isRight = !allocator || checkAllocator(run, state, block, allocator, event, "growth");
  if (allocates && mayMove) invalidatePointers(run, state, buffer, { cause: "moved", event });
  const length = atLeast(sum(block.length, added), ZERO);
  // Reserved room of an unknown size keeps pointers valid, but says nothing sure about the capacity.
  const mayGrow = run.options.effort ? allocator !== undefined : allocates;
  const changes: { -readonly [Key in keyof Block]?: Block[Key] } = {
    length,
    capacity: atLeast(
      mayGrow ? (growth.capacityAfter?.(block, length) ?? { ...block.capacity, hi: Infinity }) : block.capacity,
      { lo: length.lo, hi: 0 },
    ),
    room: block.room === Infinity ? Infinity : Math.max(0, block.room - Math.max(0, added.hi)),
    added: sum(block.added, added),
    isTentative: block.isTentative && added.lo >= 0,
    isFull: block.isFull && !allocates && added.lo >= 0,
    version: run.nextVersion(),
  };
  if (allocates) {
    const isFirst = block.status === "empty" || !block.birth;
    changes.status = "live";
    changes.needed = Math.max(block.needed, Math.max(0, block.added.hi) + needed);
    changes.isTentative = growth.isTentative && (block.status === "empty" || block.isTentative);
    changes.hasSpare = !growth.isPrecise;
    changes.isBorrowed = false;
    // A function that fills a list only when it finds it empty moves no element that its caller could point at.
    if (mayMove && (block.length.hi > 0 || block.birth || block.added.lo < 0)) changes.moved = event;
    if (isFirst && !(block.allocator && block.allocated)) {
      Object.assign(changes, { allocator, allocated: event, isPooled: isPool(allocator) || block.isBorrowed });
    }
    if (!isRight) changes.isEscaped = true;
    run.hasMovedBuffers ||= buffer.origin === "parameter" && mayMove;
  }
  if (run.options.effort) {
    const most = changes.capacity?.hi ?? Infinity;
    changes.length = { lo: length.lo, hi: Math.max(length.lo, Math.min(length.hi, most)) };
    changes.isTentative = false;
  }
  state.update(buffer, changes);
  if (allocates) drawOn(run, state, allocator, event);
  if (home && (added.hi > 0 || allocates)) leaveCopiesBehind(run, state, handle, home, event);
}

/** The buffer has been freed or handed to a new owner, and the container is empty and usable. */
export function empty(run: Run, state: State, handle: Handle, event: Event, cause: "freed" | "moved"): void {
  const { buffer } = handle;
  const block = state.block(buffer);
  if (block.status !== "empty") invalidatePointers(run, state, buffer, { cause, event });
  run.leaks.noteReleased(block);
  const added = block.birth ? ZERO : negated(NATURAL);
  const forgotten = { allocator: undefined, allocated: undefined, isPooled: false, isFull: false, hasSpare: false };
  state.update(buffer, { ...NO_MEMORY, ...forgotten, emptied: event, added, version: run.nextVersion() });
}

export function viewOf(state: State, { buffer, stale }: Handle, extent: Extent, takenAt: Node): Pointer {
  buffer.isShared = true;
  buffer.isOfContainer = true;
  const length = measureOf(state, buffer, extent === "allocated" ? "capacity" : "length");
  return { kind: "pointer", target: buffer, extent, length, takenAt, stale };
}

export function measureOf(state: State, buffer: Place, of: Measure["of"]): Integer {
  buffer.isShared = true;
  const block = state.block(buffer);
  return integer(block[of], { of, buffer, version: block.version, short: 0 });
}

/** A call that was handed a writer may write any amount through it. */
export function writeThrough(run: Run, state: State, writer: Pointer, event: Event, growth?: Partial<Growth>): void {
  const { target: buffer, allocator } = writer;
  const anyAmount = { added: NATURAL, needed: Infinity, mayMove: true, isTentative: true, isPrecise: false };
  grow(run, state, { kind: "handle", buffer }, undefined, { ...anyAmount, event, allocator, ...growth });
}

function leaveCopiesBehind(run: Run, state: State, handle: Handle, home: Place, event: Event): void {
  const { buffer } = handle;
  invalidateCopies(run, state, buffer, home, event);
  const original = buffer.step === BUFFER ? buffer.parent : undefined;
  if (!original || original === home || home.origin !== "local" || !home.isInFrame) return;
  if (original.origin !== "parameter" && !original.inElement) return;
  write(state, home, { ...handle, stale: undefined });
  if (!state.block(buffer).grownAsCopy) state.update(buffer, { grownAsCopy: event });
}
