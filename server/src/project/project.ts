// The files of a workspace as the analysis sees them: the disk, with an editor's unsaved text laid over it.

import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import { withoutByteOrderMark } from "../syntax/byte-order-mark";
import type { ZigParser } from "../syntax/parser";
import type { SyntaxChange, SyntaxFile } from "../syntax/syntax-file";
import { type Discovered, zigFilesIn } from "./discovery";
import { MAX_FILE_BYTES, readText, type Refusal, TOO_LARGE } from "./encoding";
import type { FileSystem } from "./file-system";
import { remembered } from "./memo";
import { ModuleResolver } from "./modules";
import type { ProjectOptions } from "./options";
import { isWithin } from "./paths";
import type { Settings } from "./settings";
import type { OwnershipHints, Sources, ZigVersion } from "./sources";
import { type Releases, Spellings } from "./spellings";
import { BUILD_SCRIPT, Surroundings } from "./surroundings";
import { VersionDetector } from "./zig-version";

export type { ProjectOptions } from "./options";

type Listener = (file: SyntaxFile | undefined, change: SyntaxChange) => void;

/** What is worked out from the files around the sources. */
interface Context {
  readonly around: Surroundings;
  readonly versions: VersionDetector;
  readonly modules: ModuleResolver;
  readonly stdRoots: WeakMap<SyntaxFile, string | undefined>;
}

export class Project implements Sources {
  private readonly loaded = new Map<string, SyntaxFile | Refusal>();
  private readonly overlays = new Map<string, string>();
  private readonly spellings = new Map<SyntaxFile, Spellings>();
  private readonly releasesBeforeTrial = new Map<SyntaxFile, Releases>();
  private readonly listed = new Set<string>();
  private readonly listeners: Listener[] = [];
  /** The answers given so far, kept to tell whether a change alters any of them. */
  private readonly versions = new Map<SyntaxFile, ZigVersion>();
  private readonly imports = new Map<string, Map<string, string | undefined>>();
  private context: Context;
  private trialDepth = 0;

  constructor(
    private readonly parser: Pick<ZigParser, "parse">,
    private readonly fileSystem: FileSystem,
    private options: ProjectOptions = {},
  ) {
    this.context = this.newContext();
  }

  file(path: string): SyntaxFile | undefined {
    const entry = this.entry(path);
    return "reason" in entry ? undefined : entry;
  }

  /** Why `file(path)` gives nothing. */
  refusal(path: string): Refusal | undefined {
    const entry = this.entry(path);
    return "reason" in entry ? entry : undefined;
  }

  resolveImport(from: SyntaxFile, specifier: string): SyntaxFile | undefined {
    const targets = remembered(this.imports, from.path, () => new Map<string, string | undefined>());
    const target = remembered(targets, specifier, () => this.importTarget(from.path, specifier));
    return target === undefined ? undefined : this.file(target);
  }

  dependentsOf({ path }: SyntaxFile): ReadonlySet<string> {
    const importers = new Map<string, string[]>();
    for (const [from, targets] of this.importGraph()) {
      for (const target of targets) remembered(importers, target, () => []).push(from);
    }
    const dependents = new Set([path]);
    for (const dependent of dependents) for (const importer of importers.get(dependent) ?? []) dependents.add(importer);
    return dependents;
  }

  stdRootOf(file: SyntaxFile): string | undefined {
    return remembered(this.context.stdRoots, file, () => this.stdRootAbove(file.path));
  }

  /** The nearest folder above that has a build script. */
  packageFolderOf(path: string): string | undefined {
    return this.context.around.foldersHolding(BUILD_SCRIPT, path)[0];
  }

  zigVersion(file: SyntaxFile): ZigVersion {
    return remembered(this.versions, file, () => this.context.versions.versionOf(file));
  }

  hints(file: SyntaxFile): OwnershipHints {
    return this.settings(file.path);
  }

  settings(path: string): Settings {
    return this.context.around.settings.of(path);
  }

  isExcluded(path: string): boolean {
    return this.context.around.settings.isExcluded(path);
  }

  /** The Zig files beneath a folder that `check` would report on. */
  filesIn(folder: string): Discovered[] {
    const { around } = this.context;
    const found = [...zigFilesIn(folder, this.fileSystem, around.settings)];
    for (const { path } of found) this.listed.add(path);
    return found;
  }

  /** For each file, the paths that its imports have been resolved to so far, missing files included. */
  importGraph(): Map<string, string[]> {
    return new Map(
      [...this.imports].map(([path, targets]) => [path, [...targets.values()].filter((to) => to !== undefined)]),
    );
  }

  /** Whether the file may bear on files that do not import it, as a build script does. */
  bearsOnAll(path: string): boolean {
    return this.wasConsulted(path) || this.listed.has(path);
  }

  onChange(listener: Listener): void {
    this.listeners.push(listener);
  }

  /** Lays an editor's unsaved text over the disk. */
  setText(path: string, text: string): void {
    this.overlays.set(path, withoutByteOrderMark(text));
    this.reload(path);
  }

  clearText(path: string): void {
    if (this.overlays.delete(path)) this.reload(path);
  }

