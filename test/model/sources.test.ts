// Holds the tables against the source of each Zig release.

import { describe, expect, test } from "vitest";
import type { StdType } from "../../server/src/model/rows";
import { functionAt, isManaged, STD } from "../../server/src/model/std";
import { BORROWING } from "../../server/src/model/tables/borrowing";
import type { Container } from "../../server/src/syntax/ast";
import { loadParser } from "../../server/src/syntax/parser";
import { minorOf, stdDir, ZIG_VERSIONS } from "../support/zig";
import { disagreements, payloadOf } from "./signatures";
import { StdSource } from "./std-source";

/** Where to find the types that have no spelling of their own. */
const NESTED: Record<string, string[]> = {
  "Map.Entry": ["AutoHashMap.Entry", "AutoArrayHashMapUnmanaged.Entry"],
  "Map.GetOrPutResult": ["AutoHashMap.GetOrPutResult", "AutoArrayHashMapUnmanaged.GetOrPutResult"],
  "Map.KV": ["AutoHashMap.KV", "AutoArrayHashMapUnmanaged.KV"],
  "Map.Iterator": ["AutoHashMap.Iterator", "AutoArrayHashMapUnmanaged.Iterator"],
  "Map.KeyIterator": ["AutoHashMap.KeyIterator"],
  "Map.ValueIterator": ["AutoHashMap.ValueIterator"],
  "MultiArrayList.Slice": ["MultiArrayList.Slice"],
  "Queue.Iterator": ["PriorityQueue.Iterator", "PriorityDequeue.Iterator", "Deque.Iterator"],
  "mem.ReverseIterator": ["mem.ReverseIterator"],
  "Io.LockedStderr": ["Io.LockedStderr"],
  FixedBufferStream: ["io.FixedBufferStream"],
  Dir: ["fs.Dir", "Io.Dir"],
};

/** The functions of these namespaces need a row if they take an allocator or return a slice. */
const SLICE_NAMESPACES = ["mem", "fmt", "fs.path", "ascii", "unicode"];

/** Rows for Zig 0.13, of which the tests install no copy. */
const ONLY_IN_0_13 = [
  "mem.split",
  "mem.splitBackwards",
  "mem.tokenize",
  "unicode.utf16leToUtf8Alloc",
  "unicode.utf16leToUtf8AllocZ",
  "unicode.utf8ToUtf16LeWithNull",
];

const parser = await loadParser();
const releases = ZIG_VERSIONS.map((version) => ({
  version,
  minor: minorOf(version),
  source: new StdSource(parser, stdDir(version)),
}));
const types = Object.values(STD.types);

describe.each(releases)("Zig $version", ({ minor, source }) => {
  const complete = types.filter(listsEveryMethod);

  test("every public method of a container has a row", () => {
    const missing = complete.flatMap((type) =>
      methodsOf(source, type)
        .filter(({ name }) => !type.methods[name])
        .map(({ name }) => `${type.name}.${name}`),
    );
    expect(methodsOf(source, STD.types.ArrayList!).length).toBeGreaterThan(60);
    expect(missing).toEqual([]);
  });

  test("method rows agree with their signatures", () => {
    const wrong = types.flatMap((type) =>
      methodsOf(source, type).flatMap(({ path, name, declaration, owner }) => {
        const row = STD.functions[`${path}.${name}`] ? undefined : type.methods[name];
        return row ? disagreements(source, row, declaration, owner).map((why) => `${path}.${name} ${why}`) : [];
      }),
    );
    expect(wrong).toEqual([]);
  });

  test("function rows agree with their signatures", () => {
    const wrong = Object.entries(STD.functions).flatMap(([path, row]) => {
      const declaration = source.at(path);
      if (declaration?.kind !== "function" || !isIn(minor, row)) return [];
      return disagreements(source, row, declaration).map((why) => `${path} ${why}`);
    });
    expect(wrong).toEqual([]);
  });

  test("a container's rows say which versions have them", () => {
    const wrong = complete.flatMap((type) => {
      const names = new Set(methodsOf(source, type).map(({ name }) => name));
      if (names.size === 0 || type.family === "view") return [];
      return Object.entries(type.methods)
        .filter(([name, row]) => names.has(name) !== [row, ...(row.overloads ?? [])].some((form) => isIn(minor, form)))
        .map(([name]) => `${type.name}.${name}`);
    });
    expect(wrong).toEqual([]);
  });

  test("a spelling names a type, with that many arguments, in just the versions that it says", () => {
    const wrong = Object.entries(STD.spellings).filter(([path, spelling]) => {
      const declaration = source.at(path);
      const count = declaration?.kind === "function" ? declaration.parameters.length : undefined;
      const exists = source.typeAt(path) !== undefined && count === spelling.parameters?.length;
      return exists !== isIn(minor, spelling);
    });
    expect(wrong.map(([path]) => path)).toEqual([]);
  });

  test("a spelling is managed if its deinit takes no allocator", () => {
    const wrong = Object.entries(STD.spellings).filter(([path, spelling]) => {
      const deinit = source.at(`${path}.deinit`);
      const { family } = STD.types[spelling.type]!;
      if (deinit?.kind !== "function" || (family !== "container" && family !== "owner")) return false;
      return (deinit.parameters.length === 1) !== isManaged(spelling, minor);
    });
    expect(wrong.map(([path]) => path)).toEqual([]);
  });

  test("no function that allocates or returns a slice passes for one that only borrows", () => {
    const allocator = source.typeAt("mem.Allocator");
    const missing = SLICE_NAMESPACES.flatMap((namespace) =>
      [...source.publicFunctions(source.typeAt(namespace)!)]
        .filter(([, declaration]) => {
          const payload = payloadOf(declaration);
          const returnsSlice = payload?.kind === "pointer-type" && payload.size === "slice";
          return returnsSlice || declaration.parameters.some(({ type }) => source.evaluate(type) === allocator);
        })
        .map(([name]) => `${namespace}.${name}`)
        .filter((path) => !functionAt(path)),
    );
    expect(missing).toEqual([]);
  });
});

