// Two-way branches: `if`, `and`, `or`, `orelse`, `catch` and `.?`.
import { declarationOf, isWithin } from "../semantics/scopes";
import type { Binary, Capture, Catch, Expression, If, Unary, While } from "../syntax/ast";
import { textOf, walk } from "../syntax/walk";
import { address } from "./addresses";
import { bind } from "./assignments";
import { assume, decide, isNull, negation, split } from "./conditions";
import { evaluate, pushAll } from "./expressions";
import { erase } from "./memory";
import { merge } from "./merge";
import type { Run } from "./run";
import type { State, Trail } from "./state";
import { load } from "./store";
import { FALSE, SOME_ERROR, TRUE, VOID } from "./values";
import type { Pointer, Value } from "./values";

export interface Ways {
  readonly taken: State[];
  readonly skipped: State[];
}

export function evaluateIf(run: Run, node: If, states: State[]): State[] {
  const { taken, skipped } = test(run, node, states);
  const first = withCapture(run, node.capture, () => evaluate(run, node.body, taken));
  const { otherwise } = node;
  const second = otherwise
    ? withCapture(run, node.errorCapture, () => evaluate(run, otherwise, skipped))
    : pushAll(skipped, VOID);
  return merge(run, [...first, ...second]);
}

/** The head of an `if` or a `while`, with its captures bound. */
export function test(run: Run, node: If | While, states: State[]): Ways {
  const { condition, capture, errorCapture } = node;
  if (!capture && !errorCapture) {
    const trails = new Set(states.map(({ trail }) => trail));
    const ways = asBefore(run, condition, states) ?? branch(run, condition, states);
    // A condition of several parts leaves one step in the trace, as it was written.
    retrace(ways.taken, trails, condition, "true");
    retrace(ways.skipped, trails, condition, "false");
    return ways;
  }
  const ways: Ways = { taken: [], skipped: [] };
  const byPointer = capture?.byPointer === true;
  for (const state of byPointer ? address(run, condition, states) : evaluate(run, condition, states)) {
    const top = state.pop();
    const value = byPointer ? load(run, state, (top as Pointer).target, condition) : top;
    const [present, absent]: [State[], State[]] = [[], []];
    if (errorCapture) splitErrors(state, value, condition, present, absent);
    else if (split(run, state, isNull(value), absent, present)) {
      for (const each of present) each.take(condition, "true");
      for (const each of absent) each.take(condition, "null");
    }
    for (const each of present) if (capture) bind(run, each, capture, byPointer ? top : unwrapped(value));
    for (const each of absent)
      if (errorCapture) bind(run, each, errorCapture, value.kind === "error" ? value : SOME_ERROR);
    ways.taken.push(...present);
    ways.skipped.push(...absent);
  }
  return ways;
}

/** Splits the paths by a condition, following `and`, `or` and `!` so that each operand is remembered. */
export function branch(run: Run, node: Expression, states: State[]): Ways {
  if (node.kind === "unary" && (node.operator === "()" || node.operator === "comptime"))
    return branch(run, node.operand, states);
  if (node.kind === "unary" && node.operator === "!") {
    const { taken, skipped } = branch(run, node.operand, states);
    return { taken: skipped, skipped: taken };
  }
  if (node.kind === "binary" && node.operator === "and") {
    const left = branch(run, node.left, states);
    const right = branch(run, node.right, left.taken);
    return { taken: right.taken, skipped: mergeIfMany(run, [...left.skipped, ...right.skipped]) };
  }
  if (node.kind === "binary" && node.operator === "or") {
    const left = branch(run, node.left, states);
    const right = branch(run, node.right, left.skipped);
    return { taken: mergeIfMany(run, [...left.taken, ...right.taken]), skipped: right.skipped };
  }
  const ways: Ways = { taken: [], skipped: [] };
  for (const state of evaluate(run, node, states)) {
    if (!split(run, state, state.pop(), ways.taken, ways.skipped)) continue;
    ways.taken.at(-1)?.take(node, "true");
    ways.skipped.at(-1)?.take(node, "false");
  }
  return ways;
}

export function evaluateLogical(run: Run, node: Binary, states: State[]): State[] {
  const { taken, skipped } = branch(run, node, states);
  return merge(run, [...pushAll(taken, TRUE), ...pushAll(skipped, FALSE)]);
}

export function evaluateOrElse(run: Run, node: Binary, states: State[]): State[] {
  const [present, absent]: [State[], State[]] = [[], []];
  for (const state of evaluate(run, node.left, states)) {
    const value = state.pop();
    const count = present.length;
    if (split(run, state, isNull(value), absent, present)) absent.at(-1)?.take(node.left, "null");
    present[count]?.push(unwrapped(value));
  }
  return merge(run, [...present, ...evaluate(run, node.right, absent)]);
}

export function evaluateUnwrap(run: Run, node: Unary, states: State[]): State[] {
  const current = evaluate(run, node.operand, states);
  for (const state of current) state.push(unwrapped(state.pop()));
  return holdingThat(run, current, (state) => negation(isNull(state.peek())));
}

