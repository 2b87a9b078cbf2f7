// Calls: their operands, and who runs them: a row of the std tables, a summary, or nobody that we can see.
import { failsOnlyForMemory } from "../semantics/owners";
import { declarationOf, isNamedIn } from "../semantics/scopes";
import { isAllocator, isPrimitive, isScalar, payloadOf, behindPointer } from "../semantics/types";
import type { Callee, FunctionCallee, Type } from "../semantics/types";
import type { Call, Expression } from "../syntax/ast";
import { fileOf } from "../syntax/walk";
import { access, accessSlices } from "./access";
import { holder, map } from "./addresses";
import { allocate } from "./allocators";
import { applySummary } from "./apply-summary";
import { assert, assertionAt, meetingExpectation } from "./assertions";
import { writeThrough } from "./buffers";
import { countedSummary } from "./counted-calls";
import { escape } from "./escape";
import { evaluate, evaluateAll, pushAll } from "./expressions";
import { forgetExposed } from "./forgetting";
import { read } from "./memory";
import { merge } from "./merge";
import type { Run } from "./run";
import type { State } from "./state";
import { callStd, isStateful, lend } from "./std-calls";
import { load } from "./store";
import { OUT_OF_MEMORY, SOME_ERROR, UNKNOWN } from "./values";
import type { Pointer, Value } from "./values";

export function evaluateCall(run: Run, node: Call, states: State[]): State[] {
  const callee = run.resolver.callee(node);
  if (callee.kind === "type") return pushAll(states, UNKNOWN);
  const [condition] = node.args;
  const assertion = assertionAt(run, node, callee);
  if (condition && (assertion === "debug.assert" || assertion === "testing.expect"))
    return assert(run, condition, states, assertion === "testing.expect");
  const current = evaluateAll(
    run,
    callee.kind === "std" ? callee.args : node.args,
    evaluateReceiver(run, node, callee, states),
  );
  const results: State[] = [];
  for (const state of assertion ? meetingExpectation(run, assertion, current) : current) {
    if (callee.kind === "std") callStd(run, state, node, callee, results);
    else {
      const nodes = callee.receiver ? [callee.receiver, ...node.args] : node.args;
      const args = state.popMany(nodes.length);
      if (callee.kind === "function") callFunction(run, state, node, callee, args, nodes, results);
      else callUnseen(run, state, node, callee, args, nodes, results);
    }
  }
  if (callee.kind !== "std") run.epoch++;
  return results.length > 2 ? merge(run, results) : results;
}

/** Leaves the receiver as the callee takes it: by pointer or by value. */
function evaluateReceiver(run: Run, node: Call, callee: Callee, states: State[]): State[] {
  const { receiver } = callee;
  if (!receiver) {
    if (callee.kind !== "unknown" || node.callee.kind === "identifier" || node.callee.kind === "field-access")
      return states;
    const current = evaluate(run, node.callee, states);
    for (const state of current) state.pop();
    return current;
  }
  const type = run.typeOf(receiver);
  const isPointer = type.kind === "pointer" && type.size === "one";
  let wantsPointer: boolean;
  if (callee.kind === "function") {
    const [self] = callee.declaration.parameters;
    const wanted = self && run.typeOf(self);
    wantsPointer =
      wanted?.kind === "unknown" ? self?.type?.kind === "pointer-type" || isPointer : wanted?.kind === "pointer";
  } else {
    const own = behindPointer(type);
    wantsPointer =
      own.kind === "std" ? isStateful(own.std.family) || (callee.kind === "unknown" && !isAllocator(own)) : true;
  }
  if (wantsPointer) return holder(run, receiver, states);
  if (!isPointer) return evaluate(run, receiver, states);
  return map(holder(run, receiver, states), (state, value) => {
    const { target, extent } = value as Pointer;
    return extent === "writer" ? value : load(run, state, target, node.callee);
  });
}

function callFunction(
  run: Run,
  state: State,
  node: Call,
  callee: FunctionCallee,
  args: Value[],
  nodes: readonly Expression[],
  results: State[],
): void {
  const { declaration, name } = callee;
  const hints = run.resolver.sources.hints(fileOf(run.declaration));
  const summary = run.options.summaryOf(declaration);
  const isOverruled = isNamedIn(declaration, hints.takesOwnership) || isNamedIn(declaration, hints.returnsOwned);
  if (!summary || summary === "pending" || isOverruled)
    return callUnseen(run, state, node, callee, args, nodes, results);
  args.forEach((value, position) => {
    if (value.kind !== "pointer" || value.extent !== "writer") return;
    writeThrough(run, state, value, { node, name });
    args[position] = UNKNOWN;
  });
  const counted = countedSummary(run, state, { node, callee, args, nodes }, summary);
  forgetExposed(run, state);
  applySummary(
    run,
    state,
    { node, callee, args, nodes, isCounted: counted !== undefined },
    counted ?? summary,
    results,
  );
}