describe("some release has", () => {
  const exists = (path: string) => releases.some(({ source }) => source.at(path));

  test("every function, value and borrowing namespace", () => {
    const paths = [STD.functions, STD.values, BORROWING].flatMap((table) => Object.keys(table));
    expect(paths.filter((path) => !exists(path) && !ONLY_IN_0_13.includes(path))).toEqual([]);
  });

  test("every method, field, empty value and nested type", () => {
    const unknown = types.flatMap((type) => {
      const members = releases.flatMap(({ source }) => structsOf(source, type).flatMap(({ owner }) => owner.members));
      const declared = new Set(members.map((member) => ("name" in member ? member.name : "")));
      const methods = Object.keys(type.methods).filter((name) => type.methods[name]!.removedIn !== 14);
      const others = [...Object.keys(type.fields ?? {}), ...Object.keys(type.types ?? {}), ...(type.emptyValues ?? [])];
      return [...methods, ...others].filter((name) => !declared.has(name)).map((name) => `${type.name}.${name}`);
    });
    expect(unknown).toEqual([]);
  });
});

test("a wrong row is caught", () => {
  const { source } = releases.at(-1)!;
  const list = source.typeAt("ArrayList")!;
  const append = source.publicFunctions(list).get("append")!;
  const check = (change: object) =>
    disagreements(source, { ...STD.types.ArrayList!.methods.append!, ...change }, append, list);

  expect(check({})).toEqual([]);
  expect(check({ parameters: ["element"] })).toEqual(["takes 2 arguments"]);
  expect(check({ parameters: ["element", "allocator"] })).toEqual(["takes its allocator at 0"]);
  expect(check({ fails: undefined })).toEqual(["can fail"]);
  expect(check({ isStatic: true })).toEqual(["is a method"]);
  expect(check({ result: "owned" })).toEqual(["returns nothing"]);
});

function listsEveryMethod({ name, family, borrows }: StdType): boolean {
  return family === "container" || family === "arena" || (family === "view" && !borrows) || name === "DynamicBitSet";
}

function isIn(minor: number, { since = 0, removedIn = Infinity }: { since?: number; removedIn?: number }): boolean {
  return since <= minor && minor < removedIn;
}

/** Each distinct struct that a type of the tables stands for, with the first path that leads to it. */
function structsOf(source: StdSource, type: StdType): { path: string; owner: Container }[] {
  const spellings = Object.keys(STD.spellings).filter((path) => STD.spellings[path]!.type === type.name);
  const structs = new Map<Container, string>();
  for (const path of [...spellings, ...(NESTED[type.name] ?? [])]) {
    const owner = source.typeAt(path);
    if (owner && !structs.has(owner)) structs.set(owner, path);
  }
  return [...structs].map(([owner, path]) => ({ path, owner }));
}

function methodsOf(source: StdSource, type: StdType) {
  return structsOf(source, type).flatMap(({ path, owner }) =>
    [...source.publicFunctions(owner)].map(([name, declaration]) => ({ path, name, declaration, owner })),
  );
}
