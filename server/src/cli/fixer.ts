// Applies fixes in memory until none is left.

import { applyEdits, type Fix, pathsOf } from "../edits/edit";
import type { Finding } from "../rules/finding";
import type { Analysis } from "./analysis";
import type { Baseline } from "./baseline";
import { identityKey, numbered } from "./report";
import type { Rewrite } from "./rewrites";
import { mapWithProgress } from "./terminal";

/** One fix may uncover the next finding. Only fixes that undo each other need more passes than this. */
const MAX_PASSES = 10;

export interface FixPolicy {
  readonly allowsUnsafe: boolean;
  /** Findings that it holds are left as they are. */
  readonly baseline: Baseline | undefined;
}

/** Files that one fix or a chain of fixes spans, which must be saved together or not at all. */
export interface FixGroup {
  readonly rewrites: readonly Rewrite[];
  readonly fixCount: number;
}

interface Group {
  readonly originals: Map<string, string>;
  fixCount: number;
}

/**
 * Takes one fix at a time and checks again before the next. Each is therefore verified against the very text that it
 * changes: no two can overlap, or release the same memory from two sides.
 */
export class Fixer {
  private readonly groups = new Map<string, Group>();
  private readonly editable: ReadonlySet<string>;

  constructor(
    private readonly analysis: Analysis,
    private readonly paths: readonly string[],
    private readonly policy: FixPolicy,
  ) {
    this.editable = new Set(paths);
  }

  /** Leaves the fixed texts in the project, and the disk alone. */
  run(): FixGroup[] {
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      if (!mapWithProgress("Fixing", this.paths, (path) => this.fixFile(path)).includes(true)) break;
    }
    return [...new Set(this.groups.values())].map(({ originals, fixCount }) => ({
      rewrites: [...originals].map(([path, before]) => ({ path, before, after: this.textOf(path) })),
      fixCount,
    }));
  }

  private fixFile(path: string): boolean {
    const unfixable = new Set<string>();
    let open = this.openFindings(path);
    let hasChanged = false;
    for (let tries = open.size; tries > 0; tries--) {
      const next = [...open].find(([key]) => !unfixable.has(key));
      if (!next) break;
      const [key, finding] = next;
      const fix = this.analysis.engine.fixes(finding).find((candidate) => this.accepts(candidate));
      if (fix) {
        this.apply(fix);
        hasChanged = true;
        open = this.openFindings(path);
      } else unfixable.add(key);
    }
    return hasChanged;
  }

  /** By a key that outlasts the edits of other fixes. */
  private openFindings(path: string): Map<string, Finding> {
    const { locator } = this.analysis;
    const all = this.analysis.check(path).findings.map((finding) => ({ ...locator.identity(finding), finding }));
    const open = this.policy.baseline?.newAmong(path, all) ?? all;
    const keys = numbered(open.map(identityKey));
    return new Map(open.map(({ finding }, index) => [keys[index] ?? "", finding]));
  }

  /** A file that is only read for context is not the user's to have changed. */
  private accepts({ preferred, safe, edits }: Fix): boolean {
    return preferred && (safe || this.policy.allowsUnsafe) && edits.every(({ path }) => this.editable.has(path));
  }

  private apply({ edits }: Fix): void {
    const paths = pathsOf(edits);
    this.join(paths).fixCount++;
    for (const path of paths) {
      const own = edits.filter((edit) => edit.path === path);
      this.analysis.project.setText(path, applyEdits(this.textOf(path), own));
    }
  }

  private join(paths: readonly string[]): Group {
    const parts = new Set(
      paths.map((path) => this.groups.get(path) ?? { originals: new Map([[path, this.textOf(path)]]), fixCount: 0 }),
    );
    const group: Group = {
      originals: new Map([...parts].flatMap(({ originals }) => [...originals])),
      fixCount: [...parts].reduce((sum, { fixCount }) => sum + fixCount, 0),
    };
    for (const path of group.originals.keys()) this.groups.set(path, group);
    return group;
  }

  private textOf(path: string): string {
    return this.analysis.project.file(path)?.text ?? "";
  }
}
