// Keeping one value in the user's cache folder. Nothing that goes wrong here may fail a run.

import fs from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";
import { fileURLToPath } from "node:url";
import { writeAtomically } from "../atomic-write";
import { digest } from "../digest";

const SUFFIX = ".zal-cache";
const MAX_AGE_MS = 30 * 24 * 60 * 60 * 1000;

/** Undefined unless this very build wrote the file, and all of it is still there. */
export function readCacheFile(key: string): unknown {
  try {
    const content = fs.readFileSync(pathFor(key), "utf8");
    const sealEnd = content.indexOf("\n");
    const json = content.slice(sealEnd + 1);
    return content.slice(0, sealEnd) === sealOf(json) ? JSON.parse(json) : undefined;
  } catch {
    return undefined;
  }
}

/** Of two runs that write at once, one's whole file remains. */
export function writeCacheFile(key: string, value: unknown): void {
  try {
    const json = JSON.stringify(value);
    fs.mkdirSync(cacheFolder(), { recursive: true, mode: 0o700 });
    writeAtomically(pathFor(key), `${sealOf(json)}\n${json}`);
    removeOldFiles();
  } catch {
    // The next run only takes longer.
  }
}

function sealOf(json: string): string {
  const bundle = fs.readFileSync(fileURLToPath(import.meta.url));
  return `${digest(bundle)} ${digest(json)}`;
}

function pathFor(key: string): string {
  return join(cacheFolder(), digest(key) + SUFFIX);
}

function cacheFolder(): string {
  const { ZIG_ALLOC_LINT_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (ZIG_ALLOC_LINT_CACHE_DIR) return ZIG_ALLOC_LINT_CACHE_DIR;
  const chosen = process.platform === "win32" ? LOCALAPPDATA : XDG_CACHE_HOME;
  const usual = join(homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache");
  return join(chosen && isAbsolute(chosen) ? chosen : usual, "zig-alloc-lint");
}

function removeOldFiles(): void {
  for (const name of fs.readdirSync(cacheFolder()).filter((entry) => entry.endsWith(SUFFIX))) {
    const path = join(cacheFolder(), name);
    if (Date.now() - fs.statSync(path).mtimeMs > MAX_AGE_MS) fs.rmSync(path);
  }
}
