import { expect, test } from "vitest";
import { projectFor } from "../support/project";

const body = (code: string) => `const std = @import("std");\nfn f() void { ${code} }\nfn g() void {}\n`;
const MANAGED = body("var l = std.ArrayList(u8).init(gpa);");
const UNMANAGED = body("var l: std.ArrayList(u8) = .empty;");

function watched(files: Record<string, string>) {
  const project = projectFor(files);
  const changes: string[] = [];
  project.onChange((file, { kind }) => changes.push(file ? `${file.path} ${kind}` : "anything"));
  return { project, changes, file: project.file("/a.zig")! };
}

test("unsaved text lies over the disk until it is cleared", () => {
  const files = { "a.zig": body("a();") };
  const { project, changes, file } = watched(files);
  project.setText("/a.zig", body("b();"));
  files["a.zig"] = body("c();");
  project.changedOnDisk("/a.zig");
  expect(file.text).toBe(body("b();"));
  project.clearText("/a.zig");
  expect(file.text).toBe(body("c();"));
  expect(changes).toEqual(["/a.zig bodies", "/a.zig bodies"]);
});

test("a trial is undone even if it throws, and changes no version", () => {
  const files = { "a.zig": MANAGED };
  const { project, changes, file } = watched(files);
  const trial = () => {
    throw new Error(`${project.zigVersion(file).minor} ${file.text === UNMANAGED}`);
  };
  expect(() => project.withTexts(new Map([["/a.zig", UNMANAGED]]), trial)).toThrow("14 true");
  expect(file.text).toBe(MANAGED);
  expect(changes).not.toContain("anything");
  files["a.zig"] = "";
  project.changedOnDisk("/a.zig");
  expect(file.text).toBe("");
});

test("an import that comes or goes is announced", () => {
  const files: Record<string, string> = { "a.zig": "" };
  const { project, changes, file } = watched(files);
  expect(project.resolveImport(file, "lib/b.zig")).toBeUndefined();
  files["lib/b.zig"] = "";
  project.changedOnDisk("/lib/b.zig");
  expect(changes).toEqual(["anything"]);
  expect(project.resolveImport(file, "lib/b.zig")?.path).toBe("/lib/b.zig");
  delete files["lib/b.zig"];
  project.changedOnDisk("/lib");
  expect(project.resolveImport(file, "lib/b.zig")).toBeUndefined();
});

test("the version follows edits as a fresh start would, and only its change is announced", () => {
  const { project, changes, file } = watched({ "a.zig": body("") });
  const texts = [MANAGED, MANAGED.replace("g() void {}", "g() void { h(); }"), MANAGED, body(""), UNMANAGED];
  let last = project.zigVersion(file);
  for (const text of texts) {
    changes.length = 0;
    project.setText("/a.zig", text);
    const fresh = projectFor({ "a.zig": text });
    const version = fresh.zigVersion(fresh.file("/a.zig")!);
    expect(project.zigVersion(file)).toEqual(version);
    expect(changes.includes("anything")).toBe(version.source !== last.source || version.minor !== last.minor);
    last = version;
  }
});

test("an edit of the build script is announced only if it moves a module", () => {
  const script = (root: string) =>
    `fn build(b: B) void { _ = b.addModule("m", .{ .root_source_file = b.path("${root}") }); }`;
  const { project, changes, file } = watched({ "a.zig": "", "b.zig": "", "build.zig": script("a.zig") });
  expect(project.resolveImport(file, "m")?.path).toBe("/a.zig");
  project.setText("/build.zig", `${script("a.zig")} // Edited.`);
  expect(changes).not.toContain("anything");
  project.setText("/build.zig", script("b.zig"));
  expect(changes).toContain("anything");
  expect(project.resolveImport(file, "m")?.path).toBe("/b.zig");
});

test("changed settings are read again", () => {
  const files: Record<string, string> = { "a.zig": "" };
  const { project, changes, file } = watched(files);
  expect(project.hints(file).arenas).toEqual([]);
  files["zig-alloc-lint.json"] = '{ "arenas": ["scratch"] }';
  project.changedOnDisk("/zig-alloc-lint.json");
  expect(project.hints(file).arenas).toEqual(["scratch"]);
  expect(changes).toEqual(["anything"]);
});

test("an untitled document has no surroundings", () => {
  const project = projectFor({ "b.zig": "" });
  project.setText("untitled:Untitled-1", MANAGED);
  const file = project.file("untitled:Untitled-1")!;
  expect(project.resolveImport(file, "b.zig")).toBeUndefined();
  expect(project.zigVersion(file).minor).toBe(14);
});

test("std is known by its files, not by its folder's name", () => {
  const project = projectFor({
    "x/std.zig": "",
    "x/array_list.zig": "",
    "x/mem.zig": "",
    "x/os/a.zig": "",
    "y/std.zig": "",
  });
  expect(project.stdRootOf(project.file("/x/os/a.zig")!)).toBe("/x/std.zig");
  expect(project.stdRootOf(project.file("/y/std.zig")!)).toBeUndefined();
});
