// What a callee's summary says it did to the caller's buffers.
import { isPool, releasePool } from "./allocators";
import { isVolatile } from "./block";
import type { Block } from "./block";
import { asHandle, empty, grow } from "./buffers";
import { doubtElements } from "./elements";
import { escape } from "./escape";
import { invalidatePointers, invalidateCopies } from "./invalidate";
import { BUFFER } from "./place";
import type { Place } from "./place";
import { ANY, NATURAL, overlap } from "./ranges";
import type { Run } from "./run";
import type { State } from "./state";
import { Translation } from "./translation";
import { UNKNOWN } from "./values";

export function changeBuffer(run: Run, state: State, translation: Translation, place: Place, block: Block): void {
  if (place !== place.storage || !place.parent || (block.version === 0 && !block.emptied)) return;
  const buffer = translation.place(place);
  if (!buffer || buffer !== buffer.storage || buffer.isInFrame || buffer.origin === "constant") {
    if (buffer && buffer.origin !== "constant") doubtElements(run, state, buffer);
    return;
  }
  // Nobody can ask about a buffer that has no name and no pointer into it.
  if ((buffer.origin === "opaque" || buffer.inElement) && !buffer.isShared && !buffer.isDerived && !block.emptied)
    return;
  const isContainer = place.step === BUFFER;
  const isCounted = buffer.indirections <= 2 && block.added.hi < Infinity;
  if (
    isContainer &&
    block.moved &&
    !block.emptied &&
    buffer.origin !== "heap" &&
    !isCounted &&
    growUncounted(run, state, translation, place, buffer, block)
  )
    return;
  const event = translation.event(place);
  const handle = (isContainer ? asHandle(translation.initial(place.parent)) : undefined) ?? { kind: "handle", buffer };
  if (block.emptied && block.version === 0) return releasePool(run, state, buffer, event);
  if (block.emptied && (block.status === "empty" || block.length.hi === 0)) {
    for (const element of state.block(buffer).elements) escape(run, state, element);
    return empty(run, state, handle, event, block.release ? "freed" : "moved");
  }
  const before = state.block(buffer);
  if (!isContainer && !block.allocated) return doubtElements(run, state, buffer);
  if (!isContainer) buffer.isShared = true;
  grow(run, state, handle, isContainer ? translation.place(place.parent) : undefined, {
    event,
    added: isContainer ? block.added : { lo: -Infinity, hi: Infinity },
    needed: block.needed,
    allocator:
      (block.allocated ?? block.moved)
        ? block.allocator
          ? translation.value(block.allocator, state)
          : UNKNOWN
        : undefined,
    mayMove: block.moved !== undefined,
    isTentative: block.added.lo >= 0 && block.added.hi > 0 && block.room === 0,
    isPrecise: !block.hasSpare,
  });
  const grown = state.block(buffer);
  // Room that the callee reserved and then went on to use says nothing about what is left.
  const reserved = block.room < Infinity || block.added.hi === 0 ? block.room : 0;
  state.update(buffer, {
    length: overlap(grown.length, block.length) ?? (block.added.lo === block.added.hi ? grown.length : NATURAL),
    capacity: block.moved && block.added.lo < 0 ? NATURAL : grown.capacity,
    room: block.isFull ? 0 : Math.max(grown.room, reserved),
    hasPlainElements: true,
    isFull: block.isFull || grown.isFull,
    isPooled: grown.isPooled || (block.isPooled && before.status === "empty"),
    birth:
      before.status === "empty" && grown.birth?.needs === "free"
        ? { ...grown.birth, event, isStored: true }
        : grown.birth,
  });
  if (block.added.lo < 0 || block.emptied) doubtElements(run, state, buffer);
}

/** The quick way for the common case: a large program's every call may grow dozens of lists that nobody here looks at. */
function growUncounted(
  run: Run,
  state: State,
  translation: Translation,
  place: Place,
  buffer: Place,
  block: Block,
): boolean {
  const before = state.block(buffer);
  const isAtHome = buffer.parent === (place.parent && translation.place(place.parent));
  if (before.status !== "live" || before.room > 0 || !isAtHome) return false;
  if (!buffer.isShared && isVolatile(before)) return true;
  const event = translation.event(place);
  const allocator = before.allocator ?? (block.allocator && translation.value(block.allocator, state));
  if (allocator?.kind === "allocator" && allocator.home?.isInFrame) return false;
  invalidatePointers(run, state, buffer, { cause: "moved", event });
  if (buffer.parent) invalidateCopies(run, state, buffer, buffer.parent, event);
  run.hasMovedBuffers ||= buffer.origin === "parameter";
  state.update(buffer, {
    allocator,
    allocated: before.allocated ?? event,
    isPooled: before.allocated ? before.isPooled : block.isPooled || isPool(allocator),
    moved: event,
    length: NATURAL,
    capacity: NATURAL,
    added: ANY,
    needed: Infinity,
    hasSpare: true,
    isFull: false,
    version: run.nextVersion(),
  });
  if (block.added.lo < 0 && before.elements.length > 0) doubtElements(run, state, buffer);
  return true;
}
