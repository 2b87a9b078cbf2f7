// From the paths and flags of a call to the files that it means.

import { resolve } from "node:path";
import { zigFilesIn } from "../project/discovery";
import { decode, type Decoded, MAX_FILE_BYTES } from "../project/encoding";
import { nodeFileSystem } from "../project/node-file-system";
import type { ProjectOptions } from "../project/options";
import { compareText } from "../project/paths";
import { SettingsStore } from "../project/settings";
import { UsageError } from "./exit";
import { type ReportedSkip, shownPath } from "./report";

export interface InputFlags {
  readonly config?: string;
  readonly zigVersion?: string;
  readonly forceExclude?: boolean;
  readonly stdinFilename?: string;
}

export interface Inputs {
  readonly options: ProjectOptions;
  /** Absolute, in the order of their shown paths. */
  readonly files: readonly string[];
  /** Those of `files` that the call named one by one. */
  readonly named: ReadonlySet<string>;
  /** Folders and links that led to no file. */
  readonly skipped: readonly ReportedSkip[];
  readonly hasUnreadableFolder: boolean;
  readonly stdin?: Decoded & { readonly path: string };
}

export const STDIN = "-";

export async function findInputs(paths: readonly string[], flags: InputFlags): Promise<Inputs> {
  const options: ProjectOptions = {
    zigVersion: flags.zigVersion,
    configFile: flags.config === undefined ? undefined : resolve(flags.config),
    workspaceFolders: [process.cwd()],
  };
  const settings = new SettingsStore(nodeFileSystem, options);
  if (flags.stdinFilename !== undefined && !paths.includes(STDIN)) {
    throw new UsageError("--stdin-filename needs `-` as the path");
  }
  const found = paths.includes(STDIN) ? await fromStdin(paths, flags) : fromDisk(paths, flags, settings);
  for (const path of found.files) settings.of(path);
  const problems = settings.problems().map(({ path = "", line, message }) => `${shownPath(path)}:${line}: ${message}`);
  if (problems.length > 0) throw new UsageError(...problems);
  return { options, ...found };
}

async function fromStdin(paths: readonly string[], flags: InputFlags): Promise<Omit<Inputs, "options">> {
  if (paths.length > 1) throw new UsageError("`-` (standard input) cannot be given with other paths");
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > MAX_FILE_BYTES) break;
  }
  const content = decode(Buffer.concat(chunks));
  if ("reason" in content) throw new UsageError(`standard input: ${content.reason}`);
  const path = resolve(flags.stdinFilename ?? "<stdin>");
  return {
    files: [path],
    named: new Set([path]),
    skipped: [],
    hasUnreadableFolder: false,
    stdin: { ...content, path },
  };
}

function fromDisk(paths: readonly string[], flags: InputFlags, settings: SettingsStore): Omit<Inputs, "options"> {
  const roots = (paths.length > 0 ? paths : ["."]).map((path) => resolve(path));
  const missing = roots.filter((path) => nodeFileSystem.kind(path) === undefined);
  if (missing.length > 0) throw new UsageError(...missing.map((path) => `${shownPath(path)}: no such file or folder`));

  const folders = new Set(roots.filter((path) => nodeFileSystem.kind(path) === "directory"));
  const named = new Set(
    roots.filter((path) => !folders.has(path) && !(flags.forceExclude && settings.isExcluded(path))),
  );
  const discovered = [...folders].flatMap((folder) => [...zigFilesIn(folder, nodeFileSystem, settings)]);
  const files = [...named, ...discovered.filter(({ problem }) => !problem).map(({ path }) => path)];
  return {
    files: inShownOrder(oncePerRealFile(files)),
    named,
    skipped: discovered.flatMap(({ path, problem }) =>
      problem ? [{ path: shownPath(path), line: 1, reason: problem.reason }] : [],
    ),
    hasUnreadableFolder: discovered.some(({ problem }) => problem?.cause === "unreadable"),
  };
}

/** A file that is also reached through a link is checked, and fixed, once: under its own name if that is among them. */
function oncePerRealFile(paths: readonly string[]): string[] {
  const byRealPath = new Map<string, string>();
  for (const path of paths) {
    const real = nodeFileSystem.realPath(path);
    if (path === real || !byRealPath.has(real)) byRealPath.set(real, path);
  }
  return [...byRealPath.values()];
}

function inShownOrder(paths: readonly string[]): string[] {
  return paths
    .map((path) => ({ path, shown: shownPath(path) }))
    .sort((a, b) => compareText(a.shown, b.shown))
    .map(({ path }) => path);
}
