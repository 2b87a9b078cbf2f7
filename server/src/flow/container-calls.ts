// Methods of std's containers, owners and allocator states, run from their rows.
import type { Row, TypeSpec } from "../model/rows";
import { isScalar } from "../semantics/types";
import type { StdInstance } from "../semantics/types";
import { access, reportIfFreed, reportStaleHandle } from "./access";
import { drawOn, isPool, releasePool } from "./allocators";
import { isOwned } from "./block";
import { empty, handleAt, measureOf, viewOf, writeThrough } from "./buffers";
import { rangeOf } from "./conditions";
import { add, setLength, clone } from "./container-growth";
import { forkIfEmpty, remove, noteDrop, handOver } from "./container-removal";
import { addElement, doubtElements, eachElement, elementAt, growOrigins } from "./elements";
import { derive, escape } from "./escape";
import { forgetAliases } from "./forgetting";
import { judge, lengthChange } from "./lengths";
import { everyElement, read, targetOf } from "./memory";
import type { Place } from "./place";
import { NATURAL } from "./ranges";
import { checkAllocator, isOnEveryPass, markUndefined, releaseHandle, reportInvalid } from "./release";
import type { State } from "./state";
import { ownedResult } from "./std-allocations";
import { StdCall } from "./std-call";
import { asPointer, load } from "./store";
import { FALSE, TRUE, UNKNOWN, VOID, either, forEachLeaf, integer, mayPoint, storageOf, struct } from "./values";
import type { Handle, Pointer, Value } from "./values";

export interface Receiver {
  readonly handle: Handle;
  readonly home: Place;
  readonly type: StdInstance;
  readonly allocator: Value | undefined;
}

export function callContainerMethod(call: StdCall, results: State[]): void {
  const { run, state, node, row, callee } = call;
  if (!callee.owner || !call.receiver) return;
  const home = asPointer(run, state, call.receiver, node).target;
  const handle = handleAt(run, state, home, node);
  const container = { handle, home, type: callee.owner, allocator: call.allocator ?? handle.allocator };
  if (row.buffer ?? row.length) forgetAliases(run, state, handle.buffer, home, call.event);
  const { length } = state.block(handle.buffer);
  if (row.buffer !== "release") reportIfFreed(run, state, handle.buffer, callee.receiver ?? node, "use");
  const index = call.argument("index");
  if (index && row.shifts && callee.owner.std.name === "ArrayList") {
    // An insertion may stand just past the last element; a removal may not.
    judge(
      run,
      state,
      handle.buffer,
      node,
      "index",
      rangeOf(state, index).lo >= length.hi + (row.length === "-1" ? 0 : 1),
    );
  } else if (row.length === "-1" || row.result === "element") {
    const isUnwrapped = !call.isOptional || (node.parent?.kind === "unary" && node.parent.operator === ".?");
    if (isUnwrapped && callee.owner.std.name === "ArrayList")
      judge(run, state, handle.buffer, node, "empty", length.hi === 0);
    if (call.isOptional && row.length === "-1" && !isUnwrapped && !forkIfEmpty(call, handle.buffer, results)) return;
  }
  if (
    (row.result === "entry" || row.result === "removed") &&
    row.length === "+0..1" &&
    length.hi > 0 &&
    ownsKey(call)
  ) {
    // The key is stored only if it was not there.
    const found = new StdCall(run, state.fork(), node, callee, call.receiver, call.args);
    add(found, container, false);
    results.push(found.state.push(resultOf(found, container, TRUE)));
    add(call, container, true);
    return void results.push(state.push(resultOf(call, container, FALSE)));
  }
  results.push(state.push(change(call, container) ?? resultOf(call, container, length.hi === 0 ? FALSE : UNKNOWN)));
}

/** A row's result that is an element, a pointer to one or a narrower view, of a container or of a view of one. */
export function elementResult(call: StdCall, all: Pointer, found: Value = UNKNOWN): Value {
  const { run, state, node, row, callee } = call;
  const column = columnOf(call) ?? all.column;
  const view = { ...all, column, takenAt: all.takenAt && (callee.owner?.std.family === "view" ? all.takenAt : node) };
  const isWalk = callee.owner?.std.family === "view" && call.isOptional;
  const element = (): Pointer =>
    isWalk ? eachElement(run, state, view, node) : elementAt(run, state, view, call.argument("index"), node);
  switch (row.result) {
    case "items":
    case "allocated":
      return { ...view, extent: row.result };
    case "part":
    case "spare":
      return { ...view, extent: "unknown", length: row.length ? integer(call.count) : UNKNOWN };
    case "element-pointer":
      return { ...element(), mayBeNull: call.isOptional, ...(column && !isWalk ? { index: call.args[0] } : {}) };
    case "element":
      return load(run, state, element().target, node);
    case "entry": {
      const slot = element();
      const part = (name: string): Pointer => ({ ...slot, target: slot.target.child(name) });
      const fields = new Map<string, Value>([
        ["key_ptr", part("key")],
        ["value_ptr", part("value")],
        ["found_existing", found],
      ]);
      return struct(fields, undefined, call.isOptional ? run.site(node, "opaque").initial : undefined);
    }
    default:
      return row.returns === "integer" ? integer(NATURAL) : row.returns === "void" ? VOID : UNKNOWN;
  }
}

