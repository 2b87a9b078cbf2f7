// Finds the settings that hold for a file. Needs no parser, so a run that is served from the cache can use it.

import { dirname, join } from "node:path";
import { readText } from "./encoding";
import type { FileSystem } from "./file-system";
import { remembered } from "./memo";
import type { ProjectOptions } from "./options";
import { foldersAbove } from "./paths";
import { Patterns } from "./patterns";
import type { RuleId } from "./rule-ids";
import { type CheckedSettings, readEditorSettings, readSettingsFile, type SettingsProblem } from "./settings-reader";
import type { RuleLevel } from "./settings-schema";
import type { OwnershipHints } from "./sources";

export const SETTINGS_FILE = "zig-alloc-lint.json";

export interface Settings extends OwnershipHints {
  readonly zigVersion: string | undefined;
  /** Only the rules that the user set. */
  readonly rules: Readonly<Partial<Record<RuleId, RuleLevel>>>;
  readonly exclude: readonly Patterns[];
  /** What was wrong in the written settings, and so left out. */
  readonly problems: readonly SettingsProblem[];
}

export class SettingsStore {
  private readonly filesByFolder = new Map<string, string | undefined>();
  private readonly settingsByFile = new Map<string | undefined, Settings>();

  constructor(
    private readonly fileSystem: FileSystem,
    private readonly options: ProjectOptions,
  ) {}

  of(path: string): Settings {
    const file = this.options.configFile ?? remembered(this.filesByFolder, dirname(path), () => this.findFile(path));
    return remembered(this.settingsByFile, file, () => this.load(file));
  }

  isExcluded(path: string, isDirectory = false): boolean {
    return this.of(path).exclude.some((patterns) => patterns.verdict(path, isDirectory));
  }

  /** The problems of every settings file read so far. */
  problems(): SettingsProblem[] {
    return [...this.settingsByFile.values()].flatMap((settings) => settings.problems);
  }

  private findFile(path: string): string | undefined {
    return foldersAbove(path)
      .map((folder) => join(folder, SETTINGS_FILE))
      .find((candidate) => this.fileSystem.kind(candidate) === "file");
  }

  private load(path: string | undefined): Settings {
    const editor = readEditorSettings(this.options.editorSettings ?? {});
    const file = path === undefined ? { values: {}, problems: [] } : this.read(path);
    const { zigVersion, exclude, arenas, takesOwnership, returnsOwned } = { ...editor.values, ...file.values };
    const excludeFrom = path !== undefined && file.values.exclude ? [dirname(path)] : this.options.workspaceFolders;
    // Git's syntax has no `./`, but people write it, and mean the folder itself.
    const patterns = exclude?.map((pattern) => (pattern.startsWith("./") ? pattern.slice(1) : pattern));
    return {
      zigVersion,
      rules: { ...editor.values.rules, ...file.values.rules },
      exclude: patterns && excludeFrom ? excludeFrom.map((folder) => new Patterns(folder, patterns)) : [],
      arenas: arenas ?? [],
      takesOwnership: takesOwnership ?? [],
      returnsOwned: returnsOwned ?? [],
      problems: [...editor.problems, ...file.problems],
    };
  }

  private read(path: string): CheckedSettings {
    const content = readText(this.fileSystem, path);
    if ("text" in content) return readSettingsFile(path, content.text);
    return { values: {}, problems: [{ path, line: 1, message: content.reason }] };
  }
}
