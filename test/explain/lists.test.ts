import { describe, expect, test } from "vitest";
import { MAIN, engineFor } from "../support/lint";
import { projectFor } from "../support/project";
import { Engine } from "../../server/src/engine/engine";
import { counts, hovers, inFunction } from "./support";

const LIST = "var list: std.ArrayList(i32) = .empty;";
const APPEND = "try list.append(gpa, 1);";
const LOOK = "_ = §list.items.len;";

const after = (statements: string, declarations?: string) =>
  counts(inFunction(`${LIST}\n${statements}\n${LOOK}`, declarations))[0];

describe("the hover on a list", () => {
  test("gives its numbers, slots, bytes, allocator, release and assumptions", () => {
    const [hover] = hovers(
      inFunction(`
        var list: std.ArrayList(i32) = try .initCapacity(gpa, 10);
        defer list.deinit(gpa);
        try list.appendSlice(gpa, &.{ 1, 2, 3 });
        ${LOOK}`),
    );
    expect(hover?.split("  \n")).toEqual([
      "`list`: len **3** · capacity **10**",
      "`■■■□□□□□□□` 3 used, 7 spare",
      "Bytes: 12 used, 40 held (4 bytes an element).",
      "Memory from `gpa`. Released by the deferred `deinit` on line 4.",
      "*Growth as in Zig 0.16 on x86_64.*",
    ]);
  });

  test("is the same on `items`, `items.len` and `capacity`", () => {
    const text = inFunction(`${LIST} ${APPEND} _ = §list.§items.§len + list.§capacity;`);
    expect(counts(text)).toEqual(["1/33", "1/33", "1/33", "1/33"]);
  });

  test.each([
    ["0.13", "1/8"],
    ["0.15", "1/32"],
    ["0.16", "1/33"],
  ])("follows the growth of Zig %s, and names it", (version, expected) => {
    const text = inFunction(`var list = std.ArrayListUnmanaged(i32){}; ${APPEND} ${LOOK}`);
    expect(counts(text, version)).toEqual([expected]);
    expect(hovers(text, version)[0]).toContain(`Zig ${version} on x86_64`);
  });

  test("says that a receiver's numbers are from before its call", () => {
    expect(hovers(inFunction(`${LIST} try §list.append(gpa, 1);`))[0]).toContain("before this call: len **0**");
  });

  test.each([
    ["outside.list = list;", "Stored in `outside.list` on line 4."],
    ["return list;", "Returned to the caller on line 4."],
    ["_ = try list.toOwnedSlice(gpa);", "Handed over by `toOwnedSlice` on line 4."],
    ["errdefer list.deinit(gpa); try outside.fail();", "Released on an error by `deinit` on line 4."],
    ["outside.take(&list);", "Perhaps kept by `take` on line 4."],
  ])("tells its fate after %s", (ending, fate) => {
    expect(hovers(inFunction(`${LIST} ${APPEND} ${LOOK}\n${ending}`))[0]).toContain(fate);
  });

  test("gives no numbers once it is released", () => {
    expect(hovers(inFunction(`${LIST} ${APPEND} list.deinit(gpa); ${LOOK}`))).toEqual([
      "`list` was released by `deinit` on line 3, and must not be used.",
    ]);
  });

  test("keeps a name that looks like Markdown as text", () => {
    const [hover] = hovers(inFunction('var §@"`[x](command:y)<b>": std.ArrayList(u8) = .empty;'));
    expect(hover).toMatch(/^`'\[x\]\(command:y\)<b>`: len/);
  });

  test("covers the word alone, and is absent elsewhere", () => {
    const text = inFunction(`${LIST} _ = list.items.len + n;`);
    const engine = engineFor({ [MAIN]: text });
    const start = text.indexOf("items");
    expect(engine.hover(MAIN, start + 2)).toMatchObject({ start, end: start + "items".length });
    for (const word of ["std", "var", "n;", " = "]) expect(engine.hover(MAIN, text.indexOf(word))).toBeUndefined();
    expect(engine.hover("/absent.zig", 0)).toBeUndefined();
  });

  test("follows an edit to a callee", () => {
    const source = (count: number) =>
      inFunction(
        `${LIST} try fill(gpa, &list); _ = list.items;`,
        `fn fill(gpa: std.mem.Allocator, list: *std.ArrayList(i32)) !void { try list.resize(gpa, ${count}); }`,
      );
    const project = projectFor({ [MAIN]: source(1) }, { zigVersion: "0.16" });
    const engine = new Engine(project);
    const offset = source(1).indexOf("items");
    expect(engine.hover(MAIN, offset)?.markdown).toContain("len **1**");
    project.setText(MAIN, source(2));
    expect(engine.hover(MAIN, offset)?.markdown).toContain("len **2**");
  });
});

