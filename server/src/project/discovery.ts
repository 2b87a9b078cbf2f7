// Which Zig files a folder holds, by the rules of `check`.

import { dirname, join } from "node:path";
import { readText } from "./encoding";
import { type DirectoryEntry, type FileSystem, reasonOf } from "./file-system";
import { foldersAbove } from "./paths";
import { Patterns } from "./patterns";
import type { SettingsStore } from "./settings";

const SKIPPED_FOLDERS = new Set([".git", ".zig-cache", "zig-cache", "zig-out", "zig-pkg"]);

export interface Discovered {
  readonly path: string;
  /** Set for a folder that cannot be listed, and for a link that leads nowhere. */
  readonly problem?: { readonly cause: "unreadable" | "link"; readonly reason: string };
}

/**
 * The `.zig` files beneath a folder, in name order. The folder was asked for by name, so a pattern that leaves out
 * the folder itself does not count. Links to folders are not followed, which rules out loops.
 */
export function* zigFilesIn(folder: string, fileSystem: FileSystem, settings: SettingsStore): Generator<Discovered> {
  const outerSettings = settings.of(join(folder, "*"));
  const overruled = outerSettings.exclude.some((patterns) => patterns.verdict(folder, true))
    ? outerSettings
    : undefined;
  const outerIgnores = foldersUpToRepository(folder, fileSystem)
    .flatMap((above) => gitignoreOf(above, fileSystem))
    .filter((patterns) => !patterns.verdict(folder, true));
  yield* visit(folder, outerIgnores);

  function* visit(directory: string, inherited: readonly Patterns[]): Generator<Discovered> {
    let entries: DirectoryEntry[];
    try {
      entries = fileSystem.list(directory);
    } catch (error) {
      const reason = `the folder cannot be read: ${reasonOf(error)}`;
      yield { path: directory, problem: { cause: "unreadable", reason } };
      return;
    }
    const hasGitignore = entries.some((entry) => entry.name === ".gitignore");
    const ignores = hasGitignore ? [...gitignoreOf(directory, fileSystem), ...inherited] : inherited;
    for (const { name, kind } of entries) {
      const isDirectory = kind === "directory";
      if (isDirectory ? SKIPPED_FOLDERS.has(name) : !name.endsWith(".zig")) continue;
      const path = join(directory, name);
      if (isIgnored(ignores, path, isDirectory)) continue;
      if (settings.of(path) !== overruled && settings.isExcluded(path, isDirectory)) continue;
      const target = kind === "link" ? fileSystem.kind(path) : kind;
      if (isDirectory) yield* visit(path, ignores);
      else if (target === "file") yield { path };
      else if (!target) yield { path, problem: { cause: "link", reason: "the link leads to no file" } };
    }
  }
}

/** As in Git, the nearest `.gitignore` that speaks of a path decides. */
function isIgnored(nearestFirst: readonly Patterns[], path: string, isDirectory: boolean): boolean {
  for (const patterns of nearestFirst) {
    const verdict = patterns.verdict(path, isDirectory);
    if (verdict !== undefined) return verdict;
  }
  return false;
}

/** Outside a repository, the `.gitignore` files above a folder belong to something else. */
function foldersUpToRepository(folder: string, fileSystem: FileSystem): string[] {
  const chain = [folder, ...foldersAbove(folder)];
  const top = chain.findIndex((above) => fileSystem.kind(join(above, ".git")));
  return chain.slice(0, Math.max(top, 0)).map((below) => dirname(below));
}

function gitignoreOf(folder: string, fileSystem: FileSystem): Patterns[] {
  const content = readText(fileSystem, join(folder, ".gitignore"));
  return "text" in content ? [new Patterns(folder, content.text)] : [];
}
