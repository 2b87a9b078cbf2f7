// Reading and writing places. A struct is stored field by field, so that a state holds only leaves.
import { ANY_ELEMENT, BUFFER, POINTEE } from "./place";
import type { Place } from "./place";
import type { State } from "./state";
import { NO_FIELDS, UNKNOWN, either, mayPoint, struct, withFields } from "./values";
import type { Value } from "./values";

/** Uncertain values can lead back to themselves, so the search for their origins has to end somewhere. */
const MAX_DERIVED_DEPTH = 9;

export function read(state: State, place: Place): Value {
  const own = readLeaf(state, place);
  if (!place.hasWrittenFields) return own;
  const fields = writtenFields(state, place);
  if (!fields) return own;
  return own.kind === "struct" ? withFields(own, fields) : struct(fields, undefined, own);
}

/** What the place holds, leaving out later writes to its fields. */
export function readLeaf(state: State, place: Place): Value {
  const own = state.values.get(place.id);
  if (own) return own;
  if (place.object === place || !place.parent) return place.initial;
  const outer = readLeaf(state, place.parent);
  return outer === place.parent.initial ? place.initial : fieldOf(outer, place.step);
}

export function write(state: State, place: Place, value: Value): void {
  if (place.hasWrittenFields) clearFields(state, place);
  for (let field = place; field.object !== field && field.parent; field = field.parent) {
    field.parent.hasWrittenFields = true;
  }
  if (value.kind !== "struct" || value.fields.size === 0) return state.values.set(place.id, value);
  state.values.set(place.id, withFields(value, NO_FIELDS));
  for (const [name, field] of value.fields) write(state, place.child(name), field);
}

/** Makes the place hold its initial value again, or ends a variable. */
export function erase(state: State, place: Place): void {
  if (place.hasWrittenFields) clearFields(state, place);
  state.values.set(place.id, undefined);
  if (place.origin === "local") state.blocks.set(place.id, undefined);
}

export function fieldOf(value: Value, name: string): Value {
  switch (value.kind) {
    case "symbolic":
      return value.place.child(name).initial;
    case "struct":
      return value.fields.get(name) ?? (value.base ? fieldOf(value.base, name) : UNKNOWN);
    case "handle":
      if (name === "unmanaged") return value;
      return name === "allocator" ? (value.allocator ?? UNKNOWN) : UNKNOWN;
    case "either":
      return either(value.values.map((each) => fieldOf(each, name)));
    case "undefined":
      return value;
    default:
      return UNKNOWN;
  }
}

/** What a pointer points at, if the value is or may be one. */
export function targetOf(value: Value): Place | undefined {
  return value.kind === "pointer" ? value.target : value.kind === "symbolic" ? value.place.child(POINTEE) : undefined;
}

export function bufferOf(value: Value): Place | undefined {
  if (value.kind === "struct") return value.base && bufferOf(value.base);
  return value.kind === "handle" ? value.buffer : value.kind === "symbolic" ? value.place.child(BUFFER) : undefined;
}

/** The values that the initial content of a place may be, where it lies in an element or another uncertain value. */
export function originsOf(state: State, place: Place): readonly Value[] {
  if (!place.isDerived || place.depth > MAX_DERIVED_DEPTH) return [];
  if (place.object === place && place.step !== POINTEE && place.step !== BUFFER) return place.sources ?? [];
  const outer = place.parent ? originsOf(state, place.parent) : [];
  if (place.step === BUFFER) return [];
  return flattened(outer).flatMap((value) => {
    if (place.step !== POINTEE) return pointing(fieldOf(value, place.step));
    const target = targetOf(value);
    return target ? pointing(read(state, target)) : [];
  });
}

/** The values that the elements of a buffer, slice or array may be. */
export function contentsOf(state: State, holder: Place): Value[] {
  const contents = [...state.block(holder).elements];
  const whole = read(state, holder);
  if (whole.kind === "struct") contents.push(...[...whole.fields.values()].filter(mayPoint));
  else if (whole.kind === "either") contents.push(...whole.values.flatMap(elementsOfArray));
  else if (whole.kind === "symbolic" && whole !== holder.initial) contents.push(...elementsOfArray(whole));
  if (!holder.isDerived) return contents;
  if (holder.step !== POINTEE && holder.step !== BUFFER) {
    return [...contents, ...flattened(originsOf(state, holder)).flatMap(elementsOfArray)];
  }
  for (const origin of flattened(holder.parent ? originsOf(state, holder.parent) : [])) {
    const inner = holder.step === BUFFER ? bufferOf(origin) : targetOf(origin);
    if (inner && inner.id < holder.id) contents.push(...everyElement(state, inner));
  }
  return contents;
}

/** `contentsOf`, and a stand-in for the elements that it had before the function ran. */
export function everyElement(state: State, holder: Place): Value[] {
  const contents = contentsOf(state, holder);
  return holder.origin === "parameter" ? [...contents, holder.child(ANY_ELEMENT).initial] : contents;
}

export function flattened(values: readonly Value[]): readonly Value[] {
  if (!values.some((value) => value.kind === "either")) return values;
  return values.flatMap((value) => (value.kind === "either" ? value.values : [value]));
}

function elementsOfArray(array: Value): Value[] {
  if (array.kind === "struct") return [...array.fields.values()];
  return array.kind === "symbolic" ? pointing(array.place.child(ANY_ELEMENT).initial) : [];
}

function pointing(value: Value): Value[] {
  return mayPoint(value) ? [value] : [];
}

function writtenFields(state: State, place: Place): Map<string, Value> | undefined {
  let fields: Map<string, Value> | undefined;
  for (const field of place.fields ?? []) {
    const own = state.values.get(field.id);
    const inner = field.hasWrittenFields ? writtenFields(state, field) : undefined;
    if (!own && !inner) continue;
    const leaf = own ?? readLeaf(state, field);
    const outer = leaf.kind === "struct" ? leaf : struct(NO_FIELDS, undefined, leaf);
    (fields ??= new Map<string, Value>()).set(field.step, inner ? withFields(outer, inner) : leaf);
  }
  return fields;
}

function clearFields(state: State, place: Place): void {
  for (const field of place.fields ?? []) {
    state.values.set(field.id, undefined);
    if (field.hasWrittenFields) clearFields(state, field);
  }
}
