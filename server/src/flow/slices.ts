// Slices: taking one, and how much of its block it then spans.
import { behindPointer, type Type } from "../semantics/types";
import type { Expression, Slice } from "../syntax/ast";
import { reportStale } from "./access";
import { map, address } from "./addresses";
import { rangeOf } from "./conditions";
import { evaluate } from "./expressions";
import { isUsedPart } from "./hand-written-arrays";
import { checkIndex } from "./lengths";
import { fieldOf } from "./memory";
import { NATURAL, exactly, isExact, negated, overlap, sum } from "./ranges";
import type { Run } from "./run";
import type { State } from "./state";
import { asPointer, spill } from "./store";
import { UNKNOWN, integer } from "./values";
import type { Pointer, Value } from "./values";

export function evaluateSlice(run: Run, node: Slice, states: State[]): State[] {
  let current = evaluate(run, node.from, sequence(run, node.object, states));
  current = node.to ? evaluate(run, node.to, current) : current;
  for (const state of current) {
    const to = node.to && state.pop();
    const from = state.pop();
    const whole = asPointer(run, state, state.pop(), node.object);
    if (to) checkIndex(run, state, whole, to, node, true);
    state.push(subSlice(run, state, node, whole, from, to));
  }
  return current;
}

/** Leaves a pointer to the elements of a slice, an array or a pointer to one. */
export function sequence(run: Run, node: Expression, states: State[]): State[] {
  const type = run.typeOf(node);
  const array = behindPointer(type);
  const length = array.kind === "array" && array.length !== undefined ? integer(exactly(array.length)) : undefined;
  const isInline = type.kind === "array" || type.kind === "declared" || node.kind === "array-init";
  return map(isInline ? address(run, node, states) : evaluate(run, node, states), (state, value) => {
    const elements = value.kind === "struct" ? spill(run, state, value, node) : asPointer(run, state, value, node);
    const listed = node.kind === "array-init" ? integer(exactly(node.elements.length)) : undefined;
    const known = elements.length ?? length ?? listed ?? (value.kind === "symbolic" ? fieldOf(value, "len") : UNKNOWN);
    return known === elements.length ? elements : { ...elements, length: known };
  });
}

function subSlice(run: Run, state: State, node: Slice, whole: Pointer, from: Value, to: Value | undefined): Pointer {
  if (whole.stale) reportStale(run, state, whole, node.object, "use");
  const start = rangeOf(state, from);
  const end = to ?? whole.length ?? UNKNOWN;
  const isFromStart = isExact(start) && start.lo === 0;
  const length = isFromStart ? end : integer(overlap(sum(rangeOf(state, end), negated(start)), NATURAL) ?? NATURAL);
  const isAll = isFromStart && (!to || to === whole.length || isSameNumber(state, to, whole.length));
  if (isAll) return { ...whole, length };
  const block = state.block(whole.target.storage);
  const size = block.birth?.size;
  const isCounted = whole.extent === "whole" && block.birth !== undefined && size !== UNKNOWN;
  const isSlice = run.typeOf(node.object).kind === "pointer" && whole.length !== UNKNOWN && !node.sentinel;
  // An end that we cannot compare with the length may still be that length.
  const isFoundOut =
    end.kind === "symbolic" &&
    end.place.origin === "opaque" &&
    (end.place.node.kind === "variable" || node.to?.kind === "identifier");
  const isSized = size?.kind === "symbolic" || (size?.kind === "integer" && isExact(size));
  const isShorter =
    start.lo > 0 ||
    (node.parent?.kind === "call" && isUsedPart(run, node)) ||
    (isFromStart && isCounted && isSlice && isSized && isFoundOut && !isSameNumber(state, end, size));
  const isPart =
    whole.extent !== "unknown" &&
    (isShorter || whole.extent === "items" || whole.extent === "part" || rangeOf(state, end).hi < block.length.lo);
  // A many-pointer is given its length back this way, as is a buffer whose length lies in a field beside it.
  const isCut =
    whole.extent === "cut" ||
    start.hi > 0 ||
    (whole.length !== undefined && whole.extent === "whole" && !isManyPointer(run.typeOf(node.object)));
  return { ...whole, extent: isPart ? "part" : isCut ? "cut" : "unknown", length, index: undefined };
}

function isSameNumber(state: State, x: Value, y: Value | undefined): boolean {
  if (!y) return false;
  const known = x.kind === "symbolic" ? state.facts.get(x.place.id)?.equals : undefined;
  if (known) return isSameNumber(state, known, y);
  if (x.kind === "integer" && y.kind === "integer" && x.measure && y.measure) {
    const [a, b] = [x.measure, y.measure];
    if (a.buffer === b.buffer && a.version === b.version && a.of === b.of && a.short === b.short) return true;
  }
  const [a, b] = [rangeOf(state, x), rangeOf(state, y)];
  return x === y || (isExact(a) && isExact(b) && a.lo === b.lo);
}

function isManyPointer(type: Type): boolean {
  return type.kind !== "pointer" ? type.kind === "unknown" : type.size === "many";
}
