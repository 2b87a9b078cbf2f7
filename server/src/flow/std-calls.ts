// Calls of std functions, run from their rows. Container methods are in container-calls.ts.
import type { Family } from "../model/rows";
import { elementOf, isPrimitive, isScalar } from "../semantics/types";
import type { StdCallee } from "../semantics/types";
import type { Call, Expression, Node } from "../syntax/ast";
import { access, accessSlices } from "./access";
import { asHandle, grow, handleAt, measureOf, writeThrough } from "./buffers";
import { callContainerMethod, elementResult, writerOf } from "./container-calls";
import { fitsBounded } from "./container-growth";
import { escape, forgetScalars } from "./escape";
import { skipsFailure } from "./exits";
import { lengthChange } from "./lengths";
import { everyElement, read, targetOf } from "./memory";
import { NATURAL } from "./ranges";
import { isOnEveryPass, releaseMemory } from "./release";
import type { Run } from "./run";
import type { State } from "./state";
import { resize, ownedResult, newContainer, adopt } from "./std-allocations";
import { StdCall, shapeOf } from "./std-call";
import { asPointer, store } from "./store";
import { NULL, OUT_OF_MEMORY, SOME_ERROR, SOME_INTEGER, UNKNOWN, VOID, either } from "./values";
import type { Pointer, Value } from "./values";

const STATEFUL: ReadonlySet<Family> = new Set([
  "container",
  "owner",
  "arena",
  "fixed-buffer",
  "stack-fallback",
  "general",
]);

/** Whether values of the family are handles, whose methods need their address. */
export function isStateful(family: Family | undefined): boolean {
  return family !== undefined && STATEFUL.has(family);
}

/** Takes the operands off the stack, and adds a path with its result to `results` for each way the call can end. */
export function callStd(run: Run, state: State, node: Call, callee: StdCallee, results: State[]): void {
  const args = state.popMany(callee.args.length);
  const receiver = callee.receiver && state.pop();
  const call = new StdCall(run, state, node, callee, receiver, args);
  const { row } = callee;
  passArguments(call);
  if (row.returns === "noreturn") return;
  const isWriter = receiver?.kind === "pointer" && receiver.extent === "writer";
  const fits = fitsBounded(call);
  if (fits === false) return void results.push(state.push(OUT_OF_MEMORY));
  const isNothing =
    row.result === "owned" && row.fails === "memory" && callee.roles.includes("count") && call.count.hi === 0;
  if (
    row.fails &&
    !fits &&
    !isNothing &&
    !hasRoom(call) &&
    !skipsFailure(run, state, node, row.fails === "memory" || isWriter)
  ) {
    const failed = state.fork();
    const isMemory = row.fails === "memory" || isWriter;
    failed.isOutOfMemory ||= isMemory;
    results.push(failed.push(row.fails === "memory" ? OUT_OF_MEMORY : SOME_ERROR));
  }
  if (isWriter) return void results.push(state.push(write(call, receiver)));
  if (receiver && isStateful(callee.owner?.std.family)) return callContainerMethod(call, results);
  if (row.result === "buffer" && call.isOptional) results.push(state.fork().push(NULL));
  results.push(state.push(perform(call)));
}

/** What every borrowed argument undergoes: it is read, and may be written through. */
export function lend(run: Run, state: State, value: Value, node: Expression, call: Call, name: string): void {
  if (value.kind === "pointer" && value.extent === "writer")
    return writeThrough(run, state, value, { node: call, name });
  accessSlices(run, state, value, node);
  if (value.kind === "pointer" && value.target.origin !== "constant" && value.target.origin !== "temporary") {
    forgetScalars(state, value.target);
  }
}

/** With room reserved, adding cannot fail. */
function hasRoom(call: StdCall): boolean {
  const { state, receiver, row } = call;
  if (row.buffer !== "grow" || receiver?.kind !== "pointer" || receiver.extent === "writer") return false;
  const buffer = asHandle(read(state, receiver.target))?.buffer;
  const block = buffer && state.block(buffer);
  return (
    block !== undefined &&
    block.room > 0 &&
    block.room >= lengthChange(row, block, call.count, call.lengthOf("elements")).hi
  );
}

function passArguments(call: StdCall): void {
  const { run, state, node, callee, args } = call;
  callee.roles.forEach((role, position) => {
    const [value, argument] = [args[position], callee.args[position]];
    if (!value || !argument) return;
    if (role === "borrowed") lend(run, state, value, argument, node, callee.name);
    else if (role === "grown") growArgument(call, value);
    else if (role === "viewed" || role === "copied" || role === "elements" || role === "key" || role === "element") {
      accessSlices(run, state, value, argument);
      if (role === "viewed" && value.kind === "pointer" && value.target.origin === "local")
        forgetScalars(state, value.target);
    } else if (role === "kept" && !isScalar(run.typeOf(argument))) {
      accessSlices(run, state, value, argument);
      // What std keeps a slice for, it reads; whoever made the slice still frees it.
      const isRead = callee.row.result === "owned" && value.kind === "pointer" && value.length !== undefined;
      if (!isRead) escape(run, state, value);
    }
  });
}

