// Each folder here is a program before and after migration. The real compilers judge the result.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { minorOf, runZig } from "../support/zig";
import { migrate } from "./support";

const HERE = import.meta.dirname;
const CASES = readdirSync(HERE, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);

/** Every list of every other case must become unmanaged. */
const KEPT_MANAGED: Record<string, number> = { "kept-managed": 7, "recursive-data": 2, "tuples-and-captures": 3 };

/** These call functions of std that Zig 0.17 removed, none of them a list's. */
const NOT_FOR_0_17 = ["allocator-out-of-scope", "constructors"];

function filesOf(name: string, stage: "before" | "after") {
  const folder = join(HERE, name, stage);
  return Object.fromEntries(readdirSync(folder).map((file) => [file, readFileSync(join(folder, file), "utf8")]));
}

describe.each(CASES)("%s", (name) => {
  const before = filesOf(name, "before");

  test("becomes its after/ folder", async () => {
    const { texts, keptManaged, needsPerson } = migrate(before);
    for (const [file, text] of Object.entries(texts))
      await expect(text).toMatchFileSnapshot(join(HERE, name, "after", file));
    expect(keptManaged).toHaveLength(KEPT_MANAGED[name] ?? 0);
    expect(needsPerson).toEqual([]);
  });

  test("keeps every comment", () => {
    const after = Object.values(migrate(before).texts).join("");
    const comments = Object.values(before).flatMap((text) => text.match(/\/\/.*/g) ?? []);
    expect(comments.filter((comment) => !after.includes(comment))).toEqual([]);
  });

  test("is not changed by a second run, though the project still states Zig 0.13", () => {
    const { texts } = migrate(before, { zigVersion: name === "pop-optional" ? "0.14" : "0.13" });
    expect(migrate(texts, { zigVersion: "0.13" }).texts).toEqual(texts);
  });

  test("keeps Windows line endings", () => {
    const withCrlf = (files: Record<string, string>) =>
      Object.fromEntries(Object.entries(files).map(([file, text]) => [file, text.replaceAll("\n", "\r\n")]));
    expect(migrate(withCrlf(before)).texts).toEqual(withCrlf(migrate(before).texts));
  });
});

test.each(["0.15.2", "0.16.0", "0.17.0"])("every case passes its tests and zig fmt with Zig %s", (version) => {
  const root = mkdtempSync(join(tmpdir(), "migration-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const cases = CASES.filter((name) => minorOf(version) < 17 || !NOT_FOR_0_17.includes(name));
  let testCount = 0;
  for (const name of cases) {
    mkdirSync(join(root, name));
    for (const [file, text] of Object.entries(migrate(filesOf(name, "before"), { target: minorOf(version) }).texts)) {
      writeFileSync(join(root, name, file), text);
      testCount += text.match(/^test /gm)?.length ?? 0;
    }
  }
  writeFileSync(
    join(root, "all.zig"),
    `comptime {\n${cases.map((name) => `    _ = @import("${name}/main.zig");\n`).join("")}}\n`,
  );
  expect(runZig(version, ["test", "all.zig"], root).stderr).toContain(`All ${testCount} tests passed.`);
  expect(runZig(version, ["fmt", "--check", "."], root)).toMatchObject({ status: 0, stdout: "" });
});
