// The `migrate` command.

import { dirname } from "node:path";
import { applyEdits, type Edit, pathsOf } from "../edits/edit";
import type { Migration } from "../migrate/migration";
import { nodeFileSystem } from "../project/node-file-system";
import { compareText, isWithin } from "../project/paths";
import type { Project } from "../project/project";
import type { ZigMinor } from "../project/sources";
import { Analysis } from "./analysis";
import { Exit, type ExitCode, UsageError } from "./exit";
import { findInputs, type InputFlags, STDIN } from "./inputs";
import type { Locator } from "./locator";
import { placeText, shownPath } from "./report";
import { printDiff, type Rewrite, saveTogether } from "./rewrites";
import { count, printable, tell } from "./terminal";

export interface MigrateFlags extends InputFlags {
  readonly to?: ZigMinor;
  readonly write?: boolean;
}

export async function migrate(paths: readonly string[], flags: MigrateFlags): Promise<ExitCode> {
  if (paths.includes(STDIN)) throw new UsageError("migrate works on files and folders, not on standard input");
  const { files, options, skipped } = await findInputs(paths, flags);
  const analysis = await Analysis.start({ fileSystem: nodeFileSystem, options, paths: files, jobs: undefined });
  const { project, engine, locator } = analysis;

  const unread = files.flatMap((path) => {
    const refusal = project.refusal(path);
    return refusal ? [{ path: shownPath(path), reason: refusal.reason }] : [];
  });
  const leftOut = [...skipped, ...unread];
  for (const { path, reason } of leftOut) tell(`${path}: not migrated: ${reason}`);

  const editable = files.filter((path) => project.file(path));
  const migration = engine.migrate({ paths: editable, context: othersAround(files, project), target: flags.to });
  const rewrites = rewritesOf(migration.edits, project);
  if (flags.write) {
    const failure = saveTogether(rewrites);
    if (failure !== undefined) throw new UsageError(`${failure}; no file was changed`);
  } else printDiff(rewrites);

  process.stderr.write(summary(migration, rewrites.length, locator, flags));
  if (leftOut.length > 0) return Exit.trouble;
  const isUnfinished = migration.needsPerson.length > 0 || (!flags.write && rewrites.length > 0);
  return isUnfinished ? Exit.findings : Exit.clean;
}

/** The rest of the project is read too, so that no list changes under a file that uses it. */
function othersAround(paths: readonly string[], project: Project): string[] {
  const rootOf = (path: string): string =>
    project.packageFolderOf(path) ?? (isWithin(process.cwd(), path) ? process.cwd() : dirname(path));
  const found = [...new Set(paths.map(rootOf))].flatMap((root) => project.filesIn(root));
  const named = new Set(paths.map((path) => nodeFileSystem.realPath(path)));
  const others = found.filter(({ path, problem }) => !problem && !named.has(nodeFileSystem.realPath(path)));
  return [...new Set(others.map(({ path }) => path))];
}

function rewritesOf(edits: readonly Edit[], project: Project): Rewrite[] {
  return pathsOf(edits)
    .sort(compareText)
    .map((path) => {
      const before = project.file(path)?.text ?? "";
      const own = edits.filter((edit) => edit.path === path);
      return { path, before, after: applyEdits(before, own) };
    })
    .filter(({ before, after }) => before !== after);
}

function summary(migration: Migration, fileCount: number, locator: Locator, { write }: MigrateFlags): string {
  const { migrated, keptManaged, needsPerson, changedSignatures } = migration;
  const section = (title: string, notes: Migration["migrated"]): string[] =>
    notes.map(({ path, offset, message }) => {
      const place = placeText(locator.place({ path, start: offset, end: offset }));
      return printable(`${place}: ${title}: ${message}`);
    });
  const totals = [
    `${count(migrated.length, "list")} migrated`,
    `${keptManaged.length} kept managed`,
    count(needsPerson.length, "place needs a person", "places need a person"),
  ];
  const files = count(fileCount, "file");
  const outcome = write || fileCount === 0 ? `Changed ${files}.` : `Run again with --write to change ${files}.`;
  return [
    ...section("signature changed", changedSignatures),
    ...section("kept managed", keptManaged),
    ...section("needs a person", needsPerson),
    `${totals.join(", ")}. ${outcome}\n`,
  ].join("\n");
}
