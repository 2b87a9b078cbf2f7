// Code far larger than people write is analysed or named under `skipped`, and costs its neighbours nothing.
import { describe, expect, it } from "vitest";
import { engineFor, MAIN } from "../support/lint";
import { expectMarked, HEADER } from "./support";

const times = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n");

const leakingAfter = (body: string) => `
  fn run(gpa: Allocator, flags: []const bool, list: *std.ArrayList(u8)) !void {
    ${body}
    _ = try gpa.alloc(u8, 1); // expect: missing-free
  }`;

describe("finds the leak after", () => {
  it.each([
    ["200 ifs that append", times(200, (n) => `if (flags[${n}]) try list.append(gpa, ${n});`)],
    ["200 ifs on names", times(200, (n) => `const on${n} = flags[${n}]; if (on${n}) list.items[0] = ${n};`)],
    ["200 ifs that return", times(200, (n) => `if (flags[${n}]) return;`)],
    ["200 deferred frees", times(200, (n) => `const s${n} = try gpa.alloc(u8, 1); defer gpa.free(s${n});`)],
    [
      "a switch of 500 arms",
      `switch (flags.len) { ${times(500, (n) => `${n} => try list.append(gpa, 1),`)} else => {} }`,
    ],
    ["100 nested ifs", `${times(100, (n) => `if (flags[${n}]) {`)} try list.append(gpa, 1); ${"}".repeat(100)}`],
    ["6 nested loops", `${"for (flags) |_| {".repeat(6)} try list.append(gpa, 1); ${"}".repeat(6)}`],
  ])("%s", (_, body) => {
    expectMarked({ "main.zig": leakingAfter(body) });
  });

  it("a chain of 5,000 calls", () => {
    const chain = times(5000, (n) => `fn f${n}(gpa: Allocator) ![]u8 { return f${n + 1}(gpa); }`);
    expectMarked({
      "main.zig": `
        fn run(gpa: Allocator) !void {
          _ = try f0(gpa); // expect: missing-free
        }
        ${chain}
        fn f5000(gpa: Allocator) ![]u8 { return gpa.alloc(u8, 1); }`,
    });
  });
});

describe("neither fails nor raises a false alarm on", () => {
  it.each([
    [
      "200 optional allocations",
      times(
        200,
        (n) => `const s${n} = if (flags[${n}]) try gpa.alloc(u8, 1) else null; defer if (s${n}) |s| gpa.free(s);`,
      ),
    ],
    [
      "40 flags that each guard an allocation and its free",
      times(
        40,
        (n) => `const on${n} = flags[${n}]; const s${n} = if (on${n}) gpa.dupe(u8, "a") catch unreachable else "a";`,
      ) + times(40, (n) => `if (on${n}) gpa.free(s${n});`),
    ],
    ["40 nested loops", `${"while (flags[0]) {".repeat(40)} try list.append(gpa, 1); ${"}".repeat(40)}`],
    ["40 nested defers", `${"defer { if (flags[0]) list.clearAndFree(gpa); ".repeat(40)}${"}".repeat(40)}`],
    ["10,000 nested blocks", "{".repeat(10_000) + "}".repeat(10_000)],
    ["a sum of 100,000 terms", `_ = flags.len${" + 1".repeat(100_000)};`],
    ["a chain of 5,000 fields", `_ = list${".next".repeat(5000)};`],
  ])("%s", (_, body) => {
    const text = `${HEADER}
      fn huge(gpa: Allocator, flags: []const bool, list: *std.ArrayList(u8)) !void { ${body} }
      fn small(gpa: Allocator) !void { _ = try gpa.alloc(u8, 1); }`;
    const { findings, skipped } = engineFor({ [MAIN]: text }).check(MAIN);
    expect(findings.map(({ scope, rule }) => `${scope} ${rule}`)).toEqual(["small missing-free"]);
    for (const { reason } of skipped) expect(reason).toMatch(/^function `huge` (?!could not be analysed)/);
  });
});