  /** Runs `action` on trial texts. A trial changes no version and no module, whatever it spells. */
  withTexts<Result>(texts: ReadonlyMap<string, string>, action: () => Result): Result {
    const before = new Map([...texts.keys()].map((path) => [path, this.overlays.get(path)]));
    for (const path of texts.keys()) {
      const file = this.file(path);
      if (!file) continue;
      this.releasesBeforeTrial.set(file, this.releasesOf(file));
      // Restoring from the disk would let in a change that nobody announced.
      before.set(path, file.text);
    }
    const onDisk = [...texts.keys()].filter((path) => !this.overlays.has(path));
    this.trialDepth++;
    try {
      for (const [path, text] of texts) this.setText(path, text);
      return action();
    } finally {
      for (const [path, text] of before) {
        if (text === undefined) this.clearText(path);
        else this.setText(path, text);
      }
      for (const path of onDisk) this.overlays.delete(path);
      if (--this.trialDepth === 0) this.releasesBeforeTrial.clear();
    }
  }

  /** A file or folder was written, made or removed: a source, a settings file, a manifest or anything else. */
  changedOnDisk(path: string): void {
    for (const known of [...this.loaded.keys()]) {
      if (isWithin(path, known) && !this.overlays.has(known)) this.reload(known);
    }
    if (!path.endsWith(".zig")) this.startOver();
    else if (!this.loaded.has(path) || basename(path) === BUILD_SCRIPT || this.wasConsulted(path)) this.reconsider();
  }

  setOptions(options: ProjectOptions): void {
    this.options = options;
    this.startOver();
  }

  private stdRootAbove(path: string): string | undefined {
    const folder = this.context.around.stdFolderOf(path);
    return folder && join(folder, "std.zig");
  }

  private wasConsulted(path: string): boolean {
    return this.context.around.consulted.has(path);
  }

  private entry(path: string): SyntaxFile | Refusal {
    return remembered(this.loaded, path, () => {
      const content = this.contentOf(path);
      return "text" in content ? this.parser.parse(path, content.text) : content;
    });
  }

  private contentOf(path: string): { readonly text: string } | Refusal {
    const text = this.overlays.get(path);
    if (text === undefined) return readText(this.fileSystem, path);
    return text.length > MAX_FILE_BYTES ? TOO_LARGE : { text };
  }

  private importTarget(fromPath: string, specifier: string): string | undefined {
    if (!isAbsolute(fromPath)) return undefined;
    if (specifier.endsWith(".zig")) return resolve(dirname(fromPath), specifier);
    if (specifier === "std") return this.stdRootAbove(fromPath);
    const root = this.context.modules.resolve(fromPath, specifier);
    return root?.endsWith(".zig") ? root : undefined;
  }

  private reload(path: string): void {
    const entry = this.loaded.get(path);
    if (!entry) return;
    const content = this.contentOf(path);
    if ("reason" in entry && "reason" in content) this.loaded.set(path, content);
    else if ("reason" in entry || "reason" in content) this.replace(path, entry);
    else if (entry.text !== content.text) this.update(entry, content.text);
  }

  /** The file came or went, which any import may feel. */
  private replace(path: string, entry: SyntaxFile | Refusal): void {
    this.loaded.delete(path);
    if (!("reason" in entry)) this.spellings.delete(entry);
    this.startOver();
    if (!("reason" in entry)) entry.dispose();
  }

  private update(file: SyntaxFile, text: string): void {
    const change = file.update(text);
    this.spellings.get(file)?.follow(change);
    this.notify(file, change);
    if (this.trialDepth > 0) return;
    if (this.wasConsulted(file.path)) this.reconsider();
    else if (this.versions.has(file) && this.versionChanged(file)) this.startOver();
  }

  /** Works the context out again, but spares the listeners unless an answer that they were given has changed. */
  private reconsider(): void {
    this.context = this.newContext();
    const importChanged = [...this.imports].some(([path, targets]) =>
      [...targets].some(([specifier, target]) => this.importTarget(path, specifier) !== target),
    );
    if (importChanged || [...this.versions.keys()].some((file) => this.versionChanged(file))) this.startOver();
  }

  private versionChanged(file: SyntaxFile): boolean {
    return !isSame(this.versions.get(file), this.context.versions.versionOf(file));
  }

  private startOver(): void {
    this.context = this.newContext();
    this.versions.clear();
    this.imports.clear();
    this.notify(undefined, { kind: "declarations" });
  }

  private newContext(): Context {
    const around = new Surroundings(this.fileSystem, this.options, this.parser, (path) => this.file(path));
    const versions = new VersionDetector(around, (file) => this.releasesOf(file));
    return { around, versions, modules: new ModuleResolver(around), stdRoots: new WeakMap() };
  }

  private releasesOf(file: SyntaxFile): Releases {
    return this.releasesBeforeTrial.get(file) ?? remembered(this.spellings, file, () => new Spellings(file)).releases;
  }

  private notify(file: SyntaxFile | undefined, change: SyntaxChange): void {
    for (const listener of this.listeners) listener(file, change);
  }
}

function isSame<Value>(a: Value, b: Value): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
