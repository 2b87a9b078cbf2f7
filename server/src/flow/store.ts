// Loading and storing as the program does it: with the bookkeeping that reading and writing a place leaves out.
import { isAllocator, isScalar } from "../semantics/types";
import type { Node } from "../syntax/ast";
import { addElement, asElement, doubtElements } from "./elements";
import { derive, escape, escapeElements } from "./escape";
import { read, targetOf, write } from "./memory";
import { BUFFER } from "./place";
import type { Place } from "./place";
import { isExact } from "./ranges";
import type { Run } from "./run";
import type { State } from "./state";
import { forEachLeaf, mapLeaves, mayPoint, pointer, storageOf, UNKNOWN } from "./values";
import type { Comparison, Pointer, Value } from "./values";

const SCALAR_KINDS: ReadonlySet<Value["kind"]> = new Set(["bool", "integer", "tag", "null"]);

/** The value of `node`, which stands for the place. */
export function load(run: Run, state: State, place: Place, node: Node): Value {
  const stored = read(state, place);
  const value = place.root.isExposed && SCALAR_KINDS.has(stored.kind) ? UNKNOWN : stored;
  // A copy of an array takes along elements that are kept with the original.
  if (place.origin === "local" && state.block(place).elements.length > 0) escapeElements(run, state, place);
  if (value.kind === "handle" || value.kind === "struct") {
    if (isTemplate(place, node)) return mapLeaves(value, (leaf) => blankCopy(run, state, leaf, node));
    forEachLeaf(value, (leaf) => {
      if (leaf.kind === "handle") leaf.buffer.isShared = true;
    });
  } else if (value.kind === "symbolic") {
    const type = run.typeOf(node);
    if (type.kind === "std" && type.std.family === "container" && !value.place.isDerived) {
      const buffer = value.place.child(BUFFER);
      buffer.isShared = true;
      return { kind: "handle", buffer, allocator: value.place.child("allocator").initial };
    }
  } else if (isVague(value)) {
    // Code out of sight seldom swaps an allocator, and its name is what tells an arena from any other.
    if (value === UNKNOWN && place.isExternal && isAllocator(run.typeOf(node))) return place.initial;
    const named = identified(run, state, value, node);
    write(state, place, named);
    return named;
  }
  return value;
}

/** Gives a vague value an identity, so that what a branch shows about it can be remembered. */
export function identified(run: Run, state: State, value: Value, node: Node): Value {
  if (!isVague(value)) return value;
  const place = run.site(node, "opaque");
  if (value.kind === "either" && !isScalar(run.typeOf(node))) derive(run, state, place, value.values);
  const isBounded = value.kind === "integer" && (value.lo > -Infinity || value.hi < Infinity);
  state.facts.set(place.id, isBounded ? { range: { lo: value.lo, hi: value.hi } } : undefined);
  return place.initial;
}

/** The value as a pointer, if only to memory that we know nothing about. */
export function asPointer(run: Run, state: State, value: Value, node: Node): Pointer {
  if (value.kind === "pointer") return value;
  return pointer(targetOf(identified(run, state, value, node)) ?? run.site(node, "opaque", "target"));
}

/** Puts a value that has no address of its own at one. */
export function spill(run: Run, state: State, value: Value, node: Node): Pointer {
  const named = identified(run, state, value, node);
  if (named.kind === "symbolic" && named.place.origin === "opaque") return pointer(named.place);
  const place = run.site(node, "temporary");
  write(state, place, named);
  run.scopes.findLast((scope) => scope.node.kind !== "switch")?.locals.push(place);
  return pointer(place);
}

export function store(run: Run, state: State, place: Place, value: Value, node: Node, isPlain = false): void {
  const { object, storage } = place;
  if (object.isElement && object.parent) {
    if (isPlain) state.update(object.parent, { version: run.nextVersion() });
    else {
      doubtElements(run, state, object.parent);
      addElement(run, state, object.parent, asElement(place, value), node);
      derive(run, state, object, [asElement(place, value)]);
    }
  } else if (!isPlain && mayPoint(value)) {
    const isFollowed = place.origin !== "opaque" && place.origin !== "global" && !place.inElement;
    const isBeyondHeapPointer = place.origin !== "parameter" && storage !== place.root;
    if (!isFollowed || isBeyondHeapPointer || isWithinEscaped(state, place)) escape(run, state, value);
    else noteHolder(state, place, value, node);
  }
  write(state, place, value);
}

function isVague(value: Value): boolean {
  if (value.kind === "integer") return !value.measure && !isExact(value);
  return value.kind === "unknown" || value.kind === "either" || (value.kind === "comparison" && !isMemorable(value));
}

function isWithinEscaped(state: State, place: Place): boolean {
  if (place.origin === "parameter") return false;
  return state.block(place).isEscaped || (place.parent !== undefined && isWithinEscaped(state, place.parent));
}

function noteHolder(state: State, place: Place, value: Value, node: Node): void {
  const { root, isInFrame } = place;
  forEachLeaf(value, (leaf) => {
    const memory = storageOf(leaf);
    if (
      memory?.origin === "local" &&
      leaf.kind === "pointer" &&
      !leaf.length &&
      leaf.target !== memory &&
      root !== place
    )
      memory.isExposed = true;
    if (memory?.origin === "local" && !isInFrame) memory.isExposed = true;
    if (memory?.origin !== "heap") return;
    if (!isInFrame) state.update(memory, { storedAt: node });
    else if (root.node.kind === "variable" && !state.block(memory).holder) state.update(memory, { holder: root.node });
  });
}

/** Whether taking one way of the test leaves a fact that decides it the next time. */
function isMemorable({ left, right }: Comparison): boolean {
  const isConstant =
    right.kind === "integer"
      ? isExact(right)
      : right.kind !== "unknown" && right.kind !== "either" && right.kind !== "pointer";
  if (left.kind === "integer")
    return isExact(left) ? isConstant : left.measure !== undefined && right.kind === "integer" && right.hi === 0;
  return (
    isConstant && left.kind !== "unknown" && !(left.kind === "pointer" && left.mayBeNull) && left.kind !== "struct"
  );
}

/** A `const` cannot grow, so each `var` that is set from it starts a container of its own. */
function isTemplate({ root, isInFrame }: Place, { parent }: Node): boolean {
  return (
    isInFrame &&
    root.node.kind === "variable" &&
    !root.node.isMutable &&
    parent?.kind === "variable" &&
    parent.isMutable
  );
}

function blankCopy(run: Run, state: State, value: Value, node: Node): Value {
  if (value.kind !== "handle") return value;
  value.buffer.isShared = true;
  const block = state.block(value.buffer);
  if (block.status !== "empty" || !block.birth) return value;
  const buffer = run.site(node, "heap", `/${value.buffer.id}`);
  state.blocks.set(buffer.id, { ...block, holder: undefined, birth: { ...block.birth, event: { node, name: "" } } });
  return { ...value, buffer };
}
