// Length against capacity: the numbers after each call, and the accesses that take one for the other.
import { capacityBounds } from "../model/growth";
import type { Row } from "../model/rows";
import { slotLayout } from "../semantics/layout";
import type { StdInstance } from "../semantics/types";
import type { Node } from "../syntax/ast";
import type { Block } from "./block";
import { rangeOf } from "./conditions";
import type { LengthMistake } from "./defects";
import type { Place } from "./place";
import { ANY, NATURAL, ONE, ZERO, atLeast, exactly, negated, overlap, sum } from "./ranges";
import type { Range } from "./ranges";
import type { Run } from "./run";
import type { State } from "./state";
import type { Pointer, Value } from "./values";

/** The change in length that a row describes. `count` is its count argument, and `given` the length of its slice. */
export function lengthChange(row: Row, { length, capacity }: Block, count: Range, given: Range): Range {
  switch (row.length) {
    case undefined:
      return ZERO;
    case "+1":
      return ONE;
    case "+0..1":
      return length.hi === 0 ? ONE : { lo: 0, hi: 1 };
    case "+count":
      return row.parameters.includes("elements") ? given : count;
    case "+unknown":
      return NATURAL;
    case "-1":
      return exactly(-1);
    case "-0..1":
      return { lo: -1, hi: 0 };
    case "-unknown":
      return negated(NATURAL);
    case "=count":
      return sum(count, negated(length));
    case "=0":
      return negated(length);
    case "=capacity":
      return atLeast(sum(capacity, negated(length)), ZERO);
    case "replace":
      return sum(given, negated(count));
    case "unknown":
      return ANY;
  }
}

/** The capacity once `needed` elements fit, by the growth formula of the project's Zig version. */
export function capacityFor(run: Run, type: StdInstance, current: Range, needed: Range): Range {
  if (needed.hi <= current.lo) return current;
  const least = { lo: Math.max(current.lo, needed.lo), hi: Infinity };
  // Only hovers show these numbers. A finding must not rest on what the formula happens to leave spare.
  if (!run.options.effort) return least;
  const size = slotLayout(run.resolver, type)?.widest;
  return capacityBounds(type.std.name, run.options.zigMinor(), current, needed, size) ?? least;
}

export function countOf(state: State, value: Value | undefined): Range {
  return (value && overlap(rangeOf(state, value), NATURAL)) ?? NATURAL;
}

export function checkIndex(run: Run, state: State, view: Pointer, index: Value, node: Node, isEnd = false): void {
  if (view.extent !== "items" || !view.length || view.stale) return;
  const block = state.block(view.target);
  const bound = index.kind === "symbolic" ? state.facts.get(index.place.id)?.belowCapacityOf : undefined;
  const isCapacity = index.kind === "integer" && index.measure?.of === "capacity";
  if ((bound === view.target || (isCapacity && index.measure?.buffer === view.target)) && !block.isFull) {
    run.suspects.set(node, "cleared");
    return run.report(mistake(state, view.target, node, "up-to-capacity"));
  }
  const isLength =
    !isEnd &&
    index.kind === "integer" &&
    index.measure?.buffer === view.target &&
    index.measure.short === 0 &&
    index.measure.of === "length" &&
    index.measure.version === block.version;
  const isPastEnd = isLength || rangeOf(state, index).lo >= rangeOf(state, view.length).hi + (isEnd ? 1 : 0);
  judge(run, state, view.target, node, "index", isPastEnd);
}

/**
 * A wrong access counts if it is wrong wherever it runs, or on a path that no condition stands before. Otherwise a
 * condition that we cannot follow may well rule that path out.
 */
export function judge(
  run: Run,
  state: State,
  buffer: Place,
  node: Node,
  form: LengthMistake["form"],
  isWrong: boolean,
): void {
  if (!isWrong) run.suspects.set(node, "cleared");
  else if (!state.trail && !run.hasAmbiguousCalls) {
    run.suspects.set(node, "cleared");
    run.report(mistake(state, buffer, node, form));
  } else if (!run.suspects.has(node)) run.suspects.set(node, mistake(state, buffer, node, form));
}

export function mistake(state: State, buffer: Place, node: Node, form: LengthMistake["form"]): LengthMistake {
  const { length, capacity, emptied, allocated, status } = state.block(buffer);
  const cause = (status === "empty" ? emptied : allocated)?.node;
  return {
    kind: "len-vs-capacity",
    node,
    form,
    length,
    capacity,
    cause,
    list: state.block(buffer).birth?.event.node,
    trail: state.trail,
  };
}
