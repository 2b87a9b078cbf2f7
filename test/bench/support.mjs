// The yardsticks, and the means to run the built command.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { Language, Parser } from "web-tree-sitter";

const ZIG_VERSION = "0.16.0";
const SCRATCH = fs.mkdtempSync(path.join(os.tmpdir(), "zig-alloc-lint-bench-"));
process.on("exit", () => fs.rmSync(SCRATCH, { recursive: true, force: true }));

export const COMMAND = path.join(import.meta.dirname, "../../dist/cli.js");
export const PROBE = path.join(import.meta.dirname, "memory-probe.cjs");
/** No compiler to ask for its version, and a cache that is not the user's. */
export const ENVIRONMENT = { ...process.env, PATH: "", ZIG_ALLOC_LINT_CACHE_DIR: path.join(SCRATCH, "cache") };

await Parser.init();
const grammar = createRequire(import.meta.url).resolve("@tree-sitter-grammars/tree-sitter-zig/tree-sitter-zig.wasm");
const parser = new Parser().setLanguage(await Language.load(grammar));

export const read = (file) => fs.readFileSync(file, "utf8");
export const lineCount = (file) => read(file).split("\n").length - 1;
export const milliseconds = (time) => `${time.toFixed(0)} ms`;
export const megabytes = (bytes) => `${(bytes / 1e6).toFixed(0)} MB`;
export const times = (figure, yardstick) => `${(figure / yardstick).toFixed(2)} x`;

export function zigFilesIn(folder) {
  const entries = fs.readdirSync(folder, { recursive: true }).map((name) => path.join(folder, name));
  return entries.filter((file) => file.endsWith(".zig") && fs.statSync(file).isFile()).sort();
}

/** A new folder with these files, which is removed at the end. */
export function folderWith(texts) {
  const folder = fs.mkdtempSync(path.join(SCRATCH, "project-"));
  for (const [name, text] of Object.entries(texts)) fs.writeFileSync(path.join(folder, name), text);
  return folder;
}

export function timed(action) {
  const start = performance.now();
  action();
  return performance.now() - start;
}

/** The least time of each action. They take turns, so that a busy spell costs them all alike. */
export function quickest(rounds, actions) {
  const results = Array.from({ length: rounds }, () => actions.map(timed));
  return actions.map((_, index) => Math.min(...results.map((round) => round[index])));
}

export function bareParse(files) {
  for (const file of files) parser.parse(read(file)).delete();
}

/** Exit status 1 means findings, or for `zig fmt` a file that it would change. */
export function run(program, args, options) {
  const result = spawnSync(program, args, { env: ENVIRONMENT, encoding: "utf8", maxBuffer: Infinity, ...options });
  if (result.status === 0 || result.status === 1) return result;
  throw new Error(`${program} ${args.join(" ")} failed: ${result.error?.message ?? result.signal ?? result.stderr}`);
}

/** The JSON report on a folder, and the most memory that the process held. */
export function check(folder, ...flags) {
  const args = ["--require", PROBE, COMMAND, "check", "--format", "json", ...flags];
  const { stdout, output } = run(process.execPath, args, { cwd: folder, stdio: ["ignore", "pipe", "pipe", "pipe"] });
  return { ...JSON.parse(stdout), peakBytes: Number(output[3]) };
}

/** The compiler that the tests use. Their installer is TypeScript, which Node 20 cannot import as it is. */
export async function testZig() {
  const source = path.join(import.meta.dirname, "../support/zig.ts");
  const outfile = path.join(SCRATCH, "zig.mjs");
  const define = { "import.meta.url": JSON.stringify(pathToFileURL(source).href) };
  await build({ entryPoints: [source], outfile, format: "esm", define });
  const { stdDir, zigPath } = await import(pathToFileURL(outfile).href);
  return { std: stdDir(ZIG_VERSION), program: zigPath(ZIG_VERSION) };
}
