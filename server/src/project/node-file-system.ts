import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { delimiter, dirname, isAbsolute, join } from "node:path";
import type { DirectoryEntry, EntryKind, FileSystem } from "./file-system";
import { compareText, isWithin } from "./paths";

/** `zig version` takes milliseconds; a version manager that first downloads a compiler is not waited for. */
const COMPILER_TIMEOUT_MS = 2000;

export const nodeFileSystem: FileSystem = { kind, read, list, realPath, compilerVersion };

function kind(path: string): EntryKind | undefined {
  try {
    const stats = fs.statSync(path, { throwIfNoEntry: false });
    return stats && kindOf(stats);
  } catch {
    return undefined;
  }
}

function read(path: string, limit: number): Uint8Array {
  const stats = fs.statSync(path);
  // Opening a pipe or a device could block for ever.
  if (kindOf(stats) === "other") throw new Error("it is not a regular file");
  if (stats.size <= limit) return fs.readFileSync(path);
  const descriptor = fs.openSync(path, "r");
  try {
    const bytes = Buffer.alloc(limit);
    return bytes.subarray(0, fs.readSync(descriptor, bytes));
  } finally {
    fs.closeSync(descriptor);
  }
}

function list(directory: string): DirectoryEntry[] {
  return fs
    .readdirSync(directory, { withFileTypes: true })
    .map((entry): DirectoryEntry => ({ name: entry.name, kind: entry.isSymbolicLink() ? "link" : kindOf(entry) }))
    .sort((a, b) => compareText(a.name, b.name));
}

function realPath(path: string): string {
  try {
    return fs.realpathSync.native(path);
  } catch {
    return path;
  }
}

function compilerVersion(workspace: readonly string[]): string | undefined {
  const folders = workspace.flatMap((folder) => [folder, realPath(folder)]);
  const isOutside = (path: string): boolean => !folders.some((folder) => isWithin(folder, path));
  const compiler = (process.env.PATH ?? "")
    .split(delimiter)
    .filter((folder) => isAbsolute(folder))
    .map((folder) => join(folder, process.platform === "win32" ? "zig.exe" : "zig"))
    .find((path) => kind(path) === "file" && isOutside(path) && isOutside(realPath(path)));
  if (compiler === undefined) return undefined;
  // Version managers let the working directory choose what runs, so it must not be the workspace.
  const run = spawnSync(compiler, ["version"], {
    cwd: dirname(compiler),
    encoding: "utf8",
    timeout: COMPILER_TIMEOUT_MS,
    windowsHide: true,
  });
  return run.status === 0 ? run.stdout.trim() : undefined;
}

function kindOf(entry: fs.Stats | fs.Dirent): EntryKind {
  if (entry.isFile()) return "file";
  return entry.isDirectory() ? "directory" : "other";
}
