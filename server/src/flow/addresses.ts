// Expressions that name a place: variables, fields, elements and what pointers point at.
import { stringIn } from "../semantics/builtins";
import { declarationOf, fieldNamed, isLocal, isNamedIn, isWithin, type Declaration } from "../semantics/scopes";
import { behindPointer, isAllocator, isPrimitive, type Meaning, type Type } from "../semantics/types";
import type { Expression, FieldAccess, Identifier, Index } from "../syntax/ast";
import { fileOf } from "../syntax/walk";
import { access } from "./access";
import { assume, comparison } from "./conditions";
import { namedConstant } from "./constants";
import { elementAt } from "./elements";
import { escape } from "./escape";
import { evaluate, pushAll } from "./expressions";
import { checkIndex } from "./lengths";
import { fieldOf, readLeaf } from "./memory";
import type { Place } from "./place";
import { NATURAL, exactly } from "./ranges";
import type { Run } from "./run";
import { sequence } from "./slices";
import type { State } from "./state";
import { stdFieldRow, stdField } from "./std-fields";
import { asPointer, load, spill } from "./store";
import { UNKNOWN, integer, pointer } from "./values";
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

/** Replaces the top of each stack. */
export function map(states: State[], change: (state: State, top: Value) => Value): State[] {
  for (const state of states) state.push(change(state, state.pop()));
  return states;
}

export function frameVariable(run: Run, declaration: Declaration): Place {
  return run.variable(declaration, declaration.kind === "parameter" ? "parameter" : "local");
}

function isOwnVariable(run: Run, declaration: Declaration): boolean {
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
