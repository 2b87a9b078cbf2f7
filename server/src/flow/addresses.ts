// Expressions that name a place: variables, fields, elements and what pointers point at.
import type { FieldRow } from "../model/rows";
import { stringIn } from "../semantics/builtins";
import { declarationOf, fieldNamed, isLocal, isNamedIn, isWithin } from "../semantics/scopes";
import { behindPointer, isAllocator, isPrimitive, withoutOptional, type Meaning, type Type } from "../semantics/types";
import type { Expression, FieldAccess, Identifier, Index, Node, Slice } from "../syntax/ast";
import { fileOf } from "../syntax/walk";
import { access, reportIfFreed, reportStale } from "./access";
import { handleAt, measureOf, viewOf } from "./buffers";
import { assume, comparison, rangeOf } from "./conditions";
import { namedConstant } from "./constants";
import { writerOf } from "./container-calls";
import { elementAt } from "./elements";
import { escape } from "./escape";
import { evaluate, pushAll } from "./expressions";
import { isUsedPart } from "./hand-written-arrays";
import { checkIndex } from "./lengths";
import { fieldOf, readLeaf } from "./memory";
import type { Place } from "./place";
import { NATURAL, exactly, isExact, negated, overlap, sum } from "./ranges";
import type { Run } from "./run";
import type { State } from "./state";
import { isStateful } from "./std-calls";
import { asPointer, load, spill } from "./store";
import { UNKNOWN, integer, pointer, struct } from "./values";
import type { Pointer, Value } from "./values";

/** Leaves a pointer to the expression on each stack. */
export function address(run: Run, node: Expression, states: State[]): State[] {
  switch (node.kind) {
    case "identifier": {
      const place = placeOfName(run, node);
      if (!place) break;
      for (const state of states) state.push(pointer(place));
      return states;
    }
    case "field-access":
      return addressOfField(run, node, states);
    case "index":
      return addressOfElement(run, node, states);
    case "unary":
      if (node.operator === "()") return address(run, node.operand, states);
      // An optional's payload is kept where the optional is.
      if (node.operator === ".?") return address(run, node.operand, states);
      if (node.operator === ".*") return dereference(run, node.operand, evaluate(run, node.operand, states));
      break;
    case "builtin": {
      const [object, name] = node.args;
      if (node.name !== "@field" || !object || run.resolver.meaning(object).kind !== "value") break;
      const field = stringIn(name);
      return map(holder(run, object, states), (state, outer) => {
        if (field !== undefined) return within(outer as Pointer, field);
        escape(run, state, outer);
        return pointer(run.site(node, "opaque"));
      });
    }
    default:
  }
  return map(evaluate(run, node, states), (state, value) => spill(run, state, value, node));
}

/** Leaves a pointer to the value whose field or method a dot after the expression reaches. */
export function holder(run: Run, node: Expression, states: State[]): State[] {
  const type = run.typeOf(node);
  if (type.kind === "pointer") return dereference(run, node, evaluate(run, node, states));
  if (type.kind !== "unknown") return address(run, node, states);
  return map(address(run, node, states), (state, value) => {
    const own = value as Pointer;
    const stored = readLeaf(state, own.target);
    if (stored.kind === "struct" || stored.kind === "handle" || stored.kind === "undefined") return own;
    const loaded = load(run, state, own.target, node);
    access(run, state, loaded, node);
    return asPointer(run, state, loaded, node);
  });
}

export function evaluateName(run: Run, node: Identifier, states: State[]): State[] {
  const declaration = declarationOf(node);
  const isInFrame = declaration !== undefined && isOwnVariable(run, declaration);
  for (const state of states) {
    const constant = isInFrame ? undefined : namedConstant(run, state, node);
    const place = constant ? undefined : isInFrame ? frameVariable(run, declaration) : placeOfName(run, node);
    state.push(constant ?? (place ? load(run, state, place, node) : UNKNOWN));
  }
  return states;
}

