import { spawn } from "node:child_process";
import { once } from "node:events";
import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { version } from "../../package.json";
import { RULE_IDS } from "../../server/src/project/rule-ids";
import { BUNDLE, CHECKOUT, ENVIRONMENT, found, report, run, scratch } from "./support/command";
import { CLEAN, LEAK, leaking, STD } from "./support/sources";

const settings = (value: object) => ({ "zig-alloc-lint.json": JSON.stringify(value) });

test("the shipped example has its stale pointer and its leak", () => {
  expect(found(CHECKOUT, "examples")).toEqual([
    "examples/playlist.zig:22 stale-pointer",
    "examples/playlist.zig:26 missing-deinit",
  ]);
});

describe("the exit status", () => {
  test.each([
    [0, "clean code", { "a.zig": CLEAN }],
    [0, "no file", {}],
    [1, "a warning", { "a.zig": LEAK }],
    [0, "an info", { "a.zig": LEAK, ...settings({ rules: { "missing-deinit": "info" } }) }],
  ])("is %i for %s", (status, _, files) => {
    expect(run(scratch(files), ["check"]).status).toBe(status);
  });

  test.each([
    [["check", "nowhere.zig"], "nowhere.zig: no such file"],
    [["check", "--format", "xml"], "text, json, sarif, github"],
    [["check", "--jobs", "0"], "1 or more"],
    [["check", "--zig-version", "latest"], "such as 0.16"],
    [["check", "--unsafe-fixes"], "needs --fix"],
    [["check", "--config", "none.json"], "none.json:1: the file cannot be read"],
    [["check", "--config", "wrong.json"], "did you mean `exclude`?"],
    [["check", "--baseline", "wrong.json"], "not a baseline"],
    [["check", "-", "a.zig"], "cannot be given with other paths"],
    [["migrate", "--to", "0.14"], "from 0.15 to"],
    [["explain", "stale-ptr"], "did you mean `stale-pointer`?"],
    [["chek"], "Did you mean check?"],
    [[], "Usage:"],
  ])("is 2 for %j", (args, complaint) => {
    const result = run(scratch({ "a.zig": LEAK, "wrong.json": '{ "excludes": [] }' }), args);
    expect(result).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(complaint) });
  });
});

describe("which files", () => {
  test("each once, in path order", () => {
    const folder = scratch({ "b.zig": LEAK, "a/é x.zig": LEAK, "a.zig": LEAK, "zig-out/c.zig": LEAK });
    symlinkSync("b.zig", join(folder, "alias.zig"));
    const paths = report(folder, "b.zig", ".", "a").findings.map(({ path }) => path);
    expect(paths).toEqual(["a.zig", "a/é x.zig", "b.zig"]);
  });

  test("not their imports", () => {
    const main = `${STD}pub fn f(gpa: std.mem.Allocator) !usize { return @import("b.zig").count(gpa); }`;
    expect(report(scratch({ "a.zig": main, "b.zig": LEAK }), "a.zig")).toMatchObject({ filesChecked: 1, findings: [] });
  });

  test("an excluded one only by name, and not with --force-exclude", () => {
    const folder = scratch({ "gen/a.zig": LEAK, ...settings({ exclude: ["gen"] }) });
    expect(found(folder)).toEqual([]);
    expect(found(folder, "gen/a.zig")).toEqual(["gen/a.zig:3 missing-deinit"]);
    expect(found(folder, "gen/a.zig", "--force-exclude")).toEqual([]);
  });

  test("standard input, under the name that it is given", () => {
    const folder = scratch({ "src/a.zig": CLEAN });
    expect(run(folder, ["check", "-"], { input: LEAK }).stdout).toMatch(/^<stdin>:3:/);
    expect(run(folder, ["check", "-", "--stdin-filename=src/a.zig"], { input: LEAK }).stdout).toMatch(/^src\/a.zig:3:/);
  });
});

