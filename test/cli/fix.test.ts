import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { found, read, report, run, scratch } from "./support/command";
import { CLEAN, DANGLING, LEAK, leaking, MANAGED, repaired, STD } from "./support/sources";

describe("--fix", () => {
  test("goes on until nothing is left", () => {
    const text = STD + leaking("first") + leaking("second");
    const folder = scratch({ "a.zig": text, "b.zig": LEAK });
    expect(run(folder, ["check", "--fix"])).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("3 fixes in 2 files"),
    });
    expect([read(folder, "a.zig"), read(folder, "b.zig")]).toEqual([repaired(text), CLEAN]);
  });

  test("applies an unsafe fix only on request", () => {
    const folder = scratch({ "a.zig": DANGLING });
    expect(run(folder, ["check", "--fix"]).status).toBe(1);
    expect(read(folder, "a.zig")).toBe(DANGLING);
    expect(run(folder, ["check", "--fix", "--unsafe-fixes"]).status).toBe(0);
    expect(read(folder, "a.zig")).toContain("toOwnedSlice(gpa)");
  });

  test("leaves alone what a baseline holds", () => {
    const folder = scratch({ "a.zig": LEAK });
    run(folder, ["check", "--write-baseline=base.json"]);
    writeFileSync(join(folder, "a.zig"), LEAK + leaking("added"));
    run(folder, ["check", "--fix", "--baseline=base.json"]);
    expect(read(folder, "a.zig")).toBe(LEAK + repaired(leaking("added")));
  });

  test("passes standard input through, fixed", () => {
    expect(run(scratch(), ["check", "--fix", "-"], { input: LEAK })).toMatchObject({ status: 0, stdout: CLEAN });
  });
});

describe("a byte-order mark, CRLF, Latin-1 and a missing last newline", () => {
  const NAME = "é x.zig";
  const bytesOf = (text: string) =>
    Buffer.from(
      `\xEF\xBB\xBF// caf\xE9\n${text.replace("usize {", "usize { // \xFC")}`.trimEnd().replaceAll("\n", "\r\n"),
      "latin1",
    );

  function odd() {
    const folder = scratch();
    writeFileSync(join(folder, NAME), bytesOf(LEAK));
    return { folder, bytes: () => readFileSync(join(folder, NAME)) };
  }

  test("survive --fix", () => {
    const { folder, bytes } = odd();
    run(folder, ["check", "--fix"]);
    expect(bytes()).toEqual(bytesOf(CLEAN));
  });

  test("survive --diff, which writes nothing itself", () => {
    const { folder, bytes } = odd();
    const diff = run(folder, ["check", "--diff"]);
    expect([diff.status, bytes()]).toEqual([1, bytesOf(LEAK)]);
    execFileSync("git", ["apply", "--whitespace=nowarn"], { cwd: folder, input: diff.bytes });
    expect(bytes()).toEqual(bytesOf(CLEAN));
  });
});

test("the edits in the JSON output are those of --fix", () => {
  const [{ range, text }] = report(scratch({ "a.zig": LEAK })).findings[0].fixes[0].edits;
  const offset = ({ line, column }) =>
    LEAK.split("\n", line - 1).reduce((sum, { length }) => sum + length + 1, column - 1);
  expect(LEAK.slice(0, offset(range.start)) + text + LEAK.slice(offset(range.end))).toBe(CLEAN);
});

test("`migrate` previews, writes, and then has nothing to do", () => {
  const folder = scratch({ "a.zig": MANAGED });
  const migrate = (...flags: string[]) => run(folder, ["migrate", "--to", "0.16", ...flags]);
  expect(migrate()).toMatchObject({ status: 1, stdout: expect.stringContaining("+    try list.append(gpa, 1);") });
  expect(read(folder, "a.zig")).toBe(MANAGED);
  expect(migrate("--write")).toMatchObject({
    status: 0,
    stdout: "",
    stderr: expect.stringContaining("1 list migrated"),
  });
  expect(found(folder, "--zig-version=0.16")).toEqual([]);
  expect(migrate()).toMatchObject({ status: 0, stdout: "" });
});

test.each([
  ["the working folder", {}, ".", "src/store.zig"],
  ["the package", { "build.zig": "" }, "src", "store.zig"],
])("`migrate` does not change a list under another file of %s", (_, extra, cwd, path) => {
  const store = `${STD}pub const Store = struct {
    bytes: std.ArrayList(u8),
    pub fn init(gpa: std.mem.Allocator) Store {
        return .{ .bytes = std.ArrayList(u8).init(gpa) };
    }
};
`;
  const user = 'pub fn add(store: *@import("src/store.zig").Store) !void {\n    try store.bytes.append(1);\n}\n';
  const migrated = (others: Record<string, string>) => {
    const folder = scratch({ ...extra, ...others, "src/store.zig": store });
    run(join(folder, cwd), ["migrate", path, "--to", "0.16", "--write"]);
    return read(folder, "src/store.zig");
  };
  expect(migrated({})).toContain(".bytes = .empty");
  expect(migrated({ "user.zig": user })).toContain("bytes: std.array_list.Managed(u8)");
});
