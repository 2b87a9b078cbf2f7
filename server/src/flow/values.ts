// What an expression can evaluate to. Values never change; a state holds them.
import type { FunctionDecl, Node } from "../syntax/ast";
import type { Place } from "./place";
import { ANY } from "./ranges";
import type { Range } from "./ranges";

export type Value =
  | { readonly kind: "unknown" | "undefined" | "null" | "void" }
  | { readonly kind: "bool"; readonly isTrue: boolean }
  | { readonly kind: "tag"; readonly name: string }
  | { readonly kind: "error"; readonly name: string | undefined }
  | Integer
  | Symbolic
  | Comparison
  | Pointer
  | Struct
  | Handle
  | Allocator
  | Either;

export interface Integer extends Range {
  readonly kind: "integer";
  /** Set if the number is a buffer's length or capacity, less `short`, so that a test on it teaches us about that. */
  readonly measure?: Measure;
}

export interface Measure {
  readonly of: "length" | "capacity";
  readonly buffer: Place;
  readonly version: number;
  readonly short: number;
}

/** Whatever the place held when it was first touched. */
export interface Symbolic {
  readonly kind: "symbolic";
  readonly place: Place;
}

export type Relation = "==" | "!=" | "<" | ">" | "<=" | ">=";

/** A condition that is not decided yet. */
export interface Comparison {
  readonly kind: "comparison";
  readonly relation: Relation;
  readonly left: Value;
  readonly right: Value;
}

/**
 * How much of its target a pointer spans: all of one allocation, surely less, a cut that may be all, the elements in use, the buffer with
 * its spare room, or an amount that we lost track of. A `writer` appends to the container whose buffer is the target.
 */
export type Extent = "whole" | "part" | "cut" | "items" | "allocated" | "unknown" | "writer";

/** A pointer, slice or iterator. */
export interface Pointer {
  readonly kind: "pointer";
  readonly target: Place;
  readonly extent: Extent;
  /** Set for every slice, if only to `UNKNOWN`. */
  readonly length?: Value;
  /** The field of each element that it walks: a map's "key" or "value", or a `MultiArrayList` column. */
  readonly column?: string;
  /** Set if it points into memory that growth can move: where it was taken. */
  readonly takenAt?: Node;
  /** The index of the element that it points at. */
  readonly index?: Value;
  /** What a writer grows its buffer with. */
  readonly allocator?: Value;
  readonly mayBeNull?: boolean;
  /** It points into an owner's memory, and gives no way to release that. */
  readonly isLoan?: boolean;
  readonly stale?: Invalidation;
}

/** A struct, tuple, array or union. Fields that are not listed are those of `base`, or unknown. */
export interface Struct {
  readonly kind: "struct";
  readonly fields: ReadonlyMap<string, Value>;
  readonly base?: Value;
  readonly tag?: string;
  /** A union that is one variant on one path and another on the next, so that not all its fields are there. */
  readonly isMixed?: boolean;
}

/** A std container, owner or allocator state. Its length and capacity are kept with the buffer. */
export interface Handle {
  readonly kind: "handle";
  readonly buffer: Place;
  /** A managed container's own. */
  readonly allocator?: Value;
  /** Set once another copy of this handle has grown. */
  readonly stale?: Invalidation;
}

/** An allocator whose making is in sight. Any other is symbolic. */
export interface Allocator {
  readonly kind: "allocator";
  /** The buffer of the state behind it, or the name of one of std's. */
  readonly identity: Place | string;
  /** Whether its memory goes all at once, so that nothing from it needs a release of its own. */
  readonly isPool: boolean;
  /** Where the state was when `allocator()` was called on it, at `takenAt`. */
  readonly home?: Place;
  readonly takenAt?: Node;
  /** It passes on to another allocator what is not its own, so it can free that one's memory too. */
  readonly hasFallback?: boolean;
}

/** One of these, or something else. It keeps them reachable and proves nothing about them. */
export interface Either {
  readonly kind: "either";
  readonly values: readonly Value[];
}

/** Something that a node of the running function did, perhaps through a callee. */
export interface Event {
  readonly node: Node;
  /** The name of the function called there. */
  readonly name: string;
  /** Where to read on in the callee's summary. Holding no node of the callee lets this outlast an edit to it. */
  readonly within?: { readonly callee: FunctionDecl; readonly key: string };
}

export interface Invalidation {
  readonly cause: "moved" | "removed" | "freed" | "copied";
  readonly event: Event;
  /** For a copy of an arena: the `allocator()` call whose result still points at the original. */
  readonly allocatorAt?: Node;
}

/** A container remembers this many elements, and an uncertain value this many candidates. The rest are given up. */
export const MAX_CANDIDATES = 8;

