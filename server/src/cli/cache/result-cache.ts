// Reports of earlier runs, kept for as long as everything that they were made from is unchanged.

import type { FileSystem } from "../../project/file-system";
import { remembered } from "../../project/memo";
import { nodeFileSystem } from "../../project/node-file-system";
import type { ProjectOptions } from "../../project/options";
import type { Project } from "../../project/project";
import type { FileReport } from "../report";
import { readCacheFile, writeCacheFile } from "./cache-file";
import { type Answers, Witness } from "./witness";

interface Stored {
  /** Settings, manifests, build scripts, the compiler: a change in any of them may touch every file. */
  readonly surroundings: Answers;
  readonly sources: Record<string, Source>;
}

/** A file that was checked or imported, or an import that was missing. */
interface Source {
  readonly content: Answers;
  /**
   * The imports that any check has followed from it. Summaries are shared between files, so what one check read
   * cannot be told apart; it is among what these lead to.
   */
  readonly imports: readonly string[];
  readonly report?: FileReport;
}

export class ResultCache {
  private readonly witness = new Witness(nodeFileSystem);
  private readonly key: string;
  private readonly surroundings: Answers = {};
  private readonly sources = new Map<string, Source>();

  constructor(options: ProjectOptions, withFixes: boolean) {
    this.key = JSON.stringify([process.cwd(), options, withFixes]);
    const stored = readCacheFile(this.key) as Stored | undefined;
    if (!stored || !this.witness.stillHolds(stored.surroundings)) return;
    this.surroundings = stored.surroundings;
    this.sources = new Map(Object.entries(stored.sources));
    this.dropChanged();
  }

  /** The analysis must read through this, or the cache cannot know what its results rest on. */
  get fileSystem(): FileSystem {
    return this.witness.fileSystem;
  }

  reportsFor(paths: readonly string[]): Map<string, FileReport> {
    return new Map(
      paths.flatMap((path) => {
        const report = this.sources.get(path)?.report;
        return report ? [[path, report]] : [];
      }),
    );
  }

  save(reports: ReadonlyMap<string, FileReport>, project: Project): void {
    if (this.witness.sawChange) return;
    const graph = project.importGraph();
    const sourcePaths = new Set([...reports.keys(), ...graph.keys(), ...[...graph.values()].flat()]);
    for (const [key, [method, path]] of this.witness.asked) {
      const answer = this.witness.answerTo(key);
      const isSource = method === "read" && sourcePaths.has(path);
      if (!isSource || project.bearsOnAll(path)) this.surroundings[key] = answer;
      if (!isSource) continue;
      const known = this.sources.get(path);
      this.sources.set(path, {
        content: { [key]: answer },
        imports: [...new Set([...(known?.imports ?? []), ...(graph.get(path) ?? [])])],
        report: reports.get(path) ?? known?.report,
      });
    }
    const stored: Stored = { surroundings: this.surroundings, sources: Object.fromEntries(this.sources) };
    writeCacheFile(this.key, stored);
  }

  /** Drops each changed file, and every file from which imports lead to one. */
  private dropChanged(): void {
    const importers = new Map<string, string[]>();
    const stale = new Set<string>();
    for (const [path, { content, imports }] of this.sources) {
      if (!this.witness.stillHolds(content)) stale.add(path);
      for (const target of imports) remembered(importers, target, () => []).push(path);
    }
    for (const path of stale) {
      this.sources.delete(path);
      for (const importer of importers.get(path) ?? []) stale.add(importer);
    }
  }
}
