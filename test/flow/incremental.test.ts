// Findings depend on the text alone: not on the edits that led to it, nor on which file was asked about first.
import { resolve } from "node:path";
import { expect, it } from "vitest";
import { Engine } from "../../server/src/engine/engine";
import { Analyzer } from "../../server/src/flow/analyzer";
import { engineFor } from "../support/lint";
import { projectFor } from "../support/project";
import { Random } from "../support/random";
import { HEADER } from "./support";

const SEEDS = Array.from({ length: Number(process.env.INCREMENTAL_SEEDS ?? 6) }, (_, seed) => seed);
const EDITS = 25;
const FILES = ["a", "b", "c"];
const FUNCTIONS = ["f", "g"];

/** A slot is a piece of a file that an edit rewrites, and a file is its slots in order. */
type Slot = (random: Random) => string;

const callee = (random: Random) => `${random.pick(FILES)}.${random.pick(FUNCTIONS)}`;

const statement: Slot = (random) =>
  random.pick([
    "",
    "\n// note",
    "try store.list.append(gpa, 1);",
    "gpa.free(bytes);",
    `try ${callee(random)}(gpa, store, bytes);`,
    `if (bytes.len > 1) try ${callee(random)}(gpa, store, bytes);`,
    `{ const first = &store.list.items[0]; try ${callee(random)}(gpa, store, ""); first.* = 0; }`,
    `{ const copy = try gpa.dupe(u8, bytes); defer gpa.free(copy); try ${callee(random)}(gpa, store, copy); }`,
    `{ const copy = try ${random.pick(FILES)}.make(gpa); try ${callee(random)}(gpa, store, copy); }`,
    `{ var own: ${random.pick(FILES)}.Store = .{}; defer own.deinit(gpa); try own.add(gpa); }`,
    "if (bytes.len == 0) return error.Empty;",
    "if (",
  ]) + "\n";

const fixed = (text: string) => () => `${text}\n`;
const oneOf =
  (...texts: string[]) =>
  (random: Random) =>
    `${random.pick(texts)}\n`;

const SLOTS: Slot[] = [
  fixed(HEADER),
  ...FILES.map((name) => (random: Random) => {
    const target = random.pick([name, name, name, name, random.pick(FILES), "missing"]);
    return `const ${name} = @import("${target}.zig");\n`;
  }),
  fixed("fn List(comptime T: type) type {"),
  oneOf("return std.ArrayList(T);", "return std.ArrayList(T);", "return Unknown(T);"),
  fixed("}\npub const Store = struct {"),
  oneOf("list: std.ArrayList(u8) = .empty,", "list: List(u8) = .empty,", "list: Unknown = .empty,"),
  fixed("names: std.ArrayList([]u8) = .empty,\npub fn deinit(self: *Store, gpa: Allocator) void {"),
  oneOf("self.list.deinit(gpa);", ""),
  oneOf("for (self.names.items) |name| gpa.free(name);", ""),
  fixed("self.names.deinit(gpa);\n}\npub fn add(self: *Store, gpa: Allocator) !void {"),
  oneOf("try self.list.append(gpa, 1);", "try self.names.append(gpa, try make(gpa));", ""),
  fixed("}\n};"),
  oneOf("", "/// The allocator is an arena."),
  oneOf("pub fn make(gpa: Allocator) ![]u8 {", "pub fn make(gpa: Allocator) ![]const u8 {"),
  oneOf("return gpa.alloc(u8, 1);", 'return gpa.dupeZ(u8, "a");', 'return "";', "return b.make(gpa);"),
  fixed("}"),
  ...FUNCTIONS.flatMap((name) => [
    fixed(`pub fn ${name}(gpa: Allocator, store: *a.Store, bytes: []const u8) anyerror!void {`),
    statement,
    statement,
    statement,
    fixed("}"),
  ]),
];

const PATHS = FILES.map((name) => resolve(`/${name}.zig`));

function randomFiles(random: Random) {
  return PATHS.map(() => SLOTS.map((slot) => slot(random)));
}

function textsOf(files: string[][]) {
  return Object.fromEntries(files.map((slots, index) => [PATHS[index]!, slots.join("")]));
}