describe("the numbers", () => {
  test.each([
    ["a counted loop", `for (0..10_000) |_| ${APPEND}`, "10000/12854"],
    ["nested loops", `for (0..5) |i| for (0..i) |_| ${APPEND}`, "10/33"],
    ["a branch", `if (flag) ${APPEND}`, "0–1/0–33"],
    ["a branch and then growth", `if (flag) ${APPEND} ${APPEND}`, "1–2/33"],
    ["a loop of unknown count", `${APPEND} for (0..n) |_| ${APPEND}`, "at least 1/at least 33"],
    ["a failure that is caught", "list.append(gpa, 1) catch {};", "0–1/0–33"],
    ["a reservation of unknown size", `try list.ensureTotalCapacity(gpa, n); ${APPEND}`, "1/at least 1"],
    ["an unknown callee", `${APPEND} outside.take(&list);`, "unknown/unknown"],
    [
      "a callee that may have kept it",
      "outside.take(&list); list.clearAndFree(gpa); outside.run();",
      "unknown/unknown",
    ],
    ["a change to a copy", `${APPEND} var copy = list; _ = copy.pop();`, "unknown/unknown"],
    ["a write through `&list.items`", `${APPEND} const items = &list.items; items.len = 0;`, "unknown/unknown"],
    [
      "array literals",
      "const all = [_]i32{ 1, 2, 3 }; try list.appendSlice(gpa, &all); for (all[1..]) |_| _ = list.pop();",
      "1/36",
    ],
    ["a float between two integers", `const x: f32 = outside.x; if (x > 0 and x < 1) ${APPEND}`, "0–1/0–33"],
  ])("after %s", (_, statements, expected) => {
    expect(after(statements)).toBe(expected);
  });

  test("of a loop too long to follow are a bound", () => {
    expect(after(`for (0..10_000_000) |_| ${APPEND}`)).toMatch(/^at least \d+\/at least \d+$/);
    expect(after(`for (0..9000) |_| for (0..9000) |_| ${APPEND}`)).toMatch(/^at least \d+\/at least \d+$/);
  });

  test("come back from a function that makes the list", () => {
    const make = `fn make(gpa: std.mem.Allocator, n: usize) !std.ArrayList(i32) { ${LIST} for (0..n) |_| ${APPEND} return list; }`;
    expect(counts(inFunction("const §made = try make(gpa, 40);", make))).toEqual(["40/83"]);
  });

  test("go through a type's own methods", () => {
    const stack = `const Stack = struct {
      list: std.ArrayList(u64) = .empty,
      fn push(self: *Stack, gpa: std.mem.Allocator) !void { try self.list.append(gpa, 1); }
    };`;
    const text = inFunction("var s: Stack = .{}; try s.push(gpa); try s.push(gpa); _ = s.§list;", stack);
    expect(counts(text)).toEqual(["2/17"]);
  });

  test("are not kept for a list that is passed twice", () => {
    const both = `fn both(gpa: std.mem.Allocator, a: *std.ArrayList(i32), b: *std.ArrayList(i32)) !void {
      try a.append(gpa, 1);
      try b.append(gpa, 1);
    }`;
    expect(after("try both(gpa, &list, &list);", both)).toBe("unknown/unknown");
  });

  test("are not kept for a list that a callee reaches through a slice", () => {
    const each = "fn each(lists: []const *std.ArrayList(i32)) void { for (lists) |list| _ = list.pop(); }";
    expect(after(`${APPEND} each(&.{&list});`, each)).toBe("unknown/unknown");
  });

  test("are not kept for a global across a call", () => {
    const global = "var all: std.ArrayList(u8) = .empty; fn add() void { all.appendAssumeCapacity(1); }";
    const text = inFunction("all.clearAndFree(gpa); _ = §all.items; add(); _ = §all.items;", global);
    expect(counts(text)).toEqual(["0/0", "unknown/unknown"]);
  });

  test("of a parameter are what the function itself makes sure", () => {
    const fill = `fn fill(gpa: std.mem.Allocator, §list: *std.ArrayList(i32)) !void { ${APPEND} ${LOOK} }`;
    expect(counts(inFunction("", fill))).toEqual(["unknown/unknown", "at least 1/at least 1"]);
  });

  test("give no capacity for zero-sized elements", () => {
    const text = inFunction(`var list: std.ArrayList(void) = try .initCapacity(gpa, 4); ${LOOK}`);
    expect(counts(text)).toEqual(["0/unknown"]);
  });
});
