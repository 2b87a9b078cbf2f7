import { chmodSync, symlinkSync } from "node:fs";
import { delimiter, join, relative } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { nodeFileSystem } from "../../server/src/project/node-file-system";
import { Project } from "../../server/src/project/project";
import { scratch } from "../support/scratch";
import { parser } from "../support/project";

const empty = (...names: string[]) => Object.fromEntries(names.map((name) => [name, ""]));
const found = (root: string, folder = ".") =>
  new Project(parser, nodeFileSystem)
    .filesIn(join(root, folder))
    .map(({ path, problem }) => relative(root, path) + (problem ? `: ${problem.reason}` : ""));

describe("the files of a folder", () => {
  test("leave out build output and what is not Zig source", () => {
    const outputs = [".zig-cache", "zig-cache", "zig-out", "src/zig-pkg"].map((folder) => `${folder}/a.zig`);
    const root = scratch(empty("b.zig", "a b/é.zig", "build.zig.zon", "dir.zig/c.zig", ...outputs));
    expect(found(root)).toEqual(["a b/é.zig", "b.zig", "dir.zig/c.zig"]);
  });

  const ignoring = {
    ...empty(".git/HEAD", "a.zig", "a.gen.zig", "out/a.zig", "src/b.gen.zig", "src/keep.gen.zig", "vendor/a.zig"),
    ".gitignore": "*.gen.zig\r\n/out/\r\n",
    "src/.gitignore": "!keep.gen.zig\n",
    "zig-alloc-lint.json": '{ "exclude": ["vendor"] }',
  };

  test("honour `.gitignore` files, above the folder too, and `exclude`", () => {
    const root = scratch(ignoring);
    expect(found(root)).toEqual(["a.zig", "src/keep.gen.zig"]);
    expect(found(root, "src")).toEqual(["src/keep.gen.zig"]);
  });

  test("are given for an ignored folder that is asked for by name", () => {
    const root = scratch(ignoring);
    expect([...found(root, "out"), ...found(root, "vendor")]).toEqual(["out/a.zig", "vendor/a.zig"]);
  });

  test("end in spite of link loops, and name a link that leads nowhere", () => {
    const root = scratch(empty("src/a.zig"));
    symlinkSync("..", join(root, "src/up"));
    symlinkSync("self.zig", join(root, "self.zig"));
    expect(found(root)).toEqual(["self.zig: the link leads to no file", "src/a.zig"]);
  });
});

describe("the installed compiler", () => {
  afterEach(() => vi.unstubAllEnvs());

  function compiler(version: string) {
    const folder = scratch({ zig: `#!/bin/sh\necho ${version}\n` });
    chmodSync(join(folder, "zig"), 0o755);
    return folder;
  }

  test("is the first on PATH that the workspace did not supply", () => {
    const [workspace, linking, installed] = [compiler("0.13.0"), scratch(), compiler("0.15.2")];
    symlinkSync(join(workspace, "zig"), join(linking, "zig"));
    vi.stubEnv("PATH", [relative(".", workspace), workspace, linking, installed].join(delimiter));
    expect(nodeFileSystem.compilerVersion([workspace])).toBe("0.15.2");
    expect(nodeFileSystem.compilerVersion([workspace, installed])).toBeUndefined();
  });
});
