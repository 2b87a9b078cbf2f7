// Loops run twice and then forget their counts. A short loop whose count the program decides is run in full.
import type { Expression, For, While } from "../syntax/ast";
import { access } from "./access";
import { bind } from "./assignments";
import { isOwned } from "./block";
import { assume, comparison, rangeOf } from "./conditions";
import { test, withCapture } from "./control";
import type { Ways } from "./control";
import { iterateCounting } from "./counted-loops";
import { eachElement, elementAt } from "./elements";
import { escape } from "./escape";
import { evaluate, pushAll } from "./expressions";
import { checkCountedWalk } from "./hand-written-arrays";
import { collectLosses } from "./leaks";
import { countOf, mistake } from "./lengths";
import { merge } from "./merge";
import { NATURAL, atLeast, exactly, isExact, negated, overlap, sum, ZERO } from "./ranges";
import type { Range } from "./ranges";
import type { Run, Scope } from "./run";
import { closeScope, openScope } from "./scopes";
import type { State } from "./state";
import { asPointer, identified, load } from "./store";
import { UNKNOWN, VOID, integer } from "./values";
import type { Value } from "./values";
import { widen } from "./widen";
import { erase } from "./memory";
import { isStateMachine, forgetPass } from "./state-machines";
import { sequence } from "./slices";

/** How many passes of a small loop are run one by one, nested loops multiplied. */
const UNROLLED_PASSES = 16;
const MAX_UNROLLED_SOURCE_LENGTH = 400;

interface Pass {
  readonly index: number;
  /** This pass stands for any later one. */
  readonly isWidened: boolean;
}

export interface Loop {
  readonly node: For | While;
  /** Splits the paths into those that run the body again and those that are done. */
  head(states: State[], pass: Pass): Ways;
  /** The number of passes on a path that has not begun any, if the program decides it. */
  count(state: State): number | undefined;
  /** The most passes that it can make there. */
  most(state: State): number;
}

export function evaluateWhile(run: Run, node: While, states: State[]): State[] {
  const scope = openScope(run, node, states);
  const loop: Loop = { node, head: (paths) => test(run, node, paths), count: () => undefined, most: () => Infinity };
  const done = iterate(run, loop, states);
  return finish(run, node, scope, done);
}

/** Each input keeps two operands on the stack for the length of the loop: a view and nothing, or a range's ends. */
export function evaluateFor(run: Run, node: For, states: State[]): State[] {
  const scope = openScope(run, node, states);
  let current = states;
  for (const input of node.inputs) {
    if (input.kind !== "range") current = pushAll(sequence(run, input, current), VOID);
    else {
      current = evaluate(run, input.from, current);
      current = input.to ? evaluate(run, input.to, current) : pushAll(current, UNKNOWN);
    }
  }
  for (const state of current) checkInputs(run, state, node);
  const count = (state: State): number | undefined => {
    const passes = passesOf(state, node);
    return isExact(passes) ? passes.lo : undefined;
  };
  const most = (state: State): number => passesOf(state, node).hi;
  const done = iterate(run, { node, head: (paths, pass) => headOfFor(run, node, paths, pass), count, most }, current);
  for (const state of done) state.popMany(node.inputs.length * 2);
  return finish(run, node, scope, done);
}

function finish(run: Run, node: For | While, scope: Scope, done: State[]): State[] {
  const { otherwise } = node;
  const capture = node.kind === "while" ? node.errorCapture : undefined;
  const results = otherwise
    ? withCapture(run, capture, () => evaluate(run, otherwise, merge(run, done)))
    : pushAll(done, VOID);
  for (const state of scope.breaks) endCaptures(run, state, node);
  return closeScope(run, scope, results);
}

