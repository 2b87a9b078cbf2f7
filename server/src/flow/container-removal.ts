// Calls that take elements, or the whole buffer, out of a container.
import { isMap } from "util/types";
import { deferAround } from "../semantics/jumps";
import { isScalar } from "../semantics/types";
import type { Call, Node } from "../syntax/ast";
import { reportStaleHandle } from "./access";
import { allocate } from "./allocators";
import { NO_MEMORY } from "./block";
import { empty, measureOf } from "./buffers";
import { rangeOf } from "./conditions";
import { setLength } from "./container-growth";
import { doubtElements, dropElement, dropElements, holdsOnlyReferences } from "./elements";
import { derive, escape } from "./escape";
import { invalidatePointers } from "./invalidate";
import { everyElement } from "./memory";
import { ANY_ELEMENT, pathInSelf } from "./place";
import type { Place } from "./place";
import { ZERO, atLeast, isExact } from "./ranges";
import { checkAllocator } from "./release";
import type { State } from "./state";
import { StdCall, shapeOf } from "./std-call";
import { NULL, UNKNOWN, either, mayPoint } from "./values";
import type { Pointer, Value } from "./values";
import type { Receiver } from "./container-calls";
import { store } from "./store";
import { isWithin } from "../semantics/scopes";
import { emptyHandle } from "./std-allocations";

export function remove(call: StdCall, container: Receiver): Value | undefined {
  const { run, state, node, row, event } = call;
  const { handle, type } = container;
  const { buffer } = handle;
  reportStaleHandle(run, state, handle, node);
  const before = everyElement(state, buffer);
  const isDiscarded = row.result !== "removed" || isResultDiscarded(node);
  const isClear = row.length === "=0" || (row.length === "=count" && call.count.hi === 0);
  if (isDiscarded) noteDrop(call, buffer);
  if (row.buffer === "shrink") {
    checkAllocator(run, state, state.block(buffer), call.allocator, event, "growth");
    invalidatePointers(run, state, buffer, { cause: "moved", event });
    run.hasMovedBuffers ||= buffer.origin === "parameter";
  } else invalidatePointers(run, state, buffer, { cause: "removed", event }, (pointer) => isRemoved(call, pointer));
  if (isClear && buffer.origin === "heap") dropElements(run, state, buffer, node);
  else if (isDiscarded && row.length === "-1" && holdsOnlyReferences(run, state, buffer))
    dropElement(run, state, buffer, node, !row.shifts);
  else doubtElements(run, state, buffer);
  setLength(call, buffer);
  if (row.buffer === "shrink") {
    const { length } = state.block(buffer);
    const capacity = row.capacity === "=length" ? length : { lo: length.lo, hi: Infinity };
    state.update(buffer, { capacity, room: 0, hasSpare: false, moved: event, needed: Infinity });
    if (length.hi === 0 && row.capacity === "=length") state.update(buffer, NO_MEMORY);
  }
  if (row.result !== "removed") return undefined;
  const removed = run.site(node, "opaque", "removed");
  if (!isScalar(type.element) || isMap(type)) derive(run, state, removed, before);
  state.facts.set(removed.id, row.length === "-1" ? { isNull: false } : undefined);
  return removed.initial;
}

