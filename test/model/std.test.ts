// The look-ups, and the rules that every row must keep for the interpreter to read it.

import { describe, expect, test } from "vitest";
import type { Row, TypeSpec } from "../../server/src/model/rows";
import { functionAt, isManaged, onlyBorrows, spellingAt, STD, stdType, valueAt } from "../../server/src/model/std";

const types = Object.values(STD.types);
const rows = [
  ...types.flatMap(({ name, methods }) =>
    Object.entries(methods).map(([key, row]) => [`${name}.${key}`, row] as const),
  ),
  ...Object.entries(STD.functions),
].flatMap(([name, row]) => [row, ...(row.overloads ?? [])].map((form) => ({ name, form })));

const rowsWhere = (isWrong: (form: Row) => boolean) => rows.filter(({ form }) => isWrong(form)).map(({ name }) => name);

describe("look-ups", () => {
  test.each(["constructor", "valueOf", "__proto__", "", "."])("find nothing for %j", (name) => {
    expect([stdType(name), spellingAt(name), functionAt(name), valueAt(name)].filter(Boolean)).toEqual([]);
    expect(functionAt(`Io.Dir.${name}`)).toBeUndefined();
    expect(onlyBorrows(name)).toBe(false);
    expect(types.filter((type) => type.methods[name] ?? type.fields?.[name] ?? type.types?.[name])).toEqual([]);
  });

  test.each([
    ["ArrayList", 14, true],
    ["ArrayList", 15, false],
    ["ArrayListUnmanaged", 13, false],
    ["array_list.Managed", 17, true],
    ["json.Array", 17, true],
  ])("%s on 0.%i: managed is %s", (path, minor, managed) => {
    expect(isManaged(spellingAt(path)!, minor)).toBe(managed);
  });

  test("a function of a type is found by its path, and a method is not", () => {
    expect(functionAt("heap.ArenaAllocator.init")?.returns).toEqual({ std: "ArenaAllocator" });
    expect(functionAt("heap.ArenaAllocator.deinit")).toBeUndefined();
  });

  test.each([
    ["mem.eql", true],
    ["crypto.hash.sha2.Sha256.hash", true],
    ["mem.trim", false],
    ["mem.Allocator.free", false],
    ["posix.munmap", false],
    ["Thread.spawn", false],
    ["memory.eql", false],
  ])("%s only borrows: %s", (path, borrows) => {
    expect(onlyBorrows(path)).toBe(borrows);
  });
});

describe("rows", () => {
  test("name only types that the table has", () => {
    const specs = [
      ...rows.map(({ form }) => form.returns),
      ...types.flatMap((type) => Object.values(type.fields ?? {}).map((field) => field.type)),
      ...types.flatMap((type) => Object.values(type.types ?? {})),
      ...Object.values(STD.values).map((value) => value.type),
    ];
    const names = [...specs.flatMap(stdNamesIn), ...Object.values(STD.spellings).map((spelling) => spelling.type)];
    expect(names.filter((name) => !stdType(name))).toEqual([]);
  });

  test("have the argument that their effect counts with", () => {
    const counts = (form: Row) => form.length === "+count" || form.length === "=count" || form.capacity === "unused";
    const hasCount = (form: Row) => form.parameters.some((role) => role === "count" || role === "elements");
    expect(rowsWhere((form) => counts(form) && !hasCount(form))).toEqual([]);
  });

  test("say what an owned result is", () => {
    expect(rowsWhere((form) => form.result === "owned" && !form.returns)).toEqual([]);
  });

  test("differ from their overloads in the number of arguments", () => {
    const counts = (form: Row) => [form, ...(form.overloads ?? [])].map(({ parameters }) => parameters.length);
    expect(rowsWhere((form) => new Set(counts(form)).size !== counts(form).length)).toEqual([]);
  });

  test("explain every list method that changes the buffer", () => {
    const unexplained = Object.entries(stdType("ArrayList")!.methods).filter(
      ([, row]) => row.buffer && !(row.cost && row.summary?.endsWith(".")),
    );
    expect(unexplained.map(([name]) => name)).toEqual([]);
  });
});

function stdNamesIn(spec: TypeSpec | undefined): string[] {
  if (typeof spec !== "object") return [];
  if ("std" in spec) return [spec.std, ...stdNamesIn(spec.element)];
  if ("pointer" in spec) return stdNamesIn(spec.pointer);
  if ("slice" in spec) return stdNamesIn(spec.slice);
  return "optional" in spec ? stdNamesIn(spec.optional) : [];
}
