import { expect, test } from "vitest";
import { projectFor } from "../support/project";

const SOURCES = { "src/main.zig": "", "src/core.zig": "", "src/other.zig": "" };
const CORE = '.{ .root_source_file = b.path("src/core.zig") }';
const OTHER = '.{ .root_source_file = b.path("src/other.zig") }';
const script = (body: string, rest = "") => `pub fn build(b: *std.Build) void {\n${body}\n}\n${rest}`;

function resolve(files: Record<string, string>, specifier = "core", from = "/src/main.zig") {
  const project = projectFor({ ...SOURCES, ...files });
  return project.resolveImport(project.file(from)!, specifier)?.path;
}

test.each([
  ["addModule", script(`_ = b.addModule("core", ${CORE});`)],
  ["addImport", script(`const m = b.createModule(${CORE}); exe.root_module.addImport("core", m);`)],
  ["addAnonymousImport", script(`exe.root_module.addAnonymousImport("core", ${CORE});`)],
  [
    "`.imports`",
    script(`_ = b.createModule(.{ .imports = &.{.{ .name = "core", .module = b.createModule(${CORE}) }} });`),
  ],
  [
    "a path in a variable",
    script('const p = b.path("src/core.zig"); _ = b.addModule("core", .{ .root_source_file = p });'),
  ],
  ["an old path literal", script('_ = b.addModule("core", .{ .root_source_file = .{ .path = "src/core.zig" } });')],
  ["an artifact's module", script(`const lib = b.addStaticLibrary(${CORE}); m.addImport("core", lib.root_module);`)],
  ["a labelled block", script(`const m = blk: { break :blk b.createModule(${CORE}); }; x.addImport("core", m);`)],
  ["an optional", script(`const o = if (on) b.createModule(${CORE}) else null; if (o) |m| x.addImport("core", m);`)],
  ["a later assignment", script(`var m: M = undefined; m = b.createModule(${CORE}); x.addImport("core", m);`)],
  ["`b.modules`", script(`_ = b.addModule("lib", ${CORE}); x.addImport("core", b.modules.get("lib").?);`)],
  [
    "a tuple that a helper returns, passed on in options",
    script(
      "const o, const m = make(b); link(b, .{ .module = m });",
      `fn make(b: *std.Build) T { return .{ b.addOptions(), b.createModule(${CORE}) }; }
       fn link(b: *std.Build, options: O) void { x.addImport("core", options.module); }`,
    ),
  ],
  [
    "a helper named like a method of the builder",
    script(
      'x.addImport("core", createModule(b, "src/core.zig"));',
      `fn createModule(b: *std.Build, p: P) M {
       return b.createModule(.{ .root_source_file = b.path(p) }); }`,
    ),
  ],
  [
    "an import, over an export of that name",
    script(`_ = b.addModule("core", ${OTHER}); x.addImport("core", b.createModule(${CORE}));`),
  ],
])("a module is found through %s", (_, text) => {
  expect(resolve({ "build.zig": text })).toBe("/src/core.zig");
});

test("a module is found in a struct field of a helper file", () => {
  const helper = `pub const Modules = struct {
    base: *Module,
    pub fn create(b: *std.Build) Modules { return .{ .base = b.createModule(${CORE}) }; }
    pub fn addTo(self: Modules, step: S) void { step.root_module.addImport("core", self.base); }
  };`;
  const build = script('@import("tools/modules.zig").Modules.create(b).addTo(exe);');
  expect(resolve({ "build.zig": build, "tools/modules.zig": helper })).toBe("/src/core.zig");
});

test("a dependency is followed if it is given by path", () => {
  const files = {
    "build.zig": script(`const dep = b.dependency("my-lib", .{});
      x.addImport("core", dep.module("lib"));
      x.addImport("remote", b.dependency("remote", .{}).module("lib"));`),
    "build.zig.zon": '.{ .dependencies = .{ .@"my-lib" = .{ .path = "libs/mine" }, .remote = .{ .url = "u" } } }',
    "libs/mine/build.zig": script('_ = b.addModule("lib", .{ .root_source_file = b.path("root.zig") });'),
    "libs/mine/root.zig": "",
  };
  expect(resolve(files)).toBe("/libs/mine/root.zig");
  expect(resolve(files, "remote")).toBeUndefined();
});

test.each([
  ["two files", `x.addAnonymousImport("core", ${CORE}); y.addAnonymousImport("core", ${OTHER});`],
  ["a file and generated options", `x.addAnonymousImport("core", ${CORE}); y.addOptions("core", options);`],
  ["a choice", `x.addImport("core", if (on) b.createModule(${CORE}) else b.createModule(${OTHER}));`],
  ["itself", 'const m = n; const n = m; x.addImport("core", m);'],
])("a name that means %s resolves to nothing", (_, body) => {
  expect(resolve({ "build.zig": script(body) })).toBeUndefined();
});

test("the nearest build script that knows a name decides", () => {
  const files = {
    "build.zig": script(`_ = b.addModule("core", ${CORE}); _ = b.addModule("util", ${OTHER});`),
    "demo/build.zig": script(`_ = b.addModule("core", ${CORE});`),
    "demo/src/core.zig": "",
  };
  expect(resolve(files, "core", "/demo/src/core.zig")).toBe("/demo/src/core.zig");
  expect(resolve(files, "util", "/demo/src/core.zig")).toBe("/src/other.zig");
});

test("relative imports need no build script", () => {
  expect(resolve({}, "../src/./core.zig")).toBe("/src/core.zig");
  expect(resolve({}, "missing.zig")).toBeUndefined();
});
