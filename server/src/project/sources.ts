import type { SyntaxChange, SyntaxFile } from "../syntax/syntax-file";

/** The minor number of a Zig release: 16 for 0.16.x. */
export type ZigMinor = number;

export interface ZigVersion {
  readonly minor: ZigMinor;
  /** As written where it was found: "0.16", "0.15.0-dev.1147+69cf40da6". */
  readonly text: string;
  readonly source: "flag" | "settings" | ".zigversion" | "build.zig.zon" | "compiler" | "code" | "newest";
  /** Stated by the project or the user, and a release: only then may `managed-migration` be an error. */
  readonly isCertain: boolean;
}

/** What the source cannot show, by qualified name: `Type.function`, `function` or `Type.field`. */
export interface OwnershipHints {
  readonly arenas: readonly string[];
  readonly takesOwnership: readonly string[];
  readonly returnsOwned: readonly string[];
}

/** All that the analysis knows of the world outside one file. */
export interface Sources {
  /** Parses the file on first use. Undefined if it cannot be read. */
  file(path: string): SyntaxFile | undefined;
  /** The file behind `@import(specifier)`: a relative path, a module of `build.zig`, or within std its root. */
  resolveImport(from: SyntaxFile, specifier: string): SyntaxFile | undefined;
  /** The file's path, and those of all files from which the imports resolved so far lead to it. */
  dependentsOf(file: SyntaxFile): ReadonlySet<string>;
  /** For a file of Zig's standard library itself, the path of its `std.zig`. */
  stdRootOf(file: SyntaxFile): string | undefined;
  zigVersion(file: SyntaxFile): ZigVersion;
  hints(file: SyntaxFile): OwnershipHints;
  /** Called after each change; `undefined` for the file means that anything may have changed. */
  onChange(listener: (file: SyntaxFile | undefined, change: SyntaxChange) => void): void;
}
