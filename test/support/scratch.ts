import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll } from "vitest";

export const CHECKOUT = path.join(import.meta.dirname, "../..");

const root = realpathSync(mkdtempSync(path.join(os.tmpdir(), "zig-alloc-lint-test-")));
afterAll(() => rmSync(root, { recursive: true, force: true, maxRetries: 5 }));

/** A new folder outside the checkout that holds `files`. It lasts until the test file ends. */
export function scratch(files: Record<string, string> = {}) {
  const directory = mkdtempSync(path.join(root, "d"));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(directory, name)), { recursive: true });
    writeFileSync(path.join(directory, name), text);
  }
  return directory;
}

/** Runs one of the checkout's build scripts into a folder of its own, so that tests never share `dist/`. */
export function runInto(script: "esbuild.mjs" | "scripts/package.mjs") {
  const outdir = scratch();
  execFileSync(process.execPath, [path.join(CHECKOUT, script), "--outdir", outdir], { stdio: "pipe" });
  return outdir;
}
