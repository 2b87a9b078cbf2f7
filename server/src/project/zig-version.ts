// Which Zig version a file is written for.

import { dirname, isAbsolute, join, resolve } from "node:path";
import type { SyntaxFile } from "../syntax/syntax-file";
import { zigFilesIn } from "./discovery";
import { importSpecifier } from "./literals";
import { MANIFEST_FILE } from "./manifest";
import { remembered } from "./memo";
import type { ZigMinor, ZigVersion } from "./sources";
import { ANY_RELEASE, narrow, type Releases } from "./spellings";
import { BUILD_SCRIPT, type Surroundings } from "./surroundings";
import { NEWEST_MINOR, OLDEST_MINOR, parseVersion, UNMANAGED_SINCE, type VersionNumber } from "./version-number";

export const VERSION_FILE = ".zigversion";

/** How many of a package's files are opened, and how many parsed, to date it. More delays the first diagnostics. */
const MAX_FILES_OPENED = 200;
const MAX_WITNESSES = 8;

/** For each release, newest first, a file that came to its std. Older releases lack it in upper and lower case. */
const STD_ARRIVALS: readonly (readonly [ZigMinor, string])[] = [
  [17, "lang.zig"],
  [16, "Io/Threaded.zig"],
  [15, "Io/Reader/Limited.zig"],
  [14, "heap/debug_allocator.zig"],
];

interface Stated extends VersionNumber {
  readonly source: ZigVersion["source"];
}

export class VersionDetector {
  private readonly statedByFolder = new Map<string, Stated | undefined>();
  private readonly compilers = new Map<string, string | undefined>();
  private readonly packages = new Map<string, Releases>();

  constructor(
    private readonly around: Surroundings,
    private readonly releasesOf: (file: SyntaxFile) => Releases,
  ) {}

  versionOf(file: SyntaxFile): ZigVersion {
    const stated = remembered(this.statedByFolder, dirname(file.path), () => this.statedFor(file.path));
    if (!stated) return guessFrom(this.releasesAround(file, ANY_RELEASE));

    const { minor, text, source, isRelease } = stated;
    const isFloor = source === "build.zig.zon";
    const asStated = { minor, text, source, isCertain: isRelease && source !== "compiler" };
    if (isRelease && !isFloor) return asStated;
    // A development build lies somewhere between the release before it and the one it is named for.
    const lowest = isRelease ? minor : Math.max(minor - 1, OLDEST_MINOR);
    const shown = this.releasesAround(file, { since: lowest, until: NEWEST_MINOR });
    if (isFloor && shown.since > minor) return guessFrom({ since: shown.since, until: shown.since });
    return { ...asStated, minor: Math.min(likeliest(shown), minor) };
  }

  private statedFor(path: string): Stated | undefined {
    const { around } = this;
    const nearest = (name: string): string | undefined => around.foldersHolding(name, path)[0];
    const from = (source: Stated["source"], text: string | undefined): Stated | undefined => {
      const version = parseVersion(text);
      return version && { ...version, source };
    };
    const versionFolder = nearest(VERSION_FILE);
    const manifestFolder = nearest(MANIFEST_FILE);
    return (
      from("flag", around.options.zigVersion) ??
      from("settings", around.settings.of(path).zigVersion) ??
      from(".zigversion", versionFolder && around.textOf(join(versionFolder, VERSION_FILE))) ??
      from("build.zig.zon", manifestFolder && around.manifestIn(manifestFolder)?.minimumZigVersion) ??
      from("compiler", this.compilerFor(path))
    );
  }

  private compilerFor(path: string): string | undefined {
    const { around } = this;
    if (around.options.askCompiler === false) return undefined;
    const workspace = [
      ...(around.options.workspaceFolders ?? []),
      ...around.foldersHolding(BUILD_SCRIPT, path),
      ...around.foldersHolding(".git", path).slice(0, 1),
    ];
    return remembered(this.compilers, workspace.join("\0"), () => around.fileSystem.compilerVersion(workspace));
  }

  /** The file's own spellings, and if they leave open what `std.ArrayList` means, those of a fixed set of others. */
  private releasesAround(file: SyntaxFile, known: Releases): Releases {
    const std = this.around.stdFolderOf(file.path);
    if (std !== undefined) return narrow(known, this.releaseOfStd(std));
    const own = narrow(known, this.releasesOf(file));
    if (settlesLists(own)) return own;
    const root = this.around.foldersHolding(BUILD_SCRIPT, file.path)[0];
    const others =
      root === undefined
        ? this.releasesOfWitnesses(importedPaths(file))
        : remembered(this.packages, root, () => this.releasesOfWitnesses(this.filesNamingLists(root)));
    return narrow(own, others);
  }

  /** A copy of std belongs to one release, which its files tell better than the names that they use. */
  private releaseOfStd(folder: string): Releases {
    const minor = STD_ARRIVALS.find(([, name]) => this.around.holds(folder, name))?.[0] ?? OLDEST_MINOR;
    return { since: minor, until: minor };
  }

  private releasesOfWitnesses(paths: Iterable<string>): Releases {
    let releases = ANY_RELEASE;
    let heard = 0;
    for (const path of paths) {
      const witness = this.around.consult(path);
      if (witness) releases = narrow(releases, this.releasesOf(witness));
      if (settlesLists(releases) || ++heard === MAX_WITNESSES) break;
    }
    return releases;
  }

  private *filesNamingLists(root: string): Generator<string> {
    yield join(root, BUILD_SCRIPT);
    let opened = 0;
    for (const { path } of zigFilesIn(root, this.around.fileSystem, this.around.settings)) {
      if (++opened > MAX_FILES_OPENED) return;
      if (this.around.textOf(path)?.includes("ArrayList(")) yield path;
    }
  }
}

function importedPaths(file: SyntaxFile): string[] {
  if (!isAbsolute(file.path)) return [];
  return file.root.members.flatMap((member) => {
    const value = member.kind === "variable" ? member.value : undefined;
    const specifier = importSpecifier(value?.kind === "field-access" ? value.object : value);
    return specifier?.endsWith(".zig") ? [resolve(dirname(file.path), specifier)] : [];
  });
}

function settlesLists({ since, until }: Releases): boolean {
  return since >= UNMANAGED_SINCE || until < UNMANAGED_SINCE;
}

/** The newest release that fits. Code with both old and new spellings is on its way to the new. */
function likeliest({ since, until }: Releases): number {
  return Math.max(since, until);
}

function guessFrom(releases: Releases): ZigVersion {
  const minor = likeliest(releases);
  const showsNothing = releases.since === ANY_RELEASE.since && releases.until === ANY_RELEASE.until;
  return { minor, text: `0.${minor}`, source: showsNothing ? "newest" : "code", isCertain: false };
}
