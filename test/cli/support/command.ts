import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInto, scratch } from "../../support/scratch";

export { CHECKOUT, scratch } from "../../support/scratch";

export const BUNDLE = join(runInto("esbuild.mjs"), "cli.js");

/** No compiler, no forced colour, and a cache that is not the user's. */
export const ENVIRONMENT = { PATH: "", ZIG_ALLOC_LINT_CACHE_DIR: scratch() };

export function run(cwd: string, args: string[], options: { input?: string | Buffer; env?: object } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BUNDLE, ...args], {
    cwd,
    input: options.input,
    env: { ...ENVIRONMENT, ...options.env },
    maxBuffer: Infinity,
  });
  return { status, stdout: stdout.toString(), stderr: stderr.toString(), bytes: stdout };
}

export const report = (cwd: string, ...args: string[]) =>
  JSON.parse(run(cwd, ["check", "--format=json", ...args]).stdout);

/** Each finding as `path:line rule`. */
export const found = (cwd: string, ...args: string[]): string[] =>
  report(cwd, ...args).findings.map(({ path, range, rule }) => `${path}:${range.start.line} ${rule}`);

export const read = (folder: string, name: string) => readFileSync(join(folder, name), "utf8");