function growArgument(call: StdCall, value: Value): void {
  const { run, state, node, event } = call;
  const home = asPointer(run, state, value, node).target;
  const handle = handleAt(run, state, home, node);
  const allocator = call.allocator ?? handle.allocator ?? UNKNOWN;
  const anyAmount = { added: NATURAL, needed: Infinity, mayMove: true, isTentative: true, isPrecise: false };
  grow(run, state, handle, home, { ...anyAmount, event, allocator });
  // A function that may return its result instead leaves the list empty on a path that we cannot tell apart.
  if (isUnwrappedByIf(node)) escape(run, state, handle);
}

function write(call: StdCall, writer: Pointer): Value {
  const { run, state, row, event } = call;
  if (row.result === "writer") return writerOf(call, { kind: "handle", buffer: writer.target }, writer.allocator);
  if (row.result === "items") {
    writer.target.isShared = true;
    return {
      kind: "pointer",
      target: writer.target,
      extent: "items",
      length: measureOf(state, writer.target, "length"),
      takenAt: call.node,
    };
  }
  const added = lengthChange(row, state.block(writer.target), call.count, call.lengthOf("elements"));
  if (row.buffer) writeThrough(run, state, writer, event, row.length ? { added, needed: added.hi } : undefined);
  return row.returns === "void" ? VOID : UNKNOWN;
}

function perform(call: StdCall): Value {
  const { run, state, row, event, receiver, callee } = call;
  const [released, releasedNode] = [call.argument("released"), call.argumentNode("released")];
  if (released && releasedNode) {
    const shape = callee.owner ? shapeOf(run.typeOf(releasedNode)) : undefined;
    // A function of std that frees a structure frees its parts as well.
    const target = callee.owner ? undefined : targetOf(released);
    for (const element of target ? everyElement(state, target) : []) escape(run, state, element);
    releaseMemory(run, state, released, {
      event,
      allocator: call.allocator,
      shape,
      isOfEvery: isOnEveryPass(event.node),
    });
    return VOID;
  }
  if (callee.roles.includes("swapped")) return swap(call);
  const resized = call.argument("resized");
  if (resized) return resize(call, resized);
  if (receiver && callee.receiver && callee.owner?.std.family === "view") return continueView(call, receiver);
  switch (row.result) {
    case "owned":
      return ownedResult(call);
    case "empty":
      return newContainer(call);
    case "buffer":
      return adopt(call);
    case "part":
      return partOf(call, call.argument("viewed") ?? receiver ?? UNKNOWN);
    default:
      return row.returns === "integer" ? SOME_INTEGER : row.returns === "void" ? VOID : UNKNOWN;
  }
}

function swap({ run, state, node, callee, args }: StdCall): Value {
  const [first, second] = args.filter((_, position) => callee.roles[position] === "swapped").map(targetOf);
  if (!first || !second) {
    for (const value of args) escape(run, state, value);
    return VOID;
  }
  const [x, y] = [read(state, first), read(state, second)];
  store(run, state, first, y, node);
  store(run, state, second, x, node);
  return VOID;
}

function continueView(call: StdCall, view: Value): Value {
  const { run, state, node, row } = call;
  if (view.kind === "either" || view.kind === "unknown") return view;
  const isLoopCondition = node.parent?.kind === "while" && node.parent.condition === node;
  access(run, state, view, call.callee.receiver ?? node, isLoopCondition ? "walk" : "use");
  if (row.result === "part" && !call.callee.args.some((argument) => argument.kind === "enum-literal"))
    return partOf(call, view);
  return elementResult(call, { ...asPointer(run, state, view, node), extent: "items" });
}

/** A view of a `viewed` argument, which may be all of it or less. */
function partOf(call: StdCall, viewed: Value): Value {
  const target = targetOf(viewed);
  if (!target || viewed.kind === "struct") return either([viewed]);
  const { takenAt, stale } = viewed.kind === "pointer" ? viewed : { takenAt: undefined, stale: undefined };
  const { resultType, isOptional } = call;
  if (resultType.kind !== "pointer" && resultType.kind !== "std") return either([viewed]);
  const length = resultType.kind === "pointer" && resultType.size === "slice" ? UNKNOWN : undefined;
  const node = call.argumentNode("viewed");
  const given = node && call.run.typeOf(node);
  // From a slice to one of the same elements, it is a cut. Any other may be the same bytes under another type.
  const isCut =
    length &&
    given?.kind === "pointer" &&
    given.size === "slice" &&
    isPrimitive(given.child, "u8") &&
    isPrimitive(elementOf(resultType), "u8") &&
    !given.hasSentinel;
  // A buffer that comes first is written to, and may be filled to its end.
  const isFilled = call.callee.roles[0] === "viewed" && call.callee.roles.length > 1;
  const extent = isCut && isFilled ? "cut" : isCut || resultType.kind === "std" || !node ? "part" : "unknown";
  return { kind: "pointer", target, extent, length, takenAt, stale, mayBeNull: isOptional };
}

function isUnwrappedByIf(node: Node): boolean {
  const { parent } = node;
  if (parent?.kind === "if") return parent.condition === node && parent.capture !== undefined;
  return (parent?.kind === "unary" || parent?.kind === "catch") && isUnwrappedByIf(parent);
}
