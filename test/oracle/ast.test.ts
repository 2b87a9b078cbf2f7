import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, expect, it } from "vitest";
import { loadParser } from "../../server/src/syntax/parser";
import { stdDir } from "../support/zig";
import { buildDumper, compare, dump, ORACLE_VERSION } from "./ast-compare";

const parser = await loadParser();
const directory = mkdtempSync(join(tmpdir(), "ast-oracle-"));
let dumper: string;

beforeAll(() => {
  dumper = buildDumper(directory);
});

afterAll(() => rmSync(directory, { recursive: true }));

function compareAll(paths: string[]) {
  const dumps = dump(dumper, paths);
  expect(paths.filter((_, index) => dumps[index] === undefined)).toEqual([]);
  const results = paths.map((path, index) => compare(parser, path, dumps[index]!));
  return {
    functions: results.reduce((sum, { functions }) => sum + functions, 0),
    faults: results.flatMap(({ lost, problems, differences }) => [...lost, ...problems, ...differences]),
  };
}

it("reads the whole standard library as Zig does", () => {
  const std = stdDir(ORACLE_VERSION);
  const names = readdirSync(std, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".zig"));
  const { functions, faults } = compareAll(names.map((name) => join(std, name)));
  expect(faults).toEqual([]);
  expect(functions).toBeGreaterThan(13_000);
});

it("reads the syntax that the grammar gets wrong as Zig does", () => {
  const { functions, faults } = compareAll([fileURLToPath(new URL("ast-oddities.zig", import.meta.url))]);
  expect(faults).toEqual([]);
  expect(functions).toBeGreaterThan(10);
});
