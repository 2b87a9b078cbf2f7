// `free`, `destroy` and `deinit`: what they end, and the ways in which they can be wrong.
import { remembered } from "../project/memo";
import type { Node } from "../syntax/ast";
import { walk } from "../syntax/walk";
import { isReallocated, provenanceOf, reportStale, reportStaleHandle } from "./access";
import { areProvablyDifferent, isPool, releasePool } from "./allocators";
import type { Block, Release } from "./block";
import type { InvalidFree } from "./defects";
import { escape, escapeContents } from "./escape";
import { bufferOf, flattened, originsOf, targetOf, write } from "./memory";
import { POINTEE } from "./place";
import type { Place } from "./place";
import type { Run } from "./run";
import type { State } from "./state";
import { forEachLeaf, storageOf, type Event, type Handle, type Pointer, type Value } from "./values";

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
      if (isReallocated(value)) {
        return reportDoubleFree(
          run,
          state,
          value.target,
          { event: value.stale.event, allocator: undefined },
          release.event,
        );
      }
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
  // A slice that was put together again from its pointer has whatever shape the program gave it.
  releaseBlock(
    run,
    state,
    target,
    value.kind === "pointer" && value.extent !== "whole" ? { ...release, shape: undefined } : release,
  );
}

/** Runs `deinit` on a container, owner or arena. */
export function releaseHandle(run: Run, state: State, handle: Value, release: Release): void {
  const buffer = bufferOf(handle);
  if (!buffer) return escape(run, state, handle);
  if (handle.kind === "handle" && handle.stale?.cause === "freed") {
    return reportDoubleFree(run, state, buffer, { event: handle.stale.event, allocator: undefined }, release.event);
  }
  if (handle.kind === "handle" && handle.stale) {
    // A copy from before the first allocation holds nothing, and the copy that grew has been released.
    const { status, allocated } = state.block(buffer);
    if (status === "freed" && allocated?.node === handle.stale.event.node) return;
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
    reportDoubleFree(run, state, place, block.release, event);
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
export function releaseOrigins(run: Run, state: State, place: Place, release: Release): void {
  const isOfEvery = release.isOfEvery === true && place.object.step.startsWith("[each");
  const { literal } = state.block(place.object.parent ?? place);
  if (isOfEvery && place.isElement && literal && !isPool(release.allocator)) {
    reportInvalid(run, state, run.site(literal, "constant"), release.event, "literal", literal);
  }
  for (const origin of flattened(originsOf(state, place))) {
    const memory = release.isDeinit ? bufferOf(origin) : targetOf(origin);
    if (memory && isOfEvery) {
      run.leaks.noteReleased(state.block(memory));
      if (origin.kind === "handle") reportStaleHandle(run, state, origin, release.event.node);
      const isThisLoops = state.block(memory).release?.event.node === release.event.node;
      if (memory.origin === "heap" && memory === memory.storage && isSurelyAmong(state, place, memory)) {
        if (!isThisLoops) releaseBlock(run, state, memory, release);
        run.handledElements.push(memory);
        if (state.block(memory).status === "freed") {
          escapeContents(run, state, memory);
          continue;
        }
      }
    }
    if (memory?.origin === "parameter") state.update(memory, { release });
    escape(run, state, origin);
    if (memory?.origin !== "heap") continue;
    escape(run, state, { kind: "handle", buffer: memory.storage });
    run.handledElements.push(memory.storage);
  }
}

/** An element's candidates are those of all paths, so this path has to say that the block is in the container. */
function isSurelyAmong(state: State, { object }: Place, memory: Place): boolean {
  let found = false;
  for (const element of object.parent ? state.block(object.parent).elements : []) {
    forEachLeaf(element, (leaf) => (found ||= storageOf(leaf) === memory));
  }
  return found;
}

/** Whether each pass of the loop around the call reaches it. Unwrapping an optional spares nothing that is there. */
export function isOnEveryPass(call: Node): boolean {
  return remembered(onEveryPass, call, () => isUnconditional(call));
}

const onEveryPass = new WeakMap<Node, boolean>();

function isUnconditional(call: Node): boolean {
  const path: Node[] = [];
  let scope: Node | undefined = call;
  for (; scope && scope.kind !== "function" && scope.kind !== "for" && scope.kind !== "while"; scope = scope.parent)
    path.push(scope);
  if (scope?.kind === "function")
    return path.every((node) => node.kind !== "case" && (node.kind !== "if" || node.capture));
  return path.every((node, position) => {
    if (node.kind === "block") return node.statements.every((each) => each === path[position - 1] || !mayLeave(each));
    return node.kind !== "case" && (node.kind !== "if" || node.capture);
  });
}

function flawOf(state: State, { target, extent, length }: Pointer): InvalidFree["form"] | undefined {
  if (length?.kind === "integer" && length.hi === 0) return undefined;
  if (target.origin === "constant") return "literal";
  if (target.isInFrame && target.origin === "local") return "stack";
  const block = state.block(target.storage);
  if (block.isPooled || block.status === "empty") return undefined;
  if (extent === "part" || (target.isElement && target.storage.isOfContainer)) return "part";
  if (extent !== "items" || block.isFull) return undefined;
  return block.hasSpare || block.length.hi < block.capacity.lo ? "items" : undefined;
}

export function reportInvalid(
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

function reportDoubleFree(run: Run, state: State, place: Place, first: Release, second: Event): void {
  if (run.hasReported("use-after-free", first.event.node)) return;
  run.report({
    kind: "double-free",
    node: second.node,
    first,
    second,
    trail: state.trail,
    ...provenanceOf(state.block(place)),
  });
}

function mayLeave(statement: Node): boolean {
  let found = false;
  walk(statement, (node) => !(found ||= node.kind === "jump"));
  return found;
}

/** An unmanaged `deinit` leaves its container undefined. With no buffer to mark as freed, the handle itself is marked. */
export function markUndefined(state: State, home: Place, handle: Handle, event: Event): void {
  if (state.block(handle.buffer).status !== "empty" || !home.isInFrame) return;
  write(state, home, { ...handle, stale: { cause: "freed", event } });
}