function iterate(run: Run, loop: Loop, states: State[]): State[] {
  const { node } = loop;
  const [first] = states;
  const scope = run.scopes.at(-1);
  if (!first || !scope) return [];
  const { effort } = run.options;
  if (effort) return iterateCounting(run, effort, loop, (paths) => runBody(run, node, paths), states);
  const count = states.length === 1 ? loop.count(first) : undefined;
  const outer = run.unrolled;
  const allowed = allowedPasses(run, node) / outer;
  const handled = run.handledElements.length;
  const done: State[] = [];
  let current = states;
  let widenings = 0;
  let isLast = false;
  for (let index = 0; current.length > 0; index++) {
    run.startPass();
    const before = current.map((state) => state.fork());
    const decisions = run.decisions;
    const { taken, skipped } = loop.head(current, { index, isWidened: widenings > 0 });
    done.push(...skipped);
    const hasExit = done.length > 0 || scope.breaks.length > 0;
    // A condition that never failed hangs on something that changes out of sight, such as a callback's flag.
    if (isLast && !hasExit && node.kind === "while" && node.condition.kind !== "literal") {
      done.push(...taken);
      break;
    }
    if (isLast && (hasExit || widenings > 2)) {
      if (!hasExit) for (const state of taken) run.leaks.settle(run, state, undefined);
      break;
    }
    const isDecided =
      skipped.length === 0 && node.kind === "while" && node.condition.kind === "binary" && index < allowed;
    const isUnrolled = widenings === 0 && (count === undefined ? isDecided : count <= Math.max(2, allowed));
    run.unrolled = isUnrolled ? outer * (count ?? UNROLLED_PASSES) : outer;
    current = runBody(run, node, taken);
    run.unrolled = outer;
    if (isUnrolled) continue;
    if ((run.hasOwnedBlocks || run.hasFreedBlocks) && isStateMachine(node))
      for (const state of current) forgetPass(run, state, node);
    isLast =
      widenings > 0 ||
      (run.strain > 1 && isNested(node)) ||
      (run.decisions === decisions && !current.some((state) => needsAnotherPass(run, state, before)));
    const widening = {
      remaining: count === undefined || widenings > 0 ? undefined : count - 1,
      isThorough: widenings > 0 && !hasExit,
    };
    for (const state of current)
      widen(run, state, before, widenings > 0 && count !== undefined ? { ...widening, remaining: 1 } : widening);
    widenings++;
  }
  run.startPass();
  // A loop that sees to elements on one pass sees to all of them, however many passes a path was taken to make.
  for (const place of new Set(run.handledElements.slice(handled))) {
    for (const state of [...done, ...scope.breaks]) {
      if (isOwned(state.block(place))) escape(run, state, { kind: "handle", buffer: place });
    }
  }
  return done;
}

function allowedPasses(run: Run, { start, end }: For | While): number {
  return run.hasCountedBuffers && end - start <= MAX_UNROLLED_SOURCE_LENGTH ? UNROLLED_PASSES : 0;
}

function runBody(run: Run, node: For | While, states: State[]): State[] {
  const scope = run.scopes.at(-1);
  if (!scope) return [];
  const inputs = scope.locals.length;
  let current = [...evaluate(run, node.body, states), ...scope.continues];
  scope.continues = [];
  for (const state of current) state.pop();
  if (node.kind === "while" && node.step) {
    current = evaluate(run, node.step, merge(run, current));
    for (const state of current) state.pop();
  }
  for (const state of current) {
    endCaptures(run, state, node);
    for (const place of scope.locals.slice(inputs)) erase(state, place);
    collectLosses(run, state, node.body);
  }
  scope.locals.length = inputs;
  return merge(run, current);
}

function endCaptures(run: Run, state: State, node: For | While): void {
  for (const capture of node.kind === "for" ? node.captures : [node.capture]) {
    if (capture) erase(state, run.variable(capture, "local"));
  }
}

/** Whether the pass changed anything that a second one could trip over. */
function needsAnotherPass(run: Run, state: State, before: readonly State[]): boolean {
  const [old] = before;
  if (!old || before.length > 1) return true;
  const changesPointer = state.values.differences(old.values).some((id) => {
    const kind = state.values.get(id)?.kind;
    return kind === "pointer" || kind === "handle";
  });
  return (
    changesPointer ||
    state.blocks.differences(old.blocks).some((id) => {
      const [now, then] = [state.block(run.place(id)), old.block(run.place(id))];
      return (
        (now.status !== then.status && !run.place(id).inElement) ||
        now.room !== then.room ||
        (now.moved !== then.moved && run.place(id).isShared)
      );
    })
  );
}

