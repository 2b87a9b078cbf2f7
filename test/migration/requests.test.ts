// What a request may change, and what the summary says.
import { describe, expect, test } from "vitest";
import { migrate, zig } from "./support";

const TWO_LISTS = zig(
  "fn add(out: *std.ArrayList(u8)) !void {",
  "    try out.append(1);",
  "}",
  "fn run(gpa: std.mem.Allocator) !void {",
  "    var first = std.ArrayList(u8).init(gpa);",
  "    try add(&first);",
  "    var second = std.ArrayList(u8).init(first.allocator);",
  "    try second.append(2);",
  "}",
);

const LIBRARY = zig("pub fn add(out: *std.ArrayList(u8)) !void {", "    try out.append(1);", "}");
const USER = zig(
  "fn run(gpa: std.mem.Allocator) !void {",
  "    var list = std.ArrayList(u8).init(gpa);",
  '    try @import("library.zig").add(&list);',
  "}",
);

describe("one list", () => {
  test.each(["first =", "out.append", "out: *"])("takes along what must change with it, from `%s`", (only) => {
    expect(migrate({ "main.zig": TWO_LISTS }, { only }).texts["main.zig"]).toBe(
      zig(
        "fn add(gpa: std.mem.Allocator, out: *std.ArrayList(u8)) !void {",
        "    try out.append(gpa, 1);",
        "}",
        "fn run(gpa: std.mem.Allocator) !void {",
        "    var first: std.ArrayList(u8) = .empty;",
        "    try add(gpa, &first);",
        "    var second = std.ArrayList(u8).init(gpa);",
        "    try second.append(2);",
        "}",
      ),
    );
  });

  test("changes nothing where there is no list", () => {
    expect(migrate({ "main.zig": TWO_LISTS }, { only: "gpa: std" }).texts["main.zig"]).toBe(TWO_LISTS);
  });

  test("stays on Zig 0.14 in a project that is", () => {
    const { texts } = migrate({ "main.zig": TWO_LISTS }, { only: "second =", zigVersion: "0.14", target: undefined });
    expect(texts["main.zig"]).toContain("var second: std.ArrayListUnmanaged(u8) = .empty;");
  });
});

describe("files outside the request", () => {
  const files = { "library.zig": LIBRARY, "main.zig": USER };

  test.each([
    [
      "main.zig",
      "main.zig:3 `list` is not migrated because it reaches a file that is not being migrated (library.zig, line 2)",
    ],
    [
      "library.zig",
      "library.zig:2 this list is not migrated because it reaches a file that is not being migrated (main.zig, line 4)",
    ],
  ])("hold back a list of %s", (path, note) => {
    expect(migrate(files, { paths: [path] })).toMatchObject({ texts: files, migrated: [], needsPerson: [note] });
  });

  test("do not once they are part of it", () => {
    expect(migrate(files)).toMatchObject({
      migrated: ["main.zig:3 `list` no longer stores its allocator"],
      needsPerson: [],
    });
  });
});

describe("public signatures", () => {
  test("a new parameter is reported", () => {
    expect(migrate({ "main.zig": LIBRARY }).changedSignatures).toContain(
      "main.zig:2 `add` gained the parameter `gpa: std.mem.Allocator`",
    );
  });

  test("a new field is reported, and only in a type that other files can reach", () => {
    const body =
      "struct {\n    list: std.ArrayList(u8),\n    fn make(a: std.mem.Allocator) @This() {\n        return .{ .list = .init(a) };\n    }\n    fn add(s: *@This()) !void {\n        try s.list.append(1);\n    }\n};";
    const signatures = (...lines: string[]) => migrate({ "main.zig": zig(...lines) }).changedSignatures;
    const note = "main.zig:3 the field `allocator` is new, and must hold the allocator of `Bag.list`";
    expect(signatures(`pub const Bag = ${body}`)).toContain(note);
    expect(signatures(`const Bag = ${body}`, "pub const Outer = struct { bag: Bag };")).toContain(note);
    expect(signatures(`const Bag = ${body}`)).toEqual([]);
  });

  test("an allocator parameter is not trusted where no caller shows that it is the list's", () => {
    const text = zig(
      "pub fn add(scratch: std.mem.Allocator, out: *std.ArrayList(u8), n: u8) !void {",
      "    if (n > 0) try add(scratch, out, n - 1);",
      "    try out.append(n);",
      "}",
    );
    expect(migrate({ "main.zig": text }).texts["main.zig"]).toContain("try out.append(gpa, n);");
  });
});