/** A writer that is kept or passed on may be written to out of sight. */
export function writerOf(
  call: Pick<StdCall, "run" | "state" | "event">,
  handle: Handle,
  allocator: Value | undefined,
): Pointer {
  const { run, state, event } = call;
  const writer: Pointer = { kind: "pointer", target: handle.buffer, extent: "writer", allocator: allocator ?? UNKNOWN };
  const { parent } = event.node;
  if (parent?.kind !== "field-access") writeThrough(run, state, writer, event, { mayMove: false });
  return writer;
}

function ownsKey(call: StdCall): boolean {
  const [key, node] = [call.argument("key"), call.argumentNode("key")];
  return key !== undefined && node !== undefined && mayPoint(key) && !isScalar(call.run.typeOf(node));
}

/** Applies the row's effect on the buffer. Returns the result where that must be worked out along the way. */
function change(call: StdCall, container: Receiver): Value | undefined {
  const { run, state, row, event } = call;
  const { handle, home, allocator } = container;
  switch (row.buffer) {
    case "grow":
    case "reserve":
    case "assume":
    case "bounded":
      checkBorrowedBuffer(call, container);
      addWhileReading(call, container);
      noteGrowth(call, container);
      return undefined;
    case "remove":
    case "shrink":
      return remove(call, container);
    case "reorder":
      doubtElements(run, state, handle.buffer);
      return undefined;
    case "clear":
      reportStaleHandle(run, state, handle, call.node);
      noteDrop(call, handle.buffer);
      checkAllocator(run, state, state.block(handle.buffer), call.allocator, event, "release");
      // A fixed buffer stays where it is, and what lies in it stays readable until the next allocation.
      if (container.type.std.family === "fixed-buffer") return void state.update(handle.buffer, { reset: event });
      releasePool(run, state, handle.buffer, event);
      if (container.type.std.family === "container") empty(run, state, handle, event, "freed");
      else {
        const freesAll =
          call.args.some((mode) => mode.kind === "tag" && mode.name === "free_all") && handle.buffer.origin === "heap";
        state.update(handle.buffer, { emptied: event, ...(freesAll ? { status: "empty" } : {}) });
      }
      return undefined;
    case "hand-over":
      return handOver(call, container);
    case "release": {
      const stored = read(state, home);
      const isOwn = container.type.std.family !== "general";
      const release = {
        event,
        allocator: call.allocator ?? (isOwn ? allocator : undefined),
        isDeinit: true,
        isOfEvery: isOnEveryPass(event.node),
      };
      releaseHandle(run, state, stored.kind === "symbolic" ? stored : handle, release);
      if (call.allocator) markUndefined(state, home, handle, event);
      return UNKNOWN;
    }
    case undefined:
      if (row.length) setLength(call, handle.buffer);
      if (call.argument("element") ?? call.argument("key")) insert(call, container);
      return undefined;
  }
}

export function insert(call: StdCall, { handle: { buffer }, type }: Receiver): void {
  const { run, state, node } = call;
  if (type.std.copiesElements) return;
  const pointing = (role: "key" | "element"): Value | undefined => {
    const argument = call.argumentNode(role);
    return argument && !isScalar(run.typeOf(argument)) ? call.argument(role) : undefined;
  };
  const [key, element, source] = [pointing("key"), pointing("element"), call.argument("elements")];
  if (isMap(type)) {
    const fields = new Map([
      ["key", key ?? UNKNOWN],
      ["value", element ?? UNKNOWN],
    ]);
    // `put` leaves the old key in place if there is one, and the caller may rely on that.
    addElement(run, state, buffer, struct(fields), node);
  } else if (element) addElement(run, state, buffer, element, node);
  const from = source && !isScalar(type.element) ? targetOf(source) : undefined;
  if (from?.origin === "temporary")
    for (const each of everyElement(state, from)) addElement(run, state, buffer, each, node);
  else if (from) addElement(run, state, buffer, either(everyElement(state, from)), node);
  else if (source && !isScalar(type.element)) escape(run, state, source);
}

