// Writes the .vsix and the npm tarball into the checkout, or into --outdir. Both come from a fresh build.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { createVSIX } from "@vscode/vsce";

const EXTENSION_ASSETS = ["media/icon.png", "media/walkthrough", "schemas", "syntaxes"];

const options = parseArgs({ options: { outdir: { type: "string" } } }).values;
const root = path.join(import.meta.dirname, "..");
const outdir = path.resolve(options.outdir ?? root);
const manifest = JSON.parse(readFileSync(path.join(root, "package.json"), "utf8"));

// vsce and npm both read `files` from the manifest and need different ones, so each gets its own in a staging folder.
const stage = mkdtempSync(path.join(os.tmpdir(), "zig-alloc-lint-package-"));

function stageManifest(overrides) {
  const { scripts, devDependencies, allowScripts, ...shipped } = manifest;
  writeFileSync(path.join(stage, "package.json"), JSON.stringify({ ...shipped, ...overrides }, null, 2));
}

try {
  mkdirSync(outdir, { recursive: true });
  execFileSync(process.execPath, [path.join(root, "esbuild.mjs"), "--outdir", path.join(stage, "dist")], {
    stdio: "inherit",
  });
  for (const name of [...EXTENSION_ASSETS, "LICENSE", "README.md"]) {
    cpSync(path.join(root, name), path.join(stage, name), { recursive: true });
  }

  stageManifest({ files: ["dist", ...EXTENSION_ASSETS, "LICENSE", "README.md"] });
  await createVSIX({
    cwd: stage,
    packagePath: path.join(outdir, `${manifest.name}-${manifest.version}.vsix`),
    dependencies: false,
    allowMissingRepository: true,
    rewriteRelativeLinks: false,
  });

  // npm ships `main` whatever `files` says, and that is the VS Code client.
  stageManifest({ main: undefined });
  execFileSync("npm", ["pack", "--pack-destination", outdir], {
    cwd: stage,
    stdio: "inherit",
    shell: process.platform === "win32",
  });
} finally {
  rmSync(stage, { recursive: true, force: true });
}