function reports(engine: Engine, order: readonly string[]) {
  return Object.fromEntries(order.map((path) => [path, engine.check(path)]));
}

/** Gives the number of findings that it compared. */
function compareAfterEdits(seed: number) {
  const random = new Random(seed);
  const files = randomFiles(random);
  const project = projectFor(textsOf(files), { zigVersion: "0.16" });
  const engine = new Engine(project);
  let findings = 0;
  for (let edit = 0; edit < EDITS; edit++) {
    for (let count = 1 + random.below(4); count > 0; count--) {
      const [file, slot] = [random.below(PATHS.length), random.below(SLOTS.length)];
      files[file]![slot] = SLOTS[slot]!(random);
      project.setText(PATHS[file]!, files[file]!.join(""));
    }
    // Asking about only some files leaves the others with results from several edits ago.
    const asked = PATHS.filter(() => random.below(3) > 0);
    const warm = reports(engine, asked);
    expect(warm, `seed ${seed}, after edit ${edit}`).toEqual(reports(engineFor(textsOf(files)), asked));
    findings += Object.values(warm).flatMap((report) => report.findings).length;
  }
  return findings;
}

it("reports after random edits what a cold start does", () => {
  const findings = SEEDS.reduce((sum, seed) => sum + compareAfterEdits(seed), 0);
  expect(findings).toBeGreaterThan(SEEDS.length);
});

it.each(SEEDS)("reports the same whichever file is asked first (seed %i)", (seed) => {
  const texts = textsOf(randomFiles(new Random(seed)));
  const [first, ...others] = PATHS.map((_, start) =>
    reports(engineFor(texts), [...PATHS.slice(start), ...PATHS.slice(0, start)]),
  );
  for (const other of others) expect(other).toEqual(first);
});

it("keeps the results of a file whose imports do not lead to a changed declaration", () => {
  const texts = {
    "a.zig": 'const b = @import("b.zig");\nfn f() void { b.f(); }',
    "b.zig": 'const c = @import("c.zig");\npub fn f() void { c.f(); }',
    "c.zig": "pub fn f() void {}",
  };
  const project = projectFor(texts, { zigVersion: "0.16" });
  const analyzer = new Analyzer(project);
  const analyses = () => PATHS.map((path) => analyzer.analysisOf(project.file(path)!.functions[0]!));
  const before = analyses();
  project.setText(PATHS[1]!, `${texts["b.zig"]}\nconst added = 1;`);
  expect(analyses().map((analysis, index) => analysis === before[index])).toEqual([false, false, true]);
});

it("follows an edit to a function's documentation alone", () => {
  const text = (doc: string) => `${HEADER}\n/// ${doc}\nfn f(gpa: Allocator) !void { _ = try gpa.alloc(u8, 1); }`;
  const project = projectFor({ "a.zig": text("Counts.") }, { zigVersion: "0.16" });
  const engine = new Engine(project);
  const rules = () => engine.check(PATHS[0]!).findings.map(({ rule }) => rule);
  expect(rules()).toEqual(["missing-free"]);
  project.setText(PATHS[0]!, text("Takes an arena."));
  expect(rules()).toEqual([]);
});

it("follows a changed declaration that a file of std reaches through its root", () => {
  const maker = (name: string) => `pub fn ${name}() ![]u8 { return @import("std").heap.page_allocator.alloc(u8, 1); }`;
  const texts = {
    "std/std.zig": 'pub const own = @import("own.zig"); pub const heap = @import("heap.zig");',
    "std/array_list.zig": "",
    "std/mem.zig": "",
    "std/heap.zig": "pub const page_allocator = undefined;",
    "std/own.zig": maker("make"),
    "std/user.zig": 'fn f() !usize { const bytes = try @import("std").own.make(); return bytes.len; }',
  };
  const project = projectFor(texts, { zigVersion: "0.16" });
  const engine = new Engine(project);
  const rules = () => engine.check(resolve("/std/user.zig")).findings.map(({ rule }) => rule);
  expect(rules()).toEqual(["missing-free"]);
  project.setText(resolve("/std/own.zig"), maker("renamed"));
  expect(rules()).toEqual([]);
});
