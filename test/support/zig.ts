// The real Zig compilers that tests use as their referee, installed from PyPI into `.tools/` on first use.

import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ZIG_VERSIONS = ["0.14.1", "0.15.2", "0.16.0", "0.17.0"] as const;

export type ZigRelease = (typeof ZIG_VERSIONS)[number];

export interface ZigRun {
  /** Null if a signal ended the process. */
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

const TOOLS = fileURLToPath(new URL("../../.tools", import.meta.url));
const EXECUTABLE = join("ziglang", process.platform === "win32" ? "zig.exe" : "zig");
const MAX_OUTPUT_BYTES = 1 << 30;

export function zigPath(version: string): string {
  return join(installation(version), EXECUTABLE);
}

/** The folder that holds `std.zig`. */
export function stdDir(version: string): string {
  return join(installation(version), "ziglang", "lib", "std");
}

/** 16 for "0.16.0". */
export function minorOf(version: string): number {
  return Number(version.split(".")[1]);
}

/** Runs the compiler to its end. A failed build or test is a result; only a compiler that cannot start throws. */
export function runZig(version: string, args: readonly string[], cwd?: string): ZigRun {
  const cache = join(TOOLS, "zig-cache", version);
  const { error, status, stdout, stderr } = spawnSync(zigPath(version), args, {
    cwd,
    encoding: "utf8",
    maxBuffer: MAX_OUTPUT_BYTES,
    env: { ...process.env, ZIG_GLOBAL_CACHE_DIR: join(cache, "global"), ZIG_LOCAL_CACHE_DIR: join(cache, "local") },
  });
  if (error) throw new Error(`Cannot run Zig ${version}: ${error.message}`, { cause: error });
  return { status, stdout, stderr };
}

function installation(version: string): string {
  const directory = join(TOOLS, "zig", version);
  if (!existsSync(join(directory, EXECUTABLE))) install(version, directory);
  return directory;
}

/** Installs beside the target and renames, so that a parallel test worker never sees half an installation. */
function install(version: string, directory: string): void {
  mkdirSync(join(TOOLS, "zig"), { recursive: true });
  const staging = mkdtempSync(`${directory}.partial-`);
  try {
    download(version, staging);
    try {
      renameSync(staging, directory);
    } catch (error) {
      const anotherWorkerWon = existsSync(join(directory, EXECUTABLE));
      if (!anotherWorkerWon) throw new Error(`${directory} holds no Zig compiler: delete it.`, { cause: error });
    }
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

function download(version: string, target: string): void {
  const args = ["-m", "pip", "install", "--quiet", "--only-binary=:all:", "--target", target, `ziglang==${version}`];
  const { error, status, stderr } = spawnSync("python3", args, { encoding: "utf8" });
  if (status === 0) return;
  throw new Error(
    `The tests need Zig ${version}, and \`python3 ${args.join(" ")}\` failed. ` +
      `They need Python 3 with pip, and access to PyPI.\n${error?.message ?? stderr}`,
  );
}
