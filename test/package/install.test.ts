import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import manifest from "../../package.json";
import { unpackExtension } from "../editor/support/packages";
import { CHECKOUT, runInto, scratch } from "../support/scratch";
import { LEAK } from "../lsp/support/sources";

const COMMAND_FILES = [
  "dist/THIRD-PARTY-LICENSES.txt",
  "dist/cli.js",
  "dist/tree-sitter-zig.wasm",
  "dist/web-tree-sitter.wasm",
  "package.json",
  "schemas/zig-alloc-lint.schema.json",
];
const BUILD_INPUTS = ["client", "docs", "schemas", "scripts", "server", "esbuild.mjs", "tsconfig.json"];

const packaged = path.join(runInto("scripts/package.mjs"), `${manifest.name}-${manifest.version}`);

const filesUnder = (directory: string) =>
  readdirSync(directory, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.relative(directory, path.join(entry.parentPath, entry.name)))
    .sort();

/** Gives the files that were installed. */
function installAndFindLeak(source: string) {
  const cwd = scratch({ "package.json": "{}", "leak.zig": LEAK });
  execFileSync("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", source], { cwd, stdio: "pipe" });
  const command = path.join(cwd, "node_modules/.bin/zig-alloc-lint");
  const run = spawnSync(command, ["check", "--format", "json", "--no-cache", "leak.zig"], { cwd, encoding: "utf8" });
  expect({ status: run.status, stderr: run.stderr }).toEqual({ status: 1, stderr: "" });
  expect(JSON.parse(run.stdout).findings).toMatchObject([{ rule: "missing-deinit", path: "leak.zig" }]);
  return filesUnder(path.join(cwd, "node_modules", manifest.name));
}

test("the command installed from the tarball finds a leak, and brings only what runs", () => {
  expect(installAndFindLeak(`${packaged}.tgz`)).toEqual(["LICENSE", "README.md", ...COMMAND_FILES]);
});

test("the command installed from a git URL finds a leak", () => {
  // A repository of its own tests the files as they are, committed or not.
  const cwd = scratch();
  for (const name of [...BUILD_INPUTS, "package.json", "package-lock.json", ".gitignore", "LICENSE", "README.md"]) {
    cpSync(path.join(CHECKOUT, name), path.join(cwd, name), { recursive: true });
  }
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgSign=false"];
  for (const args of [["init"], ["add", "."], [...identity, "commit", "--message", "Test"]]) {
    execFileSync("git", args, { cwd, stdio: "pipe" });
  }
  expect(installAndFindLeak(`git+${pathToFileURL(cwd)}`)).toEqual(expect.arrayContaining(COMMAND_FILES));
});

test("the .vsix holds what its manifest names and little else, with the licences of what it bundles", () => {
  const extension = unpackExtension(`${packaged}.vsix`);
  const named = JSON.stringify([manifest.main, manifest.icon, manifest.contributes]).match(
    /(?:dist|media|syntaxes)\/[\w./-]+/g,
  )!;
  expect(filesUnder(extension)).toEqual([...named, ...COMMAND_FILES, "LICENSE.txt", "readme.md"].sort());
  const licences = readFileSync(path.join(extension, "dist/THIRD-PARTY-LICENSES.txt"), "utf8");
  for (const name of ["web-tree-sitter", "tree-sitter-zig", "vscode-languageserver", "vscode-languageclient"]) {
    expect(licences).toMatch(new RegExp(`${name} \\d.*\\n\\n[^]*?Copyright`));
  }
});
