// The short forms that the tables are written in.

import type { Family, FieldRow, ParameterRole, Row, Spelling, StdType, StdValue, TypeSpec } from "../rows";

/** Entries by name. A key may hold several names with spaces between them, which then share the entry. */
export type Named<T> = Readonly<Record<string, T>>;

/** What one file adds to the model. Paths are dotted, without the leading `std.`. */
export interface Section {
  readonly types?: readonly StdType[];
  readonly spellings?: Named<Spelling>;
  readonly functions?: Named<Row>;
  readonly values?: Named<StdValue>;
}

export type Traits = Omit<Row, "parameters">;

/** The roles of a row's parameters. A number stands for that many borrowed ones. */
export type Roles = readonly (ParameterRole | number)[];

export const BYTES: TypeSpec = { slice: "u8" };
export const BYTES_Z: TypeSpec = { slice: "u8", sentinel: true };
export const ELEMENTS: TypeSpec = { slice: "element" };
export const ELEMENT_POINTER: TypeSpec = { pointer: "element" };
export const ALLOCATOR: TypeSpec = { std: "Allocator" };

export const STORED_ALLOCATOR: FieldRow = { type: ALLOCATOR, result: "stored-allocator" };

/** One entry for each name, in a record with no prototype: Zig code may well call something `constructor`. */
export function byName<T>(...groups: readonly (Named<T> | undefined)[]): Named<T> {
  const record = Object.create(null) as Record<string, T>;
  for (const group of groups) {
    for (const [names, entry] of Object.entries(group ?? {})) {
      for (const name of names.split(" ")) record[name] = entry;
    }
  }
  return record;
}

/** Puts each name under each of the namespaces. */
export function under<T>(namespaces: string, entries: Named<T>): Named<T> {
  const paths = (names: string): string[] =>
    namespaces.split(" ").flatMap((namespace) => names.split(" ").map((name) => `${namespace}.${name}`));
  return Object.fromEntries(Object.entries(entries).map(([names, entry]) => [paths(names).join(" "), entry]));
}

export function defineType(name: string, family: Family, members: Partial<Omit<StdType, "name" | "family">>): StdType {
  const { methods, fields, types } = members;
  return { ...members, name, family, methods: byName(methods), fields: byName(fields), types: byName(types) };
}

/** A type that owns nothing tracked, and whose methods keep nothing unless a row says so. */
export function plainType(name: string, methods: Named<Row> = {}, fields: Named<FieldRow> = {}): StdType {
  return defineType(name, "plain", { methods, fields, borrows: true });
}

/** A type whose memory only its `deinit` frees. It stores its allocator unless `methods` has another `deinit`. */
export function ownerType(name: string, methods: Named<Row> = {}, fields: Named<FieldRow> = {}): StdType {
  return defineType(name, "owner", { methods: { deinit: releases([]), ...methods }, fields, borrows: true });
}

export function releases(roles: Roles): Row {
  return row(roles, { buffer: "release", summary: "Frees the memory that this value owns." });
}

/** A function of the type that makes a value which already needs its `deinit`. */
export function createsOwned(roles: Roles, traits: Traits = {}): Row {
  return creates(roles, { fails: "memory", result: "owned", ...traits });
}

/** The spelling of a type that has no managed twin. */
export function spelled(type: string, traits: Partial<Spelling> = {}): Spelling {
  return { type, managed: false, ...traits };
}

export function row(roles: Roles, traits: Traits = {}): Row {
  const parameters = roles.flatMap((role) =>
    typeof role === "number" ? Array<ParameterRole>(role).fill("borrowed") : [role],
  );
  return { parameters, ...traits };
}

/** A function of the type that makes a value of it, empty unless `traits` says otherwise. */
export function creates(roles: Roles, traits: Traits = {}): Row {
  return row(roles, { isStatic: true, result: "empty", returns: "self", ...traits });
}

/** New memory for the caller, where only running out of memory can fail. */
export function owned(roles: Roles, returns: TypeSpec, traits: Traits = {}): Row {
  return row(roles, { fails: "memory", result: "owned", returns, ...traits });
}

/** New memory for the caller, from work that can fail in other ways too. */
export function ownedOrFails(roles: Roles, returns: TypeSpec, traits: Traits = {}): Row {
  return owned(roles, returns, { fails: "other", ...traits });
}

/** The result points into the `viewed` argument, or into what the receiver views. */
export function part(roles: Roles, returns: TypeSpec, traits: Traits = {}): Row {
  return row(roles, { result: "part", returns, ...traits });
}

/** Gives a value of a std type that holds nothing tracked, so that calls on it resolve. */
export function gives(roles: Roles, type: string, traits: Traits = {}): Row {
  return row(roles, { returns: { std: type }, ...traits });
}

export function overloaded(first: Row, ...overloads: Row[]): Row {
  return { ...first, overloads };
}

/** The same rows with more traits. A row's own traits win. */
export function withTraits(traits: Traits, rows: Named<Row>): Named<Row> {
  return Object.fromEntries(Object.entries(rows).map(([names, entry]) => [names, { ...traits, ...entry }]));
}

export function optional(type: TypeSpec): TypeSpec {
  return { optional: type };
}

export function pointerTo(type: string): TypeSpec {
  return { pointer: { std: type } };
}
