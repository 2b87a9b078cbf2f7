// Calls that add to a container or set its length.
import { isMap } from "util/types";
import { isScalar } from "../semantics/types";
import { access } from "./access";
import { allocate } from "./allocators";
import { NO_MEMORY } from "./block";
import type { Block } from "./block";
import { asHandle, grow } from "./buffers";
import { insert, type Receiver } from "./container-calls";
import { doubtElements } from "./elements";
import { escape } from "./escape";
import { capacityFor, judge, lengthChange } from "./lengths";
import { everyElement, read } from "./memory";
import type { Place } from "./place";
import { NATURAL, ONE, ZERO, atLeast, isExact, negated, sum } from "./ranges";
import type { Range } from "./ranges";
import { StdCall } from "./std-call";
import * as values from "./values";
import { UNKNOWN, either } from "./values";
import type { Value } from "./values";

export function add(call: StdCall, container: Receiver, stores: boolean): void {
  const { run, state, node, row, event, count } = call;
  const { handle, home, type } = container;
  const { buffer } = handle;
  const block = state.block(buffer);
  const added = stores ? lengthChange(row, block, count, call.lengthOf("elements")) : ZERO;
  const isReserve = row.buffer === "reserve";
  const allocates = isReserve || row.buffer === "grow";
  const wanted = roomWanted(call, block, added);
  if (row.buffer === "assume")
    judge(run, state, buffer, node, "no-room", block.length.lo + added.lo > block.capacity.hi);
  // An uncounted reservation covers the appends that follow it, but not a further reservation.
  if (isReserve && block.room === Infinity && !block.isBorrowed) state.update(buffer, { room: 0 });
  const isPrecise = row.capacity === "total-precise" || row.capacity === "=count";
  const source = call.argument("elements");
  state.push(source ?? UNKNOWN);
  grow(run, state, handle, home, {
    event,
    added,
    needed: wanted.hi,
    allocator: allocates ? (container.allocator ?? UNKNOWN) : undefined,
    mayMove: !type.std.neverMoves,
    isTentative: !isReserve,
    isPrecise,
    capacityAfter({ capacity, length }, after) {
      if (row.capacity === "=count") return count;
      const total = row.capacity === "unused" ? sum(length, count) : row.capacity ? count : after;
      return isPrecise ? atLeast(capacity, total) : capacityFor(run, type, capacity, total);
    },
  });
  const sourceNow = state.pop();
  if (sourceNow !== source && source) access(run, state, sourceNow, call.argumentNode("elements") ?? node, "argument");
  else if (source?.kind === "symbolic") access(run, state, source, node);
  if (row.length === "=count") state.update(buffer, { length: count });
  if (row.length === "+0..1") state.update(buffer, { length: atLeast(state.block(buffer).length, { lo: 1, hi: 1 }) });
  if (isReserve) {
    const room = isExact(wanted) ? wanted.lo : Infinity;
    state.update(buffer, { room: Math.max(block.room, room) });
    run.hasCountedBuffers = true;
  }
  if (row.length === "replace") doubtElements(run, state, buffer);
  if (stores) insert(call, container);
  else escape(run, state, call.argument("element") ?? UNKNOWN);
}

/** The free slots that a growing or reserving call asks for. `added` is its change in length. */
export function roomWanted({ row, count }: StdCall, block: Block, added: Range): Range {
  if (row.buffer !== "reserve") return atLeast(added, row.length === "+0..1" ? ONE : ZERO);
  return row.capacity === "unused" ? count : sum(count, negated(block.length));
}

/** Whether a `Bounded` call finds room, where a counting run can tell. */
export function fitsBounded(call: StdCall): boolean | undefined {
  const { run, state, row, receiver } = call;
  if (!run.options.effort || row.buffer !== "bounded" || receiver?.kind !== "pointer") return undefined;
  const handle = asHandle(read(state, receiver.target));
  if (!handle || handle.stale) return undefined;
  const block = state.block(handle.buffer);
  const length = sum(block.length, lengthChange(row, block, call.count, call.lengthOf("elements")));
  return length.hi <= block.capacity.lo ? true : length.lo > block.capacity.hi ? false : undefined;
}

export function setLength(call: StdCall, buffer: Place): void {
  const { run, state, row, count } = call;
  const block = state.block(buffer);
  const added = lengthChange(row, block, count, NATURAL);
  const length =
    row.length === "=count"
      ? count
      : row.length === "=0"
        ? ZERO
        : row.length === "=capacity"
          ? block.capacity
          : atLeast(sum(block.length, added), ZERO);
  const isFull = row.length === "=capacity" || row.capacity === "=length";
  const room = block.room + (block.room > 0 || (block.birth && !block.hasSpare) ? Math.max(0, -added.hi) : 0);
  // What a list held before, it has room for again; how much that is, only a reservation can say.
  const roomAfter = isFull ? 0 : row.length === "-1" ? room + (room === block.room ? 1 : 0) : room;
  state.update(buffer, {
    length,
    isFull,
    room: roomAfter,
    added: sum(block.added, added),
    isTentative: false,
    version: run.nextVersion(),
  });
}

export function clone(call: StdCall, { handle, allocator, type }: Receiver): Value {
  const { run, state, node, row, event } = call;
  const { length, capacity, status } = state.block(handle.buffer);
  const buffer = run.site(node, "heap");
  const elements =
    isScalar(type.element) && !isMap(type) ? [] : [either(everyElement(state, handle.buffer))].filter(values.mayPoint);
  const regrown = row.capacity && run.options.effort ? capacityFor(run, type, ZERO, length) : NATURAL;
  const traits = { allocator, length, capacity: type.std.name === "ArrayList" ? capacity : regrown, elements };
  allocate(run, state, buffer, { event, needs: "deinit" }, status === "empty" ? NO_MEMORY : traits);
  return { kind: "handle", buffer, allocator };
}
