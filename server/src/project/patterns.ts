import ignore, { type Ignore } from "ignore";
import { isWithin, portableRelative } from "./paths";

/** Patterns in the syntax of `.gitignore`, and the folder that they start from. */
export class Patterns {
  private readonly matcher: Ignore;

  constructor(
    private readonly folder: string,
    lines: string | readonly string[],
  ) {
    this.matcher = ignore({ ignorecase: false, allowRelativePaths: true }).add(lines);
  }

  /** True if the path is left out, false if a `!` pattern takes it back in, undefined if no pattern speaks of it. */
  verdict(path: string, isDirectory: boolean): boolean | undefined {
    if (path === this.folder || !isWithin(this.folder, path)) return undefined;
    const { ignored, unignored } = this.matcher.test(portableRelative(this.folder, path) + (isDirectory ? "/" : ""));
    return ignored || unignored ? ignored : undefined;
  }
}
