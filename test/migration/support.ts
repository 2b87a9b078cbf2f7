import { resolve } from "node:path";
import { applyEdits } from "../../server/src/edits/edit";
import { planMigration, type MigrationRequest, type Note } from "../../server/src/migrate/migration";
import { Resolver } from "../../server/src/semantics/resolver";
import { projectFor } from "../support/project";

interface Options {
  target?: number;
  /** The version that the project states. */
  zigVersion?: string;
  /** The files that may be edited; the rest are context. All, by default. */
  paths?: string[];
  /** Text in `main.zig` at which the one list to migrate stands. */
  only?: string;
}

/** Migrates files in memory, and gives their new texts and each note as `file:line message`. */
export function migrate(files: Record<string, string>, options: Options = {}) {
  const names = Object.keys(files);
  const { zigVersion, paths = names, only } = options;
  const absolute = (name: string) => resolve("/", name);
  const request: MigrationRequest = {
    paths: paths.map(absolute),
    context: names.filter((name) => !paths.includes(name)).map(absolute),
    target: "target" in options ? options.target : 16,
    only: only === undefined ? undefined : { path: absolute("main.zig"), offset: files["main.zig"]!.indexOf(only) },
  };
  const migration = planMigration(new Resolver(projectFor(files, { zigVersion, askCompiler: false })), request);
  const rewrite = (name: string) =>
    applyEdits(
      files[name]!,
      migration.edits.filter(({ path }) => path === absolute(name)),
    );
  const describe = (notes: Note[]) =>
    notes.map(({ path, offset, message }) => {
      const name = names.find((each) => absolute(each) === path)!;
      return `${name}:${files[name]!.slice(0, offset).split("\n").length} ${message}`;
    });
  return {
    texts: Object.fromEntries(names.map((name) => [name, rewrite(name)])),
    migrated: describe(migration.migrated),
    keptManaged: describe(migration.keptManaged),
    needsPerson: describe(migration.needsPerson),
    changedSignatures: describe(migration.changedSignatures),
  };
}

/** A file that imports std and has these lines after that, from line 2 on. */
export function zig(...lines: string[]) {
  return ['const std = @import("std");', ...lines, ""].join("\n");
}
