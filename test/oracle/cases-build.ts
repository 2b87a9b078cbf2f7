// Builds many Zig files with tests into one executable, and runs each file's tests in a process of its own.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { runZig } from "../support/zig";

export interface Verdict {
  readonly passed: boolean;
  readonly output: string;
}

export const CASE_VERSION = "0.16.0";

const RUNNER = fileURLToPath(new URL("cases-runner.zig", import.meta.url));
const NO_SUCH_TEST = 3;
/** Code that reads freed memory may loop for ever, which counts as failing. */
const HANG_MILLISECONDS = 20_000;

/** The verdict on each file, by its relative path. Throws if a file does not compile or has no test. */
export function runZigTests(files: Record<string, string>): Map<string, Verdict> {
  const directory = mkdtempSync(join(tmpdir(), "zig-cases-"));
  try {
    const executable = build(directory, files);
    return new Map(Object.keys(files).map((name) => [name, run(executable, name)]));
  } finally {
    rmSync(directory, { recursive: true });
  }
}

function build(directory: string, files: Record<string, string>): string {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, name)), { recursive: true });
    writeFileSync(join(directory, name), text);
  }
  const imports = Object.keys(files).map((name) => `    _ = @import("${name}");\n`);
  writeFileSync(join(directory, "root.zig"), `comptime {\n${imports.join("")}}\n`);
  const executable = join(directory, "tests.exe");
  // Without debug information, a failing program does not spend a second on its stack trace.
  const flags = ["-fstrip", "--test-runner", RUNNER, "--test-no-exec", `-femit-bin=${executable}`];
  const { status, stderr } = runZig(CASE_VERSION, ["test", "root.zig", ...flags], directory);
  if (status !== 0) throw new Error(`The programs do not compile:\n${stderr}`);
  return executable;
}

function run(executable: string, name: string): Verdict {
  const prefix = name.replace(/zig$/, "").replaceAll("/", ".");
  const options = { cwd: dirname(executable), encoding: "utf8", timeout: HANG_MILLISECONDS } as const;
  const { status, signal, stderr, error } = spawnSync(executable, [prefix], options);
  if (error && signal === null) throw error;
  if (status === NO_SUCH_TEST) throw new Error(`${name} has no test.`);
  return { passed: status === 0, output: `${stderr}${signal ?? ""}` };
}
