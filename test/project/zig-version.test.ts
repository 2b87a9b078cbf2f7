import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { nodeFileSystem } from "../../server/src/project/node-file-system";
import type { ProjectOptions } from "../../server/src/project/options";
import { Project } from "../../server/src/project/project";
import { STD_NAMES } from "../../server/src/project/spellings";
import { memoryFileSystem } from "../support/memory-file-system";
import { parser } from "../support/project";
import { minorOf, stdDir, ZIG_VERSIONS } from "../support/zig";

const STD = 'const std = @import("std");\n';
const MANAGED = `${STD}fn f(gpa: A) void { var l = std.ArrayList(u8).init(gpa); }`;
const UNMANAGED = `${STD}fn f() void { var l: std.ArrayList(u8) = .empty; }`;
const manifest = (version: string) => `.{ .name = .app, .minimum_zig_version = "${version}" } // Last line.`;

function versionOf(files: Record<string, string>, options?: ProjectOptions, compiler?: string) {
  const project = new Project(parser, memoryFileSystem({ "src/a.zig": "", ...files }, compiler), options);
  const { minor, source, isCertain } = project.zigVersion(project.file("/src/a.zig")!);
  return `${minor} ${source}${isCertain ? "!" : "?"}`;
}

test("each source gives way to the one before it", () => {
  const code = { "src/a.zig": MANAGED };
  const zon = { ...code, "build.zig.zon": manifest("0.15.1") };
  const pinned = { ...zon, ".zigversion": "0.14.1\n" };
  const set = { ...pinned, "zig-alloc-lint.json": '{ "zigVersion": "0.13" }' };
  expect(versionOf(set, { zigVersion: "0.17" }, "0.16.0")).toBe("17 flag!");
  expect(versionOf(set, {}, "0.16.0")).toBe("13 settings!");
  expect(versionOf(pinned, {}, "0.16.0")).toBe("14 .zigversion!");
  expect(versionOf(zon, {}, "0.16.0")).toBe("15 build.zig.zon!");
  expect(versionOf(code, {}, "0.16.0")).toBe("16 compiler?");
  expect(versionOf(code, { askCompiler: false }, "0.16.0")).toBe("14 code?");
  expect(versionOf({ ".zigversion": "master" })).toBe("17 newest?");
});

test("code older than 0.13 counts as 0.13", () => {
  expect(versionOf({ ".zigversion": "0.11.0" })).toBe("13 .zigversion!");
});

test("the manifest's version is a floor", () => {
  expect(versionOf({ "build.zig.zon": manifest("0.14.0"), "src/a.zig": UNMANAGED })).toBe("15 code?");
  expect(versionOf({ "build.zig.zon": manifest("0.14.0") })).toBe("14 build.zig.zon!");
});

test("the code decides on which side a development version lies", () => {
  const dev = { ".zigversion": "0.15.0-dev.1147+69cf40da6" };
  expect(versionOf({ ...dev, "src/a.zig": MANAGED })).toBe("14 .zigversion?");
  expect(versionOf({ ...dev, "src/a.zig": UNMANAGED })).toBe("15 .zigversion?");
});

describe("the code's spellings", () => {
  test.each([
    ["const ArrayList = std.ArrayList;\nfn f() void { var l: ArrayList(u8) = .init(gpa); }", "14 code?"],
    ["const S = struct { l: std.ArrayList(u8) = .{} };", "17 code?"],
    ["fn f(w: *std.Io.Writer) void { _ = std.fs.cwd(); }", "15 code?"],
    ["fn f(init: std.process.Init) void { _ = std.heap.stackFallback(8, init.gpa); }", "16 code?"],
    ["fn f() void { _ = std.rand.DefaultPrng; }", "13 code?"],
    ["const ArrayList = my.List;\nfn f() void { var l = ArrayList(u8).init(gpa); }", "17 newest?"],
    ['// std.ArrayList(u8).init(gpa)\nconst text = "std.io.getStdOut";', "17 newest?"],
  ])("%s", (code, expected) => {
    expect(versionOf({ "src/a.zig": STD + code })).toBe(expected);
  });

  test("a silent file is dated by its package, or outside one by its imports", () => {
    expect(versionOf({ "build.zig": "", "src/z.zig": MANAGED })).toBe("14 code?");
    expect(versionOf({ "src/a.zig": 'const z = @import("z.zig");', "src/z.zig": MANAGED })).toBe("14 code?");
  });

  test("files that happen to be loaded have no say", () => {
    const project = new Project(parser, memoryFileSystem({ "a.zig": "", "z.zig": MANAGED }));
    expect(project.zigVersion(project.file("/z.zig")!).minor).toBe(14);
    expect(project.zigVersion(project.file("/a.zig")!).source).toBe("newest");
  });
});

describe.each(ZIG_VERSIONS)("Zig %s", (version) => {
  const std = stdDir(version);
  const project = new Project(parser, nodeFileSystem, { askCompiler: false });

  /** Follows `pub const` and `pub fn` declarations from `std.zig`. */
  function exists(name: string) {
    let file = project.file(join(std, "std.zig"));
    return name
      .split(".")
      .slice(1)
      .every((part) => {
        const member = file?.root.members.find((each) => "name" in each && each.name === part);
        const specifier = member && /^[^=]*= @import\("(.*)"\)$/.exec(file!.text.slice(member.start, member.end))?.[1];
        file = specifier ? project.resolveImport(file!, specifier) : undefined;
        return member && !readFileSync(join(std, "std.zig"), "utf8").includes(`const ${part} = @compileError`);
      });
  }

  test("has no name outside the releases that the table gives it", () => {
    const minor = minorOf(version);
    const misplaced = Object.entries(STD_NAMES).filter(
      ([name, { since = 0, until = Infinity }]) => exists(name) !== (since <= minor && minor <= until),
    );
    expect(misplaced).toEqual([]);
  });

  test("is dated by its own files", () => {
    const minors = ["mem.zig", "zig/AstGen.zig"].map(
      (name) => project.zigVersion(project.file(join(std, name))!).minor,
    );
    expect(minors).toEqual([minorOf(version), minorOf(version)]);
  });

  test("is recognised as std", () => {
    expect(project.stdRootOf(project.file(join(std, "mem", "Allocator.zig"))!)).toBe(join(std, "std.zig"));
  });
});
