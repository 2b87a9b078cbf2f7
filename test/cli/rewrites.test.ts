import fs from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { saveTogether } from "../../server/src/cli/rewrites";
import { scratch } from "../support/scratch";

afterEach(() => vi.restoreAllMocks());

function twoFiles() {
  const folder = scratch({ "a.zig": "old", "b.zig": "old" });
  const rewrites = ["a.zig", "b.zig"].map((name) => ({ path: join(folder, name), before: "old", after: "new" }));
  const contents = () =>
    fs.readdirSync(folder).map((name) => `${name}: ${fs.readFileSync(join(folder, name), "utf8")}`);
  return { folder, rewrites, contents };
}

test("a saved file keeps its mode, and a link stays a link", () => {
  const { folder, rewrites, contents } = twoFiles();
  fs.chmodSync(rewrites[0].path, 0o764);
  fs.symlinkSync("b.zig", join(folder, "link.zig"));
  expect(saveTogether([rewrites[0], { ...rewrites[1], path: join(folder, "link.zig") }])).toBeUndefined();
  expect(contents()).toEqual(["a.zig: new", "b.zig: new", "link.zig: new"]);
  expect(fs.statSync(rewrites[0].path).mode & 0o777).toBe(0o764);
});

test("nothing is saved if one file changed after it was read", () => {
  const { rewrites, contents } = twoFiles();
  fs.writeFileSync(rewrites[1].path, "edited");
  expect(saveTogether(rewrites)).toMatch(/b\.zig cannot be written: it changed/);
  expect(contents()).toEqual(["a.zig: old", "b.zig: edited"]);
});

test("a failure part of the way puts back what was already saved", () => {
  const { rewrites, contents } = twoFiles();
  const rename = fs.renameSync;
  vi.spyOn(fs, "renameSync").mockImplementation((from, to) => {
    if (to === rewrites[1].path) throw new Error("the file is in use");
    rename(from, to);
  });
  expect(saveTogether(rewrites)).toMatch(/in use/);
  expect(contents()).toEqual(["a.zig: old", "b.zig: old"]);
});