export function handOver(call: StdCall, { handle, home, allocator }: Receiver): Value {
  const { run, state, node, row, event, resultType } = call;
  reportStaleHandle(run, state, handle, node);
  // `promote` and `toManaged` leave the old handle as it was, so what they give is a copy.
  if (row.length === "unknown") {
    handle.buffer.isShared = true;
    return { ...handle, allocator };
  }
  const { buffer } = handle;
  const block = state.block(buffer);
  if (resultType.kind === "std" && resultType.std.family === "container") {
    // The buffer stays where it is, so pointers into it stay good.
    if (block.birth) state.update(buffer, { birth: { event, needs: "deinit" }, holder: undefined });
    store(run, state, home, emptyHandle(call, handle.allocator, "/rest"), node);
    return { kind: "handle", buffer, allocator };
  }
  const isRight = checkAllocator(run, state, block, call.allocator, event, "growth");
  const target = run.site(node, "heap");
  const isSlice = resultType.kind === "pointer";
  const shape = shapeOf(resultType);
  const inherited = buffer.origin === "heap" ? block.elements : [either(everyElement(state, buffer))].filter(mayPoint);
  const isEmpty = (block.status === "empty" || (isSlice && block.length.hi === 0)) && !shape?.hasSentinel;
  const traits = {
    allocator: call.allocator ?? block.allocator ?? allocator,
    isPooled: block.isPooled && block.status === "live",
    isEscaped: !isRight || !(isSlice || resultType.kind === "std"),
    isTentative: isSlice ? !shape?.hasSentinel : block.isTentative,
    length: block.length,
    capacity: isSlice ? block.length : block.capacity,
    hasSpare: !isSlice && block.hasSpare,
    elements: inherited,
  };
  empty(run, state, handle, event, "moved");
  if (buffer.origin === "parameter") state.update(buffer.child(ANY_ELEMENT), { version: run.nextVersion() });
  allocate(run, state, target, { event, needs: isSlice ? "free" : "deinit", shape }, isEmpty ? NO_MEMORY : traits);
  if (isSlice) return { kind: "pointer", target, extent: "whole", length: measureOf(state, target, "length") };
  escape(run, state, { kind: "handle", buffer: target });
  return UNKNOWN;
}

/** Returns whether the path goes on with an element to take. */
export function forkIfEmpty({ state, run }: StdCall, buffer: Place, results: State[]): boolean {
  const block = state.block(buffer);
  if (block.length.lo > 0) return true;
  const drained = block.length.hi === 0 ? state : state.fork();
  for (const element of block.elements) escape(run, drained, element);
  drained.update(buffer, { length: ZERO, elements: [] });
  results.push(drained.push(NULL));
  if (drained !== state) state.update(buffer, { length: atLeast(block.length, { lo: 1, hi: 1 }) });
  return drained !== state;
}

/** Notes that a method lets elements of its own type's container go, unless it has seen to them first. */
export function noteDrop({ run, state, node, callee }: StdCall, buffer: Place): void {
  if (buffer.root !== run.parameters[0] || buffer.inElement || !callee.receiver || deferAround(node)) return;
  if (state.block(buffer).length.hi === 0) return;
  run.drops.push({ call: node, receiver: callee.receiver, path: pathInSelf(buffer) });
}

/** Whether the removal surely ends or replaces the element that the pointer is to, or cuts short a walk over it. */
function isRemoved(call: StdCall, { index, target, length, takenAt }: Pointer): boolean {
  const { state, row } = call;
  if (row.length === "=0") return length?.kind !== "integer" || length.hi > 0;
  // A `for` has read the length once, and runs on into the slot that a removal vacates.
  if (length && row.length === "-1" && isWalkedAround(call.node, takenAt)) return true;
  const removedAt = call.argument("index") ?? (row.length === "-0..1" ? call.args[0] : undefined);
  if (!target.inElement || !index) return false;
  if (!removedAt) return row.length === "-1" && index.kind === "integer" && index.measure?.short === 1;
  const [own, removed] = [rangeOf(state, index), rangeOf(state, removedAt)];
  return (
    (index === removedAt && index.kind === "symbolic") ||
    (isExact(own) && isExact(removed) && (own.lo === removed.lo || (row.cost === "O(n)" && own.lo > removed.lo)))
  );
}

function isResultDiscarded({ parent }: Call): boolean {
  const user = parent?.kind === "unary" && parent.operator === ".?" ? parent.parent : parent;
  return user?.kind === "assign" && user.target.kind === "identifier" && user.target.name === "_";
}

function isWalkedAround(node: Node, view: Node | undefined): boolean {
  const loop = view?.parent;
  return loop?.kind === "for" && isWithin(node, loop.body);
}