/** A callee with no summary: one that only borrows, one that is still being analysed, or one that may do anything. */
function callUnseen(
  run: Run,
  state: State,
  node: Call,
  callee: Callee,
  args: readonly Value[],
  nodes: readonly Expression[],
  results: State[],
): void {
  const declaration = callee.kind === "function" ? callee.declaration : undefined;
  const hints = run.resolver.sources.hints(fileOf(run.declaration));
  const takesOwnership = declaration !== undefined && isNamedIn(declaration, hints.takesOwnership);
  const returnsOwned = declaration !== undefined && isNamedIn(declaration, hints.returnsOwned);
  const isPending = declaration !== undefined && run.options.summaryOf(declaration) === "pending";
  const borrows =
    !takesOwnership &&
    (callee.kind === "borrowing" || isPending || returnsOwned || isOutput(callee, node) || isPureParameter(run, node));
  args.forEach((value, position) => {
    const argument = nodes[position] ?? node;
    const type = run.typeOf(argument);
    if (isScalar(type) && argument !== callee.receiver) return;
    // What looks like a writer's `print` may be a list's.
    if (run.options.effort && callee.kind === "unknown" && argument === callee.receiver) escape(run, state, value);
    if (borrows || (value.kind === "pointer" && value.extent === "writer"))
      return lend(run, state, value, argument, node, callee.name);
    if (isAllocator(type)) return;
    accessSlices(run, state, value, argument);
    if (argument === callee.receiver) access(run, state, value, argument);
    if (argument !== callee.receiver || !isOwnerWithoutRow(run, state, value, argument)) escape(run, state, value);
  });
  if (callee.kind !== "borrowing") forgetExposed(run, state);
  const type = run.typeOf(node);
  if (isPrimitive(type, "noreturn") || (callee.kind !== "function" && endsProcess(callee))) return;
  const isMemory = declaration !== undefined && failsOnlyForMemory(run.resolver, declaration);
  const alwaysFails = isPrimitive(type, "anyerror");
  if (alwaysFails || type.kind === "error-union" || (type.kind === "unknown" && isExpectedToFail(run, node))) {
    const failed = alwaysFails ? state : state.fork();
    failed.isOutOfMemory ||= isMemory;
    results.push(failed.push(isMemory ? OUT_OF_MEMORY : SOME_ERROR));
    if (alwaysFails) return;
  }
  results.push(state.push(returnsOwned ? declaredAsOwned(run, state, node, callee.name, args, nodes) : UNKNOWN));
}

function declaredAsOwned(
  run: Run,
  state: State,
  node: Call,
  name: string,
  args: readonly Value[],
  nodes: readonly Expression[],
): Value {
  const type = run.typeOf(node);
  const payload = payloadOf(type);
  if (payload.kind !== "pointer") return UNKNOWN;
  const given = args[nodes.findIndex((argument) => isAllocator(run.typeOf(argument)))];
  const target = run.site(node, "heap");
  // With no allocator in sight, the memory is still the caller's to free.
  const allocator = given ?? run.variable(node, "global").initial;
  allocate(run, state, target, { event: { node, name }, needs: "free" }, { allocator });
  const mayBeNull = type.kind === "optional" || (type.kind === "error-union" && type.child.kind === "optional");
  return {
    kind: "pointer",
    target,
    extent: "whole",
    length: payload.size === "slice" ? UNKNOWN : undefined,
    mayBeNull,
  };
}

/** Formatting and writing borrow, whatever the type of the writer or logger. */
function isOutput(callee: Callee, { args }: Call): boolean {
  if (callee.kind !== "unknown") return false;
  const [format, values] = args.slice(-2);
  const isTuple = values?.kind === "array-init" || values?.kind === "struct-init";
  if (
    format?.kind === "literal" &&
    format.type === "string" &&
    isTuple &&
    !values.type &&
    (format.text.includes("{") || (values.kind === "struct-init" && values.fields.length === 0))
  )
    return true;
  return callee.receiver !== undefined && STREAM_METHODS.has(callee.name);
}

const STREAM_METHODS = new Set([
  "print",
  "write",
  "writeAll",
  "writeByte",
  "read",
  "readAll",
  "readNoEof",
  "readSliceAll",
]);

/** No method of std frees its own receiver but `deinit`, and an owner's `deinit` has a row. */
function isOwnerWithoutRow(run: Run, state: State, receiver: Value, node: Expression): boolean {
  const type = behindPointer(run.typeOf(node));
  if (type.kind !== "std" || type.std.family !== "owner" || receiver.kind !== "pointer") return false;
  const handle = read(state, receiver.target);
  return handle.kind === "handle" && state.block(handle.buffer).status === "live" && !isConversion(node.parent);
}

function isConversion(callee: Expression["parent"]): boolean {
  return callee?.kind === "field-access" && (callee.name.startsWith("toOwned") || callee.name.includes("deinit"));
}

/** For a callee that is out of sight, these names are the only sign that it does not return. */
function endsProcess({ name }: Callee): boolean {
  return ["exit", "fatal", "abort", "panic"].includes(name);
}

function isExpectedToFail(run: Run, node: Expression): boolean {
  const { parent } = node;
  switch (parent?.kind) {
    case "unary":
      return parent.operator === "try" || (parent.operator === "()" && isExpectedToFail(run, parent));
    case "catch":
      return node === parent.operand;
    case "if":
    case "while":
      return node === parent.condition && parent.errorCapture !== undefined;
    case "jump":
      return parent.keyword === "return" && run.declaration.returnType?.kind === "error-union-type";
    default:
      return false;
  }
}

/** A `comptime` function parameter that gets no allocator and nothing to write to has nowhere to keep its arguments. */
function isPureParameter(run: Run, { callee, args }: Call): boolean {
  const declaration = callee.kind === "identifier" ? declarationOf(callee) : undefined;
  if (declaration?.kind !== "parameter" || !declaration.isComptime || declaration.type?.kind !== "opaque") return false;
  const types = declaration.type.children.map((child) => run.resolver.asType(child));
  const isReadOnly = (type: Type): boolean =>
    isScalar(type) || (type.kind === "pointer" && (type.isConst || isScalar(type.child)));
  return types.length > args.length && types.every(isReadOnly);
}
