import { execFile } from "node:child_process";
import { cpSync, readdirSync, rmSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { BUNDLE, CHECKOUT, ENVIRONMENT, found, run, scratch } from "./support/command";
import { LEAK, MANAGED, STD } from "./support/sources";

const CHECK = ["check", "--format=json"];

const caller = (specifier: string) => `${STD}const other = @import("${specifier}");
pub fn size(gpa: std.mem.Allocator) !usize {
    const text = try other.make(gpa);
    return text.len;
}
`;
const RELAY = 'pub const make = @import("leaf.zig").make;\n';
const OWNING = `${STD}pub fn make(gpa: std.mem.Allocator) ![]const u8 { return gpa.dupe(u8, "text"); }\n`;
const LENDING = `${STD}pub fn make(_: std.mem.Allocator) ![]const u8 { return "text"; }\n`;
const script = (root: string) =>
  `pub fn build(b: *B) void { _ = b.addModule("lib", .{ .root_source_file = b.path("${root}") }); }\n`;

test("an unchanged run needs no parser", () => {
  const folder = scratch({ "a.zig": LEAK });
  const first = run(folder, CHECK);
  const withoutWebAssembly = { env: { NODE_OPTIONS: "--jitless" } };
  expect(run(folder, CHECK, withoutWebAssembly).stdout).toBe(first.stdout);
  expect(run(folder, [...CHECK, "--no-cache"], withoutWebAssembly).status).toBe(2);
  expect(readdirSync(folder)).toEqual(["a.zig"]);
});

test("a run that needs no fixes leaves none missing from the next", () => {
  const folder = scratch({ "a.zig": LEAK });
  expect(run(folder, ["check", "--format=github"]).stdout).toContain("missing-");
  expect(JSON.parse(run(folder, CHECK).stdout).findings[0].fixes).not.toEqual([]);
});

describe("a kept result gives way to a change in", () => {
  const chain = { "a.zig": caller("relay.zig"), "relay.zig": RELAY };
  test.each([
    ["the file", { "a.zig": "" }, "a.zig", LEAK],
    ["an import's import", { ...chain, "leaf.zig": LENDING }, "leaf.zig", OWNING],
    ["an import that was missing", chain, "leaf.zig", OWNING],
    [
      "the build script",
      { "a.zig": caller("lib"), "b.zig": LENDING, "c.zig": OWNING, "build.zig": script("b.zig") },
      "build.zig",
      script("c.zig"),
    ],
    [
      "the settings",
      { "a.zig": LEAK, "zig-alloc-lint.json": '{ "rules": { "missing-deinit": "off" } }' },
      "zig-alloc-lint.json",
      "{}",
    ],
    ["a version file that was missing", { "a.zig": MANAGED }, ".zigversion", "0.16.0"],
  ])("%s", (_, files, name, text) => {
    const folder = scratch(files);
    expect(run(folder, [...CHECK, "a.zig"]).status).toBe(0);
    writeFileSync(join(folder, name), text);
    expect(run(folder, [...CHECK, "a.zig"]).status).toBe(1);
  });
});

test("seeded edits give the same results with the cache as without", () => {
  const choices = {
    "a.zig": [caller("relay.zig"), caller("leaf.zig")],
    "b.zig": [caller("relay.zig"), LEAK],
    "relay.zig": [RELAY, LENDING, undefined],
    "leaf.zig": [OWNING, LENDING, undefined],
  };
  const folder = scratch(Object.fromEntries(Object.entries(choices).map(([name, [text]]) => [name, text!])));
  let seed = 11;
  const pick = <Item>(items: Item[]) => items[(seed = (seed * 48271) % 0x7fffffff) % items.length];
  const outcomes = new Set();
  for (let step = 0; step < 12; step++) {
    const path = pick([".", ".", "a.zig", "b.zig"]);
    const fresh = run(folder, [...CHECK, path, "--no-cache"]).stdout;
    expect(run(folder, [...CHECK, path]).stdout).toBe(fresh);
    outcomes.add(fresh);
    const [name, texts] = pick(Object.entries(choices));
    const text = pick(texts);
    if (text === undefined) rmSync(join(folder, name), { force: true });
    else writeFileSync(join(folder, name), text);
  }
  expect(outcomes.size).toBeGreaterThan(3);
});

test("a cache that is cut short, or cannot be written, is harmless", () => {
  const [folder, cache] = [scratch({ "a.zig": LEAK }), scratch()];
  const using = (directory: string) => run(folder, CHECK, { env: { ZIG_ALLOC_LINT_CACHE_DIR: directory } });
  const first = using(cache);
  const file = join(cache, readdirSync(cache)[0]);
  truncateSync(file, statSync(file).size - 10);
  expect(using(cache)).toEqual(first);
  expect(using(join(folder, "a.zig"))).toEqual(first);
});

test("runs can share a cache", async () => {
  const cwd = scratch({ "a.zig": LEAK, "b.zig": LEAK });
  const start = (name: string) =>
    new Promise((resolve) => {
      execFile(process.execPath, [BUNDLE, "check", name], { cwd, env: ENVIRONMENT }, (error) => resolve(error?.code));
    });
  expect(await Promise.all(["a.zig", "b.zig", "."].map(start))).toEqual([1, 1, 1]);
  expect(found(cwd)).toEqual(["a.zig:3 missing-deinit", "b.zig:3 missing-deinit"]);
});

test("the results are the same from one thread and several, and from the cache", () => {
  const folder = scratch();
  cpSync(join(CHECKOUT, "test/cases"), folder, { recursive: true });
  const check = (...flags: string[]) => run(folder, [...CHECK, "--zig-version=0.16", ...flags]).stdout;
  const alone = check("--jobs=1", "--no-cache");
  expect(JSON.parse(alone).findings.length).toBeGreaterThan(20);
  expect(check("--jobs=4")).toBe(alone);
  expect(check()).toBe(alone);
});