function operandsOf(state: State, node: For, position: number): [Value, Value] {
  const below = (node.inputs.length - position) * 2;
  return [state.peek(below - 1), state.peek(below - 2)];
}

function passesOf(state: State, node: For): Range {
  let passes = NATURAL;
  node.inputs.forEach((input, position) => {
    const [first, second] = operandsOf(state, node, position);
    const own =
      input.kind === "range"
        ? sum(rangeOf(state, second), negated(rangeOf(state, first)))
        : countOf(state, first.kind === "pointer" ? first.length : undefined);
    passes = overlap(passes, own) ?? passes;
  });
  return passes;
}

function checkInputs(run: Run, state: State, node: For): void {
  node.inputs.forEach((input, position) => {
    const [view] = operandsOf(state, node, position);
    const capture = node.captures[position];
    if (input.kind === "range" || view.kind !== "pointer" || !capture || capture.name === "_") return;
    if (countOf(state, view.length).hi > 0) access(run, state, view, input);
    if (capture.byPointer) return;
    if (view.extent === "allocated" && !state.block(view.target).isFull)
      run.report(mistake(state, view.target, input, "allocated-slice"));
    checkCountedWalk(run, input);
  });
}

function headOfFor(run: Run, node: For, states: State[], pass: Pass): Ways {
  const ways: Ways = { taken: [], skipped: [] };
  for (const state of states) {
    const passes = passesOf(state, node);
    const mayEnd = pass.isWidened || pass.index >= passes.lo;
    const mayGoOn = pass.index < passes.hi;
    if (mayEnd) {
      const ended = mayGoOn ? state.fork() : state;
      if (pass.index === 0 && mayGoOn) learnLength(run, ended.take(node, "false"), node, "==");
      ways.skipped.push(ended);
    }
    if (!mayGoOn) continue;
    if (pass.index === 0 && mayEnd) learnLength(run, state, node, ">");
    if (!isExact(passes) || pass.isWidened) state.take(node, "true");
    node.inputs.forEach((input, position) => bindInput(run, state, node, input, position, pass, passes));
    ways.taken.push(state);
  }
  return ways;
}

/** Whether the loop runs at all says whether what it walks is empty. */
function learnLength(run: Run, state: State, node: For, relation: "==" | ">"): void {
  const [first, second] = operandsOf(state, node, 0);
  const isFromZero = first.kind === "integer" && first.hi === 0;
  const length = first.kind === "pointer" ? first.length : isFromZero ? second : undefined;
  if (length) assume(run, state, comparison(relation, length, integer(ZERO)), true);
}

function bindInput(
  run: Run,
  state: State,
  node: For,
  input: For["inputs"][number],
  position: number,
  pass: Pass,
  passes: Range,
): void {
  const capture = node.captures[position];
  if (!capture || capture.name === "_") return;
  const [first, second] = operandsOf(state, node, position);
  const offset = pass.isWidened ? atLeast({ lo: 1, hi: passes.hi - 1 }, { lo: 1, hi: 1 }) : exactly(pass.index);
  if (input.kind === "range") {
    const limit = second.kind === "integer" && second.measure?.of === "capacity" ? second.measure.buffer : undefined;
    const index = identified(run, state, integer(sum(countOf(state, first), offset)), capture);
    if (limit && index.kind === "symbolic") state.learn(index.place, { belowCapacityOf: limit });
    // What the first pass decided by the index, the next may decide otherwise.
    if (limit) run.decisions++;
    return bind(run, state, capture, index);
  }
  const view = asPointer(run, state, first, input);
  if (pass.index > 0) access(run, state, view, input as Expression, "walk");
  const isListed = view.target.origin === "temporary" && isExact(offset) && passes.hi <= 2;
  const element = isListed
    ? elementAt(run, state, view, integer(offset), capture)
    : eachElement(run, state, view, capture);
  bind(
    run,
    state,
    capture,
    capture.byPointer ? { ...element, stale: undefined } : load(run, state, element.target, capture),
  );
}

/** The loop around a loop runs it again anyway. */
function isNested(loop: For | While): boolean {
  let scope = loop.parent;
  while (scope && scope.kind !== "function" && scope.kind !== "for" && scope.kind !== "while") scope = scope.parent;
  return scope?.kind === "for" || scope?.kind === "while";
}
