import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { found, read, run, scratch } from "./support/command";
import { LEAK, leaking, STD } from "./support/sources";

function withBaseline(files: Record<string, string>) {
  const folder = scratch(files);
  expect(run(folder, ["check", "--write-baseline", "base.json"]).status).toBe(0);
  return folder;
}

test("only new findings are reported, after lines have moved and from any folder", () => {
  const folder = withBaseline({ "src/a.zig": LEAK });
  expect(run(folder, ["check", "--baseline", "base.json"]).status).toBe(0);
  const moved = leaking("count").replaceAll("    ", "\t").replace(".empty;", ".empty; // A new comment.");
  writeFileSync(join(folder, "src/a.zig"), STD + leaking("added") + moved);
  expect(found(join(folder, "src"), "--baseline", "../base.json")).toEqual(["a.zig:3 missing-deinit"]);
});

test("one more of a known finding is new", () => {
  const block = "    {\n        var l: std.ArrayList(u8) = .empty;\n        try l.append(gpa, 1);\n    }\n";
  const blocks = (count: number) => `${STD}pub fn f(gpa: std.mem.Allocator) !void {\n${block.repeat(count)}}\n`;
  const folder = withBaseline({ "a.zig": blocks(1) });
  writeFileSync(join(folder, "a.zig"), blocks(2));
  expect(found(folder, "--baseline", "base.json")).toEqual(["a.zig:8 missing-deinit"]);
});

test("writing it for one file keeps the entries of the others that still exist", () => {
  const folder = withBaseline({ "a.zig": LEAK, "b.zig": LEAK, "c.zig": LEAK });
  writeFileSync(join(folder, "a.zig"), "");
  rmSync(join(folder, "c.zig"));
  run(folder, ["check", "a.zig", "--write-baseline", "base.json"]);
  expect(JSON.parse(read(folder, "base.json"))).toEqual({
    baselineVersion: 1,
    findings: [
      {
        path: "b.zig",
        rule: "missing-deinit",
        scope: "count",
        code: "var list: std.ArrayList(u8) = .empty;",
        count: 1,
      },
    ],
  });
});

test("a file that is no baseline is not overwritten", () => {
  const folder = scratch({ "a.zig": LEAK });
  expect(run(folder, ["check", "--write-baseline", "a.zig"]).status).toBe(2);
  expect(read(folder, "a.zig")).toBe(LEAK);
});