export function evaluateField(run: Run, node: FieldAccess, states: State[]): State[] {
  const object = run.resolver.meaning(node.object);
  if (isErrorSet(object, node)) return pushAll(states, { kind: "error", name: node.name });
  if (object.kind !== "value") {
    const place = globalPlace(run, node);
    for (const state of states)
      state.push(namedConstant(run, state, node) ?? (place ? load(run, state, place, node) : UNKNOWN));
    return states;
  }
  const type = behindPointer(object.type);
  if (type.kind === "array" && node.name === "len") {
    const length = integer(type.length === undefined ? NATURAL : exactly(type.length));
    for (const state of states) state.push(length);
    return states;
  }
  if (object.type.kind === "pointer" && object.type.size !== "one") {
    return map(evaluate(run, node.object, states), (_, slice) => fieldOfSlice(slice, node.name));
  }
  const row = stdFieldRow(run, node);
  if (row)
    return map(holder(run, node.object, states), (state, outer) => stdField(run, state, node, row, outer as Pointer));
  if (type.kind === "unknown" && (node.name === "len" || node.name === "ptr")) {
    return map(evaluate(run, node.object, states), (_, slice) => fieldOfSlice(slice, node.name));
  }
  return map(addressOfField(run, node, states), (state, field) =>
    markIfArena(run, node, type, load(run, state, (field as Pointer).target, node)),
  );
}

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

/** Replaces the top of each stack. */
export function map(states: State[], change: (state: State, top: Value) => Value): State[] {
  for (const state of states) state.push(change(state, state.pop()));
  return states;
}

/** The row of a field of a std container or allocator state that is more than plain data. */
export function stdFieldRow(run: Run, node: FieldAccess): FieldRow | undefined {
  const type = behindPointer(run.typeOf(node.object));
  if (type.kind !== "std") return undefined;
  const row = type.std.fields?.[node.name];
  return row?.result && (isStateful(type.std.family) || row.result === "arena-allocator") ? row : undefined;
}

export function frameVariable(run: Run, declaration: Parameters<Run["variable"]>[0] & object): Place {
  return run.variable(declaration, declaration.kind === "parameter" ? "parameter" : "local");
}

function isOwnVariable(run: Run, declaration: NonNullable<ReturnType<typeof declarationOf>>): boolean {
  if (declaration.kind === "parameter") return declaration.parent === run.declaration;
  return isLocal(declaration) && isWithin(declaration, run.declaration);
}

function placeOfName(run: Run, node: Identifier): Place | undefined {
  const declaration = declarationOf(node);
  if (!declaration || declaration.kind === "function") return undefined;
  if (isOwnVariable(run, declaration)) return frameVariable(run, declaration);
  // The parameters and constants of the generic function around this one are as fixed as any global.
  return globalPlace(run, node) ?? (isLocal(declaration) ? run.variable(declaration, "global") : undefined);
}

function globalPlace(run: Run, node: Expression): Place | undefined {
  const meaning = run.resolver.meaning(node);
  const global = meaning.kind === "value" ? meaning.global : undefined;
  return typeof global === "object" ? run.variable(global, "global") : undefined;
}

function dereference(run: Run, node: Expression, states: State[]): State[] {
  return map(states, (state, value) => {
    access(run, state, value, node);
    return asPointer(run, state, value, node);
  });
}

function within(outer: Pointer, field: string): Pointer {
  const { target, takenAt, stale, index } = outer;
  return { kind: "pointer", target: target.child(field), extent: "whole", takenAt, stale, index };
}

function addressOfField(run: Run, node: FieldAccess, states: State[]): State[] {
  const object = run.resolver.meaning(node.object);
  const global = object.kind === "value" ? undefined : globalPlace(run, node);
  if (global) {
    for (const state of states) state.push(pointer(global));
    return states;
  }
  const row = stdFieldRow(run, node);
  if (row?.result === "inner") return holder(run, node.object, states);
  const isComputed =
    object.kind !== "value" || row !== undefined || (object.type.kind === "pointer" && object.type.size !== "one");
  if (!isComputed) return map(holder(run, node.object, states), (_, outer) => within(outer as Pointer, node.name));
  return map(evaluateField(run, node, states), (state, value) =>
    row?.result === "writer" ? value : spill(run, state, value, node),
  );
}

