// Calls of std that make, adopt or resize memory.
import { isScalar } from "../semantics/types";
import { access } from "./access";
import { allocate, drawOn, isPool } from "./allocators";
import { NO_MEMORY, type Birth } from "./block";
import { handleAt, measureOf } from "./buffers";
import { addElement } from "./elements";
import { escape } from "./escape";
import { invalidatePointers } from "./invalidate";
import { capacityFor } from "./lengths";
import { everyElement, targetOf } from "./memory";
import { NATURAL, ZERO, sum } from "./ranges";
import { checkAllocator } from "./release";
import { StdCall, shapeOf } from "./std-call";
import { isStateful } from "./std-calls";
import { asPointer, store } from "./store";
import { UNKNOWN, either, integer } from "./values";
import type { Handle, Value } from "./values";

export function emptyHandle(call: Pick<StdCall, "run" | "state" | "event">, allocator?: Value, key = ""): Handle {
  const { run, state, event } = call;
  const buffer = run.site(event.node, "heap", key);
  allocate(run, state, buffer, { event, needs: "deinit" }, NO_MEMORY);
  run.hasCountedBuffers = true;
  return { kind: "handle", buffer, allocator };
}

export function ownedResult(call: StdCall, allocator = call.allocator): Value {
  const { run, state, node, event, resultType } = call;
  const target = run.site(node, "heap");
  const copied = call.argument("copied");
  const isDuplicate = copied !== undefined && call.callee.owner?.std.family === "allocator";
  const length = isDuplicate ? call.lengthOf("copied") : call.count;
  const needs = resultType.kind === "pointer" ? "free" : "deinit";
  const birth = { event, needs, size: call.argument("count"), shape: shapeOf(resultType) } as const;
  const isSlice = resultType.kind === "pointer" && resultType.size === "slice";
  const isTentative = isSlice && !resultType.hasSentinel;
  allocate(run, state, target, birth, isTentative && length.hi === 0 ? NO_MEMORY : { allocator, length, isTentative });
  const source = copied && resultType.kind === "pointer" && !isScalar(resultType.child) ? targetOf(copied) : undefined;
  if (source) {
    // `concat` copies the elements of its elements.
    const outer = everyElement(state, source);
    const inner = isDuplicate
      ? []
      : outer.flatMap((part) => [targetOf(part)].flatMap((place) => (place ? everyElement(state, place) : [])));
    addElement(run, state, target, either(isDuplicate ? outer : inner), node);
  }
  if (resultType.kind === "std" && isStateful(resultType.std.family))
    return { kind: "handle", buffer: target, allocator };
  if (resultType.kind !== "pointer") {
    state.blocks.set(target.id, undefined);
    return UNKNOWN;
  }
  return { kind: "pointer", target, extent: "whole", length: isSlice ? measureOf(state, target, "length") : undefined };
}

export function newContainer(call: StdCall): Value {
  const { run, state, row, event, allocator, resultType, count } = call;
  if (resultType.kind !== "std" || !isStateful(resultType.std.family)) return UNKNOWN;
  const handle = emptyHandle(call, allocator);
  if (call.argument("viewed") && resultType.std.family === "container") {
    const capacity = call.lengthOf("viewed");
    state.update(handle.buffer, { status: "live", isBorrowed: true, isPooled: true, capacity, room: Infinity });
  } else if (row.capacity && count.hi > 0) {
    const capacity =
      row.capacity === "total-precise" && resultType.std.name !== "HashMap"
        ? count
        : capacityFor(run, resultType, ZERO, count);
    const isPooled = isPool(allocator);
    // A hover promises no more room than is surely there.
    const room = run.options.effort && count.lo < count.hi ? Infinity : count.hi;
    state.update(handle.buffer, { status: "live", allocator, allocated: event, isPooled, capacity, room });
    drawOn(run, state, allocator, event);
  }
  return handle;
}

export function adopt(call: StdCall): Value {
  const { run, state, node, row, allocator } = call;
  const [adopted, adoptedNode] = [call.argument("adopted"), call.argumentNode("adopted")];
  if (!adopted || !adoptedNode) return UNKNOWN;
  const { target } = asPointer(run, state, adopted, adoptedNode);
  const type = run.typeOf(adoptedNode);
  if (type.kind === "pointer" && type.size === "one" && type.child.kind === "std") {
    const { buffer } = handleAt(run, state, target, adoptedNode);
    store(run, state, target, emptyHandle(call), node);
    return { kind: "handle", buffer, allocator };
  }
  const block = state.block(target);
  if (target !== target.storage || target.origin === "constant" || target.isInFrame) return UNKNOWN;
  const capacity = block.birth?.shape?.hasSentinel ? sum(block.length, { lo: 1, hi: 1 }) : block.length;
  const length = row.length === "=0" ? ZERO : block.length;
  const birth = block.birth && { ...block.birth, shape: undefined };
  target.isShared = true;
  state.update(target, { birth, capacity, length, isFull: row.length !== "=0", isTentative: false });
  return { kind: "handle", buffer: target, allocator };
}

/** `realloc` keeps the block and ends the old pointers to it, as a container's growth does. */
export function resize(call: StdCall, old: Value): Value {
  const { run, state, node, row, event, allocator, count } = call;
  if (old.kind === "pointer" && old.target.origin === "constant") return row.result ? ownedResult(call) : UNKNOWN;
  access(run, state, old, call.argumentNode("resized") ?? node);
  const target = targetOf(old);
  if (!target || target !== target.storage || target.isInFrame || target.isDerived || row.result !== "buffer") {
    if (row.result) escape(run, state, old);
    // Resized in place, any prefix or extension of the old slice may now be the whole.
    else if (target?.origin === "heap")
      state.update(target.storage, { length: NATURAL, birth: withoutSize(call, old), version: run.nextVersion() });
    return UNKNOWN;
  }
  const block = state.block(target);
  checkAllocator(run, state, block, allocator, event, "growth");
  target.isShared = true;
  if (!call.isOptional) invalidatePointers(run, state, target, { cause: "moved", event });
  const isFirst = block.status === "empty" || !block.birth;
  state.update(target, {
    ...(isFirst ? { status: "live", allocator, allocated: event, isPooled: isPool(allocator) } : {}),
    birth: block.birth && {
      ...block.birth,
      ...(isFirst ? { event } : {}),
      size: call.argument("count"),
      shape: undefined,
    },
    length: count,
    moved: event,
    needed: Infinity,
    version: run.nextVersion(),
  });
  run.hasMovedBuffers ||= target.origin === "parameter";
  drawOn(run, state, allocator, event);
  return { kind: "pointer", target, extent: "whole", length: integer(count) };
}

function withoutSize({ state }: StdCall, old: Value): Birth | undefined {
  const birth = old.kind === "pointer" ? state.block(old.target.storage).birth : undefined;
  return birth && { ...birth, size: UNKNOWN };
}
