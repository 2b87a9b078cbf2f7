// `free`, `destroy` and `deinit`: what they end, and the ways in which they can be wrong.
import { provenanceOf, reportStale, reportStaleHandle } from "./access";
import { areProvablyDifferent, isPool, releasePool } from "./allocators";
import type { Block, Release } from "./block";
import type { InvalidFree } from "./defects";
import { escape } from "./escape";
import { bufferOf, originsOf, targetOf } from "./memory";
import { POINTEE } from "./place";
import type { Place } from "./place";
import type { Run } from "./run";
import type { State } from "./state";
import type { Event, Pointer, Value } from "./values";

/** Frees a slice or pointer. */
export function releaseMemory(run: Run, state: State, value: Value, release: Release): void {
  const target = targetOf(value);
  if (!target) return escape(run, state, value);
  // An arena ignores what it cannot take back, so no `free` with it does harm.
  const isHarmless = release.allocator?.kind === "allocator" ? release.allocator.isPool : false;
  if (value.kind === "pointer" && !isHarmless) {
    if (value.stale) {
      run.leaks.excuse(state.block(target.storage));
      const { node } = release.event;
      return reportStale(
        run,
        state,
        value,
        (node.kind === "call" && !release.event.within ? node.args.at(-1) : undefined) ?? node,
        "use",
      );
    }
    const form = flawOf(state, value);
    if (form) return reportInvalid(run, state, target.storage, release.event, form, value.takenAt ?? target.node);
  }
  const isWhole = target === target.storage && target.origin !== "constant" && !target.isInFrame;
  if (!isWhole || (value.kind === "pointer" && value.extent === "part"))
    return giveUp(run, state, value, target.storage);
  if (value.kind === "symbolic") releaseOrigins(run, state, value.place, release);
  releaseBlock(run, state, target, release);
}

/** Runs `deinit` on a container, owner or arena. */
export function releaseHandle(run: Run, state: State, handle: Value, release: Release): void {
  const buffer = bufferOf(handle);
  if (!buffer) return escape(run, state, handle);
  if (handle.kind === "handle" && handle.stale) {
    reportStaleHandle(run, state, handle, release.event.node);
    return escape(run, state, handle);
  }
  if (state.block(buffer).isBorrowed && release.allocator && !isPool(release.allocator)) {
    return reportInvalid(run, state, buffer, release.event, "borrowed-buffer", state.block(buffer).birth?.event.node);
  }
  if (handle.kind === "symbolic") releaseOrigins(run, state, handle.place, release);
  releasePool(run, state, buffer, release.event);
  releaseBlock(run, state, buffer, release);
}

/** Reports a call that grows or frees a block with an allocator that is surely not the block's own. */
export function checkAllocator(
  run: Run,
  state: State,
  block: Block,
  allocator: Value | undefined,
  event: Event,
  form: "release" | "growth",
): boolean {
  if (block.status === "empty" || !areProvablyDifferent(block.allocator, allocator)) return true;
  run.leaks.excuse(block);
  const defect = { kind: "allocator-mismatch", node: event.node, event, form, trail: state.trail } as const;
  run.report({ ...defect, ...provenanceOf(block) }, block.birth?.event.node);
  return false;
}

function releaseBlock(run: Run, state: State, place: Place, release: Release): void {
  const block = state.block(place);
  run.leaks.noteReleased(block);
  if (block.status === "empty") return;
  if (!isSound(run, state, place, release)) return state.update(place, { isEscaped: true });
  // An arena's `free` seldom takes anything back, and code that uses one relies on that.
  if (block.birth ? block.isPooled : release.allocator?.kind === "allocator" && release.allocator.isPool) return;
  state.update(place, { status: "freed", release });
  run.hasFreedBlocks = true;
}

function isSound(run: Run, state: State, place: Place, release: Release): boolean {
  const block = state.block(place);
  const { event, shape } = release;
  if (!checkAllocator(run, state, block, release.allocator, event, "release")) return false;
  if (block.status === "freed" && block.release) {
    const first = block.release;
    run.report({
      kind: "double-free",
      node: event.node,
      first,
      second: event,
      trail: state.trail,
      ...provenanceOf(block),
    });
    return false;
  }
  const made = block.isPooled ? undefined : block.birth?.shape;
  if (!made || !shape) return true;
  const form =
    made.hasSentinel && !shape.hasSentinel ? "sentinel" : made.isAligned && !shape.isAligned ? "alignment" : undefined;
  if (form) reportInvalid(run, state, place, event, form, undefined);
  return form === undefined;
}

/** The value is one of several. None is surely freed now, but none may have been freed before. */
function releaseOrigins(run: Run, state: State, place: Place, release: Release): void {
  for (const origin of originsOf(state, place)) {
    const memory = release.isDeinit ? bufferOf(origin) : targetOf(origin);
    if (memory && isWalked(place)) {
      run.leaks.noteReleased(state.block(memory));
      if (
        memory.origin === "constant" &&
        origin.kind === "pointer" &&
        flawOf(state, origin) &&
        !isPool(release.allocator)
      ) {
        // Which elements are freed may hang on a flag that lies beside them, so only a plain element counts.
        if (place.isElement && state.trail?.node === place.node) {
          reportInvalid(run, state, memory, release.event, "literal", memory.node);
        }
      } else if (memory.origin === "heap" && memory === memory.storage) isSound(run, state, memory, release);
    }
    if (memory?.origin === "parameter") state.update(memory, { release });
  }
  if (!place.isDerived) return;
  // Only what is freed goes quiet: the memory that it points to in turn may still leak.
  for (const origin of originsOf(state, place)) {
    escape(run, state, origin);
    const memory = release.isDeinit ? bufferOf(origin) : targetOf(origin);
    if (memory?.origin !== "heap") continue;
    escape(run, state, { kind: "handle", buffer: memory.storage });
    run.handledElements.push(memory.storage);
  }
}

/** Whether the place lies in the element of a loop that visits all of them. */
function isWalked(place: Place): boolean {
  return place.object.isElement && place.object.step.startsWith("[each");
}

function flawOf(state: State, { target, extent, length }: Pointer): InvalidFree["form"] | undefined {
  if (length?.kind === "integer" && length.hi === 0) return undefined;
  if (target.origin === "constant") return "literal";
  if (target.isInFrame && target.origin === "local") return "stack";
  const block = state.block(target.storage);
  if (block.isPooled || block.status === "empty") return undefined;
  if (extent === "part") return "part";
  if (extent !== "items" || block.isFull) return undefined;
  return block.hasSpare || block.length.hi < block.capacity.lo ? "items" : undefined;
}

function reportInvalid(
  run: Run,
  state: State,
  storage: Place,
  event: Event,
  form: InvalidFree["form"],
  source: InvalidFree["source"],
): void {
  const block = state.block(storage);
  run.leaks.excuse(block);
  run.report({
    kind: "invalid-free",
    node: event.node,
    event,
    form,
    source,
    trail: state.trail,
    ...provenanceOf(block),
  });
  if (storage.origin === "heap" || storage.step === POINTEE) escape(run, state, { kind: "handle", buffer: storage });
}

function giveUp(run: Run, state: State, value: Value, storage: Place): void {
  escape(run, state, value);
  if (!storage.isInFrame) escape(run, state, { kind: "handle", buffer: storage });
}