export const UNKNOWN: Value = { kind: "unknown" };
export const UNDEFINED: Value = { kind: "undefined" };
export const NULL: Value = { kind: "null" };
export const VOID: Value = { kind: "void" };
export const TRUE: Value = { kind: "bool", isTrue: true };
export const FALSE: Value = { kind: "bool", isTrue: false };
export const OUT_OF_MEMORY: Value = { kind: "error", name: "OutOfMemory" };
export const SOME_ERROR: Value = { kind: "error", name: undefined };
export const SOME_INTEGER = integer(ANY);
export const NO_FIELDS: ReadonlyMap<string, Value> = new Map();

export function integer({ lo, hi }: Range, measure?: Measure): Integer {
  return { kind: "integer", lo, hi, measure };
}

export function boolean(isTrue: boolean): Value {
  return isTrue ? TRUE : FALSE;
}

export function pointer(target: Place, extent: Extent = "whole"): Pointer {
  return { kind: "pointer", target, extent };
}

export function struct(fields: ReadonlyMap<string, Value>, tag?: string, base?: Value, isMixed = false): Struct {
  return { kind: "struct", fields, tag, base, isMixed };
}

/** The allocation, variable or buffer that a pointer or handle leads to. */
export function storageOf(value: Value): Place | undefined {
  return value.kind === "pointer" ? value.target.storage : value.kind === "handle" ? value.buffer : undefined;
}

/** Whether the value may lead to memory. */
export function mayPoint(value: Value): boolean {
  switch (value.kind) {
    case "pointer":
      return (
        value.target.origin !== "constant" &&
        (value.target.origin !== "parameter" || value.takenAt !== undefined || isNearParameter(value.target))
      );
    case "symbolic":
      return value.place.isDerived || isNearParameter(value.place);
    case "struct":
      if (value.base && mayPoint(value.base)) return true;
      for (const field of value.fields.values()) if (mayPoint(field)) return true;
      return false;
    case "handle":
    case "allocator":
    case "either":
      return true;
    default:
      return false;
  }
}

export function either(candidates: readonly Value[]): Value {
  const values: Value[] = [];
  for (const candidate of candidates) {
    if (candidate.kind === "either") {
      for (const value of candidate.values) if (!values.includes(value)) values.push(value);
    } else if (mayPoint(candidate) && !values.includes(candidate)) values.push(pointingPart(candidate));
  }
  return values.length === 0 ? UNKNOWN : { kind: "either", values };
}

/** Visits the value and, if it is a struct, each field at any depth. */
export function forEachLeaf(value: Value, visit: (leaf: Value) => void): void {
  if (value.kind !== "struct") return visit(value);
  if (value.base) visit(value.base);
  for (const field of value.fields.values()) forEachLeaf(field, visit);
}

/** The value with each leaf replaced; the same object if none changed. */
export function mapLeaves(value: Value, change: (leaf: Value) => Value): Value {
  if (value.kind !== "struct") return change(value);
  let fields: Map<string, Value> | undefined;
  for (const [name, field] of value.fields) {
    const changed = mapLeaves(field, change);
    if (changed !== field) (fields ??= new Map(value.fields)).set(name, changed);
  }
  return fields ? withFields(value, fields) : value;
}

/** Ownership is followed only this many pointers deep behind a parameter: what a caller has just made lies no deeper. */
const MAX_OWNED_INDIRECTIONS = 2;

export function isNearParameter(place: Place): boolean {
  return place.origin === "parameter" && place.indirections <= MAX_OWNED_INDIRECTIONS;
}

export function withFields(value: Struct, fields: ReadonlyMap<string, Value>, base = value.base): Struct {
  return struct(fields, value.tag, base, value.isMixed);
}

/** Uncertain values of more parts than this are given up. Nested in each other, they would double at each branch. */
const MAX_PARTS = 40;

export function isTooLarge(value: Value): boolean {
  if (value.kind !== "either" && value.kind !== "struct") return false;
  let parts = 0;
  const exceeds = (part: Value): boolean => {
    if (++parts > MAX_PARTS) return true;
    if (part.kind === "either") return part.values.length > MAX_CANDIDATES || part.values.some(exceeds);
    if (part.kind !== "struct") return false;
    for (const field of part.fields.values()) if (exceeds(field)) return true;
    return part.base !== undefined && exceeds(part.base);
  };
  return exceeds(value);
}

/** The value without the fields that lead nowhere, which is all that an element or a candidate is kept for. */
export function pointingPart(value: Value): Value {
  if (value.kind !== "struct") return value;
  const fields = new Map<string, Value>();
  let isSame = true;
  for (const [name, field] of value.fields) {
    const kept = mayPoint(field) ? pointingPart(field) : undefined;
    if (kept) fields.set(name, kept);
    isSame &&= kept === field;
  }
  return isSame ? value : withFields(value, fields);
}
