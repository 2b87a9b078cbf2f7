// What lies around a source file: its settings, its package's manifest and build script, a copy of std.

import { dirname, join } from "node:path";
import type { ZigParser } from "../syntax/parser";
import type { SyntaxFile } from "../syntax/syntax-file";
import { readText } from "./encoding";
import type { FileSystem } from "./file-system";
import { type Manifest, MANIFEST_FILE, parseManifest } from "./manifest";
import { remembered } from "./memo";
import type { ProjectOptions } from "./options";
import { foldersAbove } from "./paths";
import { SettingsStore } from "./settings";

export const BUILD_SCRIPT = "build.zig";

/** Together these mark Zig's standard library, whatever its folder is called. */
const STD_LANDMARKS = ["std.zig", "array_list.zig", "mem.zig"];

/** Remembers every answer, so it is replaced as a whole when something that it read changes. */
export class Surroundings {
  readonly settings: SettingsStore;
  /** The Zig files that were read for what they say of the project, rather than as an import. */
  readonly consulted = new Set<string>();
  private readonly existing = new Map<string, boolean>();
  private readonly manifests = new Map<string, Manifest | undefined>();
  private readonly stdFolders = new Map<string, string | undefined>();

  constructor(
    readonly fileSystem: FileSystem,
    readonly options: ProjectOptions,
    private readonly parser: Pick<ZigParser, "parse">,
    private readonly load: (path: string) => SyntaxFile | undefined,
  ) {
    this.settings = new SettingsStore(fileSystem, options);
  }

  /** The folders above `path` that hold an entry of this name, nearest first. */
  foldersHolding(name: string, path: string): string[] {
    return foldersAbove(path).filter((folder) => this.holds(folder, name));
  }

  stdFolderOf(path: string): string | undefined {
    return remembered(this.stdFolders, dirname(path), () =>
      foldersAbove(path).find((folder) => STD_LANDMARKS.every((name) => this.holds(folder, name))),
    );
  }

  manifestIn(folder: string): Manifest | undefined {
    return remembered(this.manifests, folder, () => {
      const path = join(folder, MANIFEST_FILE);
      const text = this.textOf(path);
      return text === undefined ? undefined : parseManifest(this.parser, path, text);
    });
  }

  /** The text on the disk, unparsed. */
  textOf(path: string): string | undefined {
    this.consulted.add(path);
    const content = readText(this.fileSystem, path);
    return "text" in content ? content.text : undefined;
  }

  consult(path: string): SyntaxFile | undefined {
    this.consulted.add(path);
    return this.load(path);
  }

  holds(folder: string, name: string): boolean {
    const path = join(folder, name);
    return remembered(this.existing, path, () => this.fileSystem.kind(path) !== undefined);
  }
}
