/** What a front door tells a project beyond the files on the disk. */
export interface ProjectOptions {
  /** `--zig-version`, which wins over every other source. */
  readonly zigVersion?: string;
  /** `--config`: an absolute path, used in place of the search for `zig-alloc-lint.json`. */
  readonly configFile?: string;
  /** The editor's `zigAllocLint` section, unchecked. The settings file wins over it, and other keys are ignored. */
  readonly editorSettings?: Readonly<Record<string, unknown>>;
  /** The editor's `exclude` patterns start from these, and no compiler inside them is run. */
  readonly workspaceFolders?: readonly string[];
  /** False in an untrusted workspace: `zig version` is then never run. */
  readonly askCompiler?: boolean;
}