describe("pop", () => {
  const text = zig(
    "fn drop(gpa: std.mem.Allocator) void {",
    "    var list = std.ArrayList(u8).init(gpa);",
    "    _ = list.pop();",
    "}",
  );

  test.each([
    ["0.13", "_ = list.pop().?;"],
    ["0.14", "_ = list.pop();"],
    [undefined, "_ = list.pop();"],
  ])("follows the stated version %s where the code shows nothing", (zigVersion, line) => {
    expect(migrate({ "main.zig": text }, { zigVersion }).texts["main.zig"]).toContain(line);
  });

  test("is left to a person where the code shows both", () => {
    const mixed = zig(
      "fn drop(list: *std.ArrayList(u8)) u8 {",
      "    _ = list.pop();",
      "    return list.pop() + list.pop().?;",
      "}",
    );
    const { texts, needsPerson } = migrate({ "main.zig": mixed });
    expect(texts["main.zig"]).toContain("_ = list.pop();\n    return list.pop().? + list.pop().?;");
    expect(needsPerson).toEqual([expect.stringContaining("main.zig:3 the code around uses `pop` both")]);
  });
});

describe("what cannot be migrated", () => {
  test("a list that is kept says where and why", () => {
    const text = zig(
      "fn run(gpa: std.mem.Allocator, other: std.mem.Allocator) !void {",
      "    var list = std.ArrayList(u8).init(gpa);",
      "    list.allocator = other;",
      "}",
    );
    const { texts, keptManaged } = migrate({ "main.zig": text });
    expect(texts["main.zig"]).toBe(text.replace("std.ArrayList", "std.array_list.Managed"));
    expect(keptManaged).toEqual([
      "main.zig:3 `list` stays managed because its `allocator` field may be changed (line 4)",
    ]);
  });

  test("an allocator from an earlier turn of a loop is not taken for this turn's", () => {
    const text = zig(
      "fn run(allocators: []const std.mem.Allocator) !void {",
      "    var list: ?std.ArrayList(u8) = null;",
      "    for (allocators) |allocator| {",
      "        if (list == null) list = .init(allocator);",
      "        try list.?.append(1);",
      "    }",
      "}",
    );
    expect(migrate({ "main.zig": text }).texts["main.zig"]).toContain("try list.?.append(list_allocator, 1);");
  });

  test("a half-migrated list with no allocator in sight is not given the nearest one", () => {
    const text = zig(
      "fn run(gpa: std.mem.Allocator) !void {",
      "    gpa.free(try gpa.alloc(u8, 1));",
      "    var list: std.ArrayList(u8) = .empty;",
      "    try list.append(1);",
      "}",
    );
    expect(migrate({ "main.zig": text })).toMatchObject({
      texts: { "main.zig": text },
      needsPerson: ["main.zig:4 `list` is not migrated because nothing shows which allocator it uses (line 5)"],
    });
  });

  test("a writer that is returned stays one on Zig 0.15, and needs a person on 0.16", () => {
    const text = zig(
      "fn writerOf(list: *std.ArrayList(u8)) std.ArrayList(u8).Writer {",
      "    return list.writer();",
      "}",
    );
    const old = migrate({ "main.zig": text }, { target: 15 });
    expect(old.texts["main.zig"]).toContain("std.ArrayList(u8).Writer {\n    return list.writer(gpa);");
    expect(old.needsPerson).toEqual([]);
    expect(migrate({ "main.zig": text }).needsPerson).toEqual([
      "main.zig:3 lists have no `writer` in Zig 0.16: use `std.Io.Writer`",
    ]);
  });

  test("a function with a syntax error is named, and the fields that it may use stay managed", () => {
    const text = zig(
      "const Bag = struct {",
      "    list: std.ArrayList(u8),",
      "    fn make(gpa: std.mem.Allocator) Bag {",
      "        return .{ .list = .init(gpa) };",
      "    }",
      "    fn add(self: *Bag) !void {",
      "        try self.list.append(1 + );",
      "    }",
      "};",
    );
    expect(migrate({ "main.zig": text })).toMatchObject({
      keptManaged: ["main.zig:3 `Bag.list` stays managed because `add` has a syntax error (line 7)"],
      needsPerson: ["main.zig:7 `add` has a syntax error, so it is not migrated"],
    });
  });
});