function addressOfElement(run: Run, node: Index, states: State[]): State[] {
  const current = evaluate(run, node.index, sequence(run, node.object, states));
  for (const state of current) {
    const index = state.pop();
    const view = asPointer(run, state, state.pop(), node.object);
    access(run, state, view, node.object);
    checkIndex(run, state, view, index, node);
    if (view.takenAt && view.length && index.kind === "integer" && !index.measure)
      assume(run, state, comparison(">", view.length, index), true);
    state.push(elementAt(run, state, view, index, node));
  }
  return current;
}

function fieldOfSlice(slice: Value, name: string): Value {
  if (name === "ptr" && slice.kind !== "pointer") return slice;
  if (name === "ptr" && slice.kind === "pointer") {
    return {
      ...slice,
      extent: slice.extent === "part" || slice.extent === "cut" ? "cut" : "unknown",
      length: undefined,
    };
  }
  return slice.kind === "pointer"
    ? (slice.length ?? UNKNOWN)
    : slice.kind === "either"
      ? UNKNOWN
      : fieldOf(slice, name);
}

function stdField(run: Run, state: State, node: FieldAccess, row: FieldRow, outer: Pointer): Value {
  if (row.result === "arena-allocator")
    return { kind: "allocator", identity: outer.target.child(node.name), isPool: true };
  const handle = handleAt(run, state, outer.target, node.object);
  switch (row.result) {
    case "items":
      if (node.parent?.kind !== "field-access") reportIfFreed(run, state, handle.buffer, node, "use");
      return viewOf(state, handle, "items", node);
    case "capacity":
      // A program that branches on the capacity keeps track of its room itself, in a way that we do not follow.
      if (isTested(node) && !run.options.observer) state.update(handle.buffer, { room: Infinity });
      return measureOf(state, handle.buffer, row.result);
    case "length":
      return measureOf(state, handle.buffer, row.result);
    case "part":
      return handle.buffer.origin === "heap" ? partOfOwner(run, handle.buffer, run.typeOf(node), 0) : UNKNOWN;
    case "stored-allocator":
      return handle.allocator ?? UNKNOWN;
    case "writer":
      return writerOf({ run, state, event: { node, name: node.name } }, handle, handle.allocator);
    case "inner":
      handle.buffer.isShared = true;
      return handle;
    default:
      return UNKNOWN;
  }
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

function isTested(node: Node): boolean {
  const { parent } = node;
  return parent?.kind === "if"
    ? node === parent.condition
    : (parent?.kind === "binary" || parent?.kind === "unary") && isTested(parent);
}

/** The settings can name a field as holding an arena. */
function markIfArena(run: Run, node: FieldAccess, owner: Type, value: Value): Value {
  if (value.kind !== "symbolic" || owner.kind !== "declared" || !isAllocator(run.typeOf(node))) return value;
  const field = fieldNamed(owner.node, node.name);
  value.place.field = field;
  value.place.isArena ||=
    field !== undefined && isNamedIn(field, run.resolver.sources.hints(fileOf(run.declaration)).arenas);
  return value;
}

/** `ParseError.Overflow`. An error set that is out of sight is known by Zig's convention for naming one. */
function isErrorSet(meaning: Meaning, { object, name }: FieldAccess): boolean {
  if (meaning.kind === "type") return isPrimitive(meaning.type, "anyerror");
  if (meaning.kind === "function" || (meaning.kind === "value" && meaning.type.kind !== "unknown")) return false;
  const isNamed = (object.kind === "identifier" || object.kind === "field-access") && object.name.endsWith("Error");
  return isNamed && name[0] !== name[0]?.toLowerCase();
}

/** A value that lies in an owner's memory, such as parsed JSON: its slices point there, and its numbers are copies. */
function partOfOwner(run: Run, buffer: Place, type: Type, nesting: number): Value {
  const own = withoutOptional(type);
  if (own.kind === "pointer" && own.size === "slice") {
    return { kind: "pointer", target: buffer, extent: "part", length: UNKNOWN, isLoan: true, mayBeNull: own !== type };
  }
  if (type.kind !== "declared" || type.node.keyword !== "struct" || nesting > 1) return UNKNOWN;
  const fields = type.node.members.flatMap((member) =>
    member.kind === "field"
      ? [[member.name, partOfOwner(run, buffer, run.resolver.typeOf(member, type.environment), nesting + 1)] as const]
      : [],
  );
  return struct(new Map(fields));
}