/** The paths on which an assertion holds. If it holds on none, it is our knowledge that is wrong, so all go on. */
export function holdingThat(run: Run, states: State[], conditionOf: (state: State) => Value): State[] {
  const possible = states.filter((state) => decide(state, conditionOf(state)) !== false);
  for (const state of possible) assume(run, state, conditionOf(state), true);
  return possible.length > 0 ? possible : states;
}

export function evaluateCatch(run: Run, node: Catch, states: State[]): State[] {
  const { taken, skipped } = attempt(run, node.operand, states);
  for (const state of skipped) {
    const error = state.take(node.operand, "error").pop();
    if (node.capture) bind(run, state, node.capture, error);
  }
  return merge(run, [
    ...taken,
    ...withCapture(run, node.capture, () => evaluate(run, node.handler, merge(run, skipped))),
  ]);
}

/** Evaluates an error union. The paths keep its payload, or its error, on their stacks. */
export function attempt(run: Run, node: Expression, states: State[]): Ways {
  const ways: Ways = { taken: [], skipped: [] };
  for (const state of evaluate(run, node, states)) {
    const value = state.pop();
    const [succeeded, failed] = [ways.taken.length, ways.skipped.length];
    splitErrors(state, value, node, ways.taken, ways.skipped);
    ways.taken[succeeded]?.push(value);
    ways.skipped[failed]?.push(value.kind === "error" ? value : SOME_ERROR);
  }
  return ways;
}

/** Runs the part in which a capture is in scope, and ends it. */
export function withCapture(run: Run, capture: Capture | undefined, body: () => State[]): State[] {
  const states = body();
  if (capture) for (const state of states) erase(state, run.variable(capture, "local"));
  return states;
}

/** A call has forked already if it can fail. Any other error union, such as a field, may hold either. */
function splitErrors(state: State, value: Value, node: Expression, succeeded: State[], failed: State[]): void {
  if (value.kind === "error") return void failed.push(state);
  succeeded.push(state);
  const isStored =
    node.kind === "field-access" ||
    (node.kind === "identifier" && value.kind === "symbolic" && value.place.origin === "parameter");
  if (isStored || (node.kind === "identifier" && value.kind === "symbolic" && value.place.origin === "opaque")) {
    failed.push(state.fork());
  }
}

function unwrapped(value: Value): Value {
  return value.kind === "pointer" && value.mayBeNull ? { ...value, mayBeNull: false } : value;
}

/** The ways out of a condition stay apart while they are few, since each knows something that the others do not. */
function mergeIfMany(run: Run, states: State[]): State[] {
  return states.length > 2 ? merge(run, states) : states;
}

/**
 * Paths that went different ways at a condition, and still differ in who owns what, go the same ways where it is
 * written again. This covers what facts cannot hold, such as arithmetic and calls.
 */
function asBefore(run: Run, condition: Expression, states: State[]): Ways | undefined {
  if (states.length < 2 || mentionsVariable(condition)) return undefined;
  const ways = states.map((state) => earlierWay(state.trail, condition));
  if (ways.includes(undefined) || !ways.includes(true) || !ways.includes(false)) return undefined;
  run.decisions++;
  const going = (way: boolean): State[] => {
    const own = states.filter((_, position) => ways[position] === way);
    const spare = own.map((state) => state.fork());
    const { taken, skipped } = branch(run, condition, own);
    const chosen = way ? taken : skipped;
    return chosen.length > 0 ? chosen : spare;
  };
  return { taken: going(true), skipped: going(false) };
}

function earlierWay(trail: Trail | undefined, condition: Expression): boolean | undefined {
  for (let step = trail; step; step = step.before) {
    const { node, way } = step;
    if (
      node !== condition &&
      node.end - node.start === condition.end - condition.start &&
      textOf(node) === textOf(condition)
    )
      return way === "true";
  }
  return undefined;
}

/** Whether the condition reads a `var` of this function, which may have changed since. */
function mentionsVariable(condition: Expression): boolean {
  let found = false;
  walk(condition, (node) => {
    const declaration = node.kind === "identifier" ? declarationOf(node) : undefined;
    found ||= declaration?.kind === "variable" && declaration.isMutable && node.parent?.kind !== "field-access";
    return !found;
  });
  return found;
}

function retrace(
  states: readonly State[],
  before: ReadonlySet<Trail | undefined>,
  condition: Expression,
  way: Trail["way"],
): void {
  const isCompound = condition.kind === "binary" && (condition.operator === "and" || condition.operator === "or");
  const steps = new Map<Trail | undefined, Trail | undefined>();
  for (const state of states) {
    if (before.has(state.trail) && !(isCompound && before.size > 1)) continue;
    while (state.trail && !before.has(state.trail) && isWithin(state.trail.node, condition))
      state.trail = state.trail.before;
    // Paths that came the same way share the step, so that it outlasts their merging.
    const { trail } = state;
    state.trail = steps.get(trail) ?? state.take(condition, way).trail;
    steps.set(trail, state.trail);
  }
}