describe("odd input", () => {
  test("a file that is not text costs only itself", () => {
    const folder = scratch({ "a.zig": LEAK, "binary.zig": "\x7FELF\0\0\x01", "huge.zig": " ".repeat(9 << 20) });
    writeFileSync(join(folder, "wide.zig"), `\uFEFF${LEAK}`, "utf16le");
    const { findings, skipped, filesChecked } = report(folder);
    expect({ filesChecked, rule: findings[0].rule }).toEqual({ filesChecked: 1, rule: "missing-deinit" });
    expect(skipped.map(({ reason }) => reason).join()).toMatch(/binary.*8 MiB.*UTF-16/);
    expect(run(folder, ["check", "wide.zig"])).toMatchObject({ status: 2, stderr: expect.stringContaining("UTF-16") });
  });

  test("a byte-order mark and CRLF move no finding", () => {
    const [plain, windows] = [LEAK, `\uFEFF${LEAK.replaceAll("\n", "\r\n")}`].map((text) => scratch({ "a.zig": text }));
    expect(run(windows, ["check"]).stdout).toBe(run(plain, ["check"]).stdout);
  });

  test("a closed pipe is no fault", async () => {
    const cwd = scratch({ "a.zig": STD + Array.from({ length: 200 }, (_, index) => leaking(`f${index}`)).join("") });
    const child = spawn(process.execPath, [BUNDLE, "check"], { cwd, env: ENVIRONMENT });
    child.stdout.destroy();
    const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, "close")]);
    expect({ status, stderr: stderr.join("") }).toEqual({ status: 1, stderr: "" });
  });
});

describe("suppression comments", () => {
  const commented = (text: string, ids: string) =>
    scratch({ "a.zig": text.replace(".empty;", `.empty; // zig-alloc-lint: ignore ${ids} -- why`) });

  test("hide their finding", () => {
    expect(run(commented(LEAK, "missing-deinit"), ["check", "--report-unused-suppressions"]).status).toBe(0);
  });

  test("are reported as unused on request", () => {
    const folder = commented(CLEAN, "missing-deinit");
    expect(run(folder, ["check"]).status).toBe(0);
    expect(run(folder, ["check", "--report-unused-suppressions"])).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^a.zig:3:\d+: unused suppression: no `missing-deinit`/),
    });
  });

  test("are pointed out when misspelt", () => {
    const { status, stderr } = run(commented(LEAK, "missing-denit"), ["check"]);
    expect({ status, stderr }).toEqual({
      status: 1,
      stderr: expect.stringContaining("did you mean `missing-deinit`?"),
    });
  });
});

describe("output", () => {
  const folder = scratch({ "a.zig": LEAK, "info/a.zig": LEAK });
  writeFileSync(join(folder, "info/zig-alloc-lint.json"), '{ "rules": { "missing-deinit": "info" } }');

  test("has colour only where it is wanted", () => {
    expect(run(folder, ["check"], { env: { CI: "true" } }).stdout).not.toContain("\u001B");
    expect(run(folder, ["check"], { env: { FORCE_COLOR: "1" } }).stdout).toContain("\u001B[33mwarning:");
  });

  test("--quiet leaves out infos, and --statistics counts", () => {
    expect(found(folder, "--quiet")).toEqual(["a.zig:3 missing-deinit"]);
    expect(run(folder, ["check", "--statistics"]).stdout).toMatch(/^2 {2}missing-deinit/);
  });

  test("`explain` lists every rule and prints a page", () => {
    const lines = run(folder, ["explain"]).stdout.trimEnd().split("\n");
    expect(lines.map((line) => line.split(" ")[0])).toEqual(RULE_IDS);
    expect(run(folder, ["explain", "stale-pointer"]).stdout).toContain("```zig");
  });

  test("--version and --help", () => {
    expect(run(folder, ["--version"])).toMatchObject({ status: 0, stdout: `${version}\n` });
    expect(run(folder, ["check", "--help"])).toMatchObject({ status: 0, stdout: expect.stringContaining("Examples:") });
  });
});
