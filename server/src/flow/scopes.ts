// Blocks, and the ways out of them: each runs the `defer`s that it passes, last first.
import { targetOf } from "../semantics/jumps";
import { isPrimitive } from "../semantics/types";
import type { Block, Expression, Jump, Node, Unary } from "../syntax/ast";
import { bind } from "./assignments";
import { attempt, withCapture } from "./control";
import { leaveFunction } from "./exits";
import { evaluate, pushAll } from "./expressions";
import { collectLosses } from "./leaks";
import { erase } from "./memory";
import { merge } from "./merge";
import type { Run, Scope } from "./run";
import type { State } from "./state";
import { SOME_ERROR, VOID } from "./values";

export function evaluateBlock(run: Run, node: Block, states: State[]): State[] {
  const scope = openScope(run, node, states);
  let current = states;
  for (const statement of node.statements) {
    if (current.length === 0) break;
    current = evaluate(run, statement, current);
    for (const state of current) state.pop();
    if (current.length > 1) current = merge(run, current);
  }
  if (node.parent === run.declaration) {
    exit(run, node, pushAll(current, VOID));
    current = [];
  } else current = unwind(run, pushAll(current, VOID), run.scopes.length - 1, false, node);
  return closeScope(run, scope, current);
}

export function openScope(run: Run, node: Node, states: readonly State[]): Scope {
  const scope = { node, stackDepth: states[0]?.stack.length ?? 0, defers: [], locals: [], breaks: [], continues: [] };
  run.scopes.push(scope);
  return scope;
}

/** Joins the paths that reached the end with those that left by `break`. */
export function closeScope(run: Run, scope: Scope, states: State[]): State[] {
  run.scopes.pop();
  return merge(run, scope.breaks.length > 0 ? [...states, ...scope.breaks] : states);
}

export function evaluateTry(run: Run, node: Unary, states: State[]): State[] {
  const { taken, skipped } = attempt(run, node.operand, states);
  exit(run, node, skipped);
  return taken;
}

export function evaluateJump(run: Run, node: Jump, states: State[]): State[] {
  const current = node.value ? evaluate(run, node.value, states) : pushAll(states, VOID);
  if (node.keyword === "return") {
    if (node.value && isPrimitive(run.typeOf(node.value), "anyerror")) {
      for (const state of current) if (state.peek().kind !== "error") state.stack.splice(-1, 1, SOME_ERROR);
    }
    exit(run, node, current);
    return [];
  }
  const target = targetOf(node);
  const depth = run.scopes.findLastIndex((scope) => scope.node === target);
  const scope = run.scopes[depth];
  if (!scope) return [];
  const isContinue = node.keyword === "continue";
  // A `for` keeps two operands for each input on the stack while it runs.
  const keeps = isContinue && target?.kind === "for" ? target.inputs.length * 2 : 0;
  for (const state of current)
    state.stack.splice(scope.stackDepth + keeps, state.stack.length - scope.stackDepth - keeps - 1);
  const arrived = unwind(run, current, depth, false, node);
  if (isContinue) scope.continues = merge(run, [...scope.continues, ...arrived]);
  else scope.breaks = merge(run, [...scope.breaks, ...arrived]);
  return [];
}

/** Returns the value on top of each stack. */
function exit(run: Run, node: Expression, states: State[]): void {
  if (states.length === 0) return;
  for (const state of states) state.stack.splice(0, state.stack.length - 1);
  const failed = states.filter((state) => state.peek().kind === "error");
  const succeeded = failed.length === states.length ? [] : states.filter((state) => state.peek().kind !== "error");
  const isDoubtful = succeeded.length > 0 && mayAlwaysFail(run, node);
  for (const state of unwind(run, succeeded, 0, false)) leaveFunction(run, state, node, isDoubtful);
  for (const state of unwind(run, failed, 0, true)) leaveFunction(run, state, node, false);
}

/** `return fail(...)`, with a `fail` that is out of sight, leaves its clean-up to the `errdefer`s. */
function mayAlwaysFail(run: Run, node: Expression): boolean {
  if (node.kind !== "jump" || !node.value) return false;
  const { value } = node;
  const isUnknown =
    value.kind === "call"
      ? !isFollowed(run, value)
      : value.kind !== "struct-init" && run.typeOf(value).kind === "error-union";
  return isUnknown && run.scopes.some(({ defers }) => defers.some(({ keyword }) => keyword === "errdefer"));
}

function isFollowed(run: Run, call: Expression & { kind: "call" }): boolean {
  const callee = run.resolver.callee(call);
  if (callee.kind !== "function") return callee.kind !== "unknown";
  return typeof run.options.summaryOf(callee.declaration) === "object";
}

/**
 * Leaves the scopes from the innermost down to the one at `depth`. With `at`, their variables end and what only those
 * led to is lost there; a function's exit does both for the whole frame at once.
 */
function unwind(run: Run, states: State[], depth: number, isError: boolean, at?: Node): State[] {
  const open = run.scopes;
  let current = states;
  let endsVariables = false;
  for (let index = open.length - 1; index >= depth && current.length > 0; index--) {
    const scope = open[index];
    if (!scope) continue;
    for (let position = scope.defers.length - 1; position >= 0; position--) {
      const defer = scope.defers[position];
      if (!defer || (defer.keyword === "errdefer" && !isError)) continue;
      if (defer.capture) for (const state of current) bind(run, state, defer.capture, state.peek());
      // Deferred code cannot leave its own scope, and must not see the `defer`s that are being run.
      run.scopes = [{ ...scope, defers: [], locals: [] }];
      const paths = current;
      current = withCapture(run, defer.capture, () => evaluate(run, defer.body, paths));
      run.scopes = open;
      for (const state of current) state.pop();
    }
    if (!at) continue;
    endsVariables ||= scope.locals.length > 0;
    for (const state of current) for (const place of scope.locals) erase(state, place);
  }
  if (at && endsVariables) for (const state of current) collectLosses(run, state, at);
  return current;
}