function resultOf(call: StdCall, container: Receiver, found: Value): Value {
  const { run, state, node, row } = call;
  const { handle, allocator } = container;
  switch (row.result) {
    case "allocator":
      return allocatorOf(call, container);
    case "writer":
      return writerOf(call, handle, allocator);
    case "length":
    case "capacity":
      return measureOf(state, handle.buffer, row.result);
    case "buffer":
      return { ...handle, allocator };
    case "owned":
      return ownedResult(call, allocator);
    case "clone":
      return clone(call, container);
    case "removed": {
      const removed = run.site(node, "opaque", "removed");
      derive(run, state, removed, everyElement(state, handle.buffer));
      state.facts.set(removed.id, found.kind === "bool" ? { isNull: !found.isTrue } : undefined);
      return removed.initial;
    }
    case undefined:
      return row.returns === "integer" ? integer(NATURAL) : row.returns === "void" ? VOID : UNKNOWN;
    default: {
      const view = viewOf(state, handle, row.result === "allocated" ? "allocated" : "items", node);
      if (row.result === "element" && container.type.std.copiesElements) return UNKNOWN;
      return elementResult(call, container.type.std.neverMoves ? { ...view, takenAt: undefined } : view, found);
    }
  }
}

function allocatorOf({ run, state, node, event }: StdCall, { handle, home, type }: Receiver): Value {
  const { family } = type.std;
  const { buffer } = handle;
  // A wrapper gives out memory of the allocator behind it, so nothing tells the two apart.
  if (
    (family === "stack-fallback" && (isPool(handle.allocator) || !home.isInFrame)) ||
    (family === "general" && buffer.origin === "heap" && handle.allocator)
  ) {
    return handle.allocator ?? UNKNOWN;
  }
  if (
    family === "arena" &&
    !state.block(buffer).allocated &&
    (buffer.origin === "parameter" || state.block(buffer).status === "empty")
  ) {
    const allocator = handle.allocator;
    state.update(buffer, {
      status: "live",
      allocator,
      allocated: event,
      isPooled: isPool(allocator),
      needed: Infinity,
      version: run.nextVersion(),
    });
    drawOn(run, state, allocator, event);
  }
  run.hasLocalAllocators ||= home.isInFrame;
  return {
    kind: "allocator",
    identity: buffer,
    isPool: family === "arena" || family === "fixed-buffer",
    home,
    takenAt: node,
    hasFallback: family === "stack-fallback",
  };
}

export function isMap(type: StdInstance): boolean {
  return type.std.methods.getOrPut !== undefined;
}

/** The field of each element that a row's result is about. */
function columnOf(call: StdCall): string | undefined {
  const { row, callee } = call;
  const [selector] = callee.args;
  if (row.result !== "element" && row.result !== "element-pointer" && row.result !== "items" && row.result !== "part")
    return undefined;
  if (callee.owner && (isMap(callee.owner) || callee.owner.std.name.startsWith("Map."))) return sideOf(row.returns);
  return selector?.kind === "enum-literal" && row.result !== "element" ? selector.name : undefined;
}

function sideOf(spec: Row["returns"]): string | undefined {
  if (typeof spec !== "object") return spec === "key" ? "key" : spec === "element" ? "value" : undefined;
  const inner: TypeSpec | undefined =
    "optional" in spec ? spec.optional : "pointer" in spec ? spec.pointer : "slice" in spec ? spec.slice : undefined;
  return sideOf(inner);
}

function noteGrowth(call: StdCall, { handle: { buffer }, allocator, type }: Receiver): void {
  const { run, state, row, event } = call;
  if (row.buffer === "grow" || row.buffer === "reserve") growOrigins(run, state, buffer, allocator, event);
  if (buffer.origin !== "heap" || isScalar(type.element) || row.buffer === "reserve") return;
  let isOwning = false;
  forEachLeaf(call.argument("element") ?? UNKNOWN, (leaf) => {
    const memory = storageOf(leaf);
    isOwning ||= memory !== undefined && isOwned(state.block(memory));
  });
  if (!isOwning) state.update(buffer, { hasPlainElements: true });
}

/** Growing a list made by `initBuffer` past its end frees a buffer that no allocator gave out. */
function checkBorrowedBuffer(call: StdCall, { handle, allocator }: Receiver): void {
  const { run, state, row, event } = call;
  const block = state.block(handle.buffer);
  if (!block.isBorrowed || row.buffer !== "grow" || isPool(allocator)) return;
  if (block.length.lo + lengthChange(row, block, call.count, call.lengthOf("elements")).lo <= block.capacity.hi) return;
  reportInvalid(run, state, handle.buffer, event, "borrowed-buffer", block.birth?.event.node);
}

/** `print` reads its arguments while it grows the list. */
function addWhileReading(call: StdCall, container: Receiver): void {
  const { run, state, row, callee } = call;
  const [printed, node] = [call.args.at(-1), callee.args.at(-1)];
  state.push(row.length === "+unknown" && printed ? printed : UNKNOWN);
  add(call, container, true);
  forEachLeaf(state.pop(), (leaf) => {
    if (leaf.kind === "pointer" && leaf.length && node) access(run, state, leaf, node, "argument");
  });
}
