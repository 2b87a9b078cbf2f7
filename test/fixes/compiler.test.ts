// Fixed code goes to the real compiler: it must build, pass its tests without a leak, and be as `zig fmt` wants it.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { structuredPatch } from "diff";
import { describe, expect, onTestFinished, test } from "vitest";
import { runZig } from "../support/zig";
import { fixAll, sourcesIn } from "./support";

const ZIG = "0.16.0";

/** The rest take a decision that is the author's: which value was meant, or who should own the memory. */
const MIN_SHARE_FIXED = 0.6;

const fixed = (folder: string, ending: string) =>
  sourcesIn(folder, ending).map(({ name, text }) => ({ name, before: text, ...fixAll(text) }));

function expectZigToAgree(files: readonly { name: string; text: string }[]) {
  const folder = mkdtempSync(join(tmpdir(), "fixes-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const { name, text } of files) writeFileSync(join(folder, name), text);
  const imports = files.map(({ name }) => `    _ = @import("${name}");\n`);
  writeFileSync(join(folder, "root.zig"), `test {\n${imports.join("")}}\n`);
  expect(runZig(ZIG, ["fmt", "--check", "."], folder)).toEqual({ status: 0, stdout: "", stderr: "" });
  const { status, stderr } = runZig(ZIG, ["test", "root.zig"], folder);
  expect(status, stderr).toBe(0);
  expect(Number(/All (\d+) tests passed/.exec(stderr)?.[1])).toBeGreaterThan(files.length);
}

describe("the cases for each kind of fix", () => {
  const files = fixed("fixes/cases", ".zig");

  test.each(files)("$name is left with no finding", ({ before, text, left }) => {
    expect(left).toEqual([]);
    const { hunks } = structuredPatch("", "", before, text, "", "", { context: 1 });
    expect(hunks.map(({ lines }) => lines.join("\n")).join("\n...\n")).toMatchSnapshot();
  });

  test("pass", () => expectZigToAgree(files));
});

describe("the rules' cases", () => {
  const files = fixed("cases", ".zig");
  const changed = files.filter(({ before, text }) => text !== before);

  test("mostly get a fix", () => {
    const isBad = ({ name }: { name: string }) => name.endsWith(".bad.zig");
    expect(changed.filter(isBad).length / files.filter(isBad).length).toBeGreaterThan(MIN_SHARE_FIXED);
  });

  test("are left with no finding", () => expect(changed.filter(({ left }) => left.length > 0)).toEqual([]));

  test("pass", () => expectZigToAgree(changed));
});
