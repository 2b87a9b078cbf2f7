// What a file's own spellings show of the Zig releases that it was written for.

import type { Node, Span } from "../syntax/ast";
import type { SyntaxChange, SyntaxFile } from "../syntax/syntax-file";
import { nodeAt } from "../syntax/walk";
import { importSpecifier } from "./literals";
import type { ZigMinor } from "./sources";
import { NEWEST_MINOR, OLDEST_MINOR, UNMANAGED_SINCE } from "./version-number";

/** Both ends count. In half-migrated code `since` can exceed `until`. */
export interface Releases {
  readonly since: ZigMinor;
  readonly until: ZigMinor;
}

export const ANY_RELEASE: Releases = { since: OLDEST_MINOR, until: NEWEST_MINOR };

/** Much-used names of std that came or went with a release. */
export const STD_NAMES: Readonly<Record<string, Partial<Releases>>> = {
  "std.rand": { until: 13 },
  "std.mem.page_size": { until: 13 },
  "std.heap.DebugAllocator": { since: 14 },
  "std.mem.Alignment": { since: 14 },
  "std.io.getStdOut": { until: 14 },
  "std.io.getStdErr": { until: 14 },
  "std.BoundedArray": { until: 14 },
  "std.fifo": { until: 14 },
  "std.array_list": { since: 15 },
  "std.Io": { since: 15 },
  "std.io": { until: 15 },
  "std.fs.cwd": { until: 15 },
  "std.fs.File": { until: 15 },
  "std.Io.Dir": { since: 16 },
  "std.Io.Threaded": { since: 16 },
  "std.process.Init": { since: 16 },
  "std.testing.io": { since: 16 },
  "std.heap.stackFallback": { until: 16 },
  "std.heap.MemoryPoolExtra": { until: 16 },
  "std.heap.BufferFirstAllocator": { since: 17 },
  "std.heap.SafeAllocator": { since: 17 },
  "std.lang": { since: 17 },
};

const STD_NAME_ROWS = Object.entries(STD_NAMES);
const LIST = "ArrayList";
const MANAGED: Partial<Releases> = { until: UNMANAGED_SINCE - 1 };
const UNMANAGED: Partial<Releases> = { since: UNMANAGED_SINCE };
/** Bounds the walk through `const a = b;`, which may be circular. */
const MAX_ALIAS_DEPTH = 8;

/** The spellings of one file, kept up to date through its edits. */
export class Spellings {
  releases = ANY_RELEASE;
  /** The nodes that set each bound. While they stand, an edit can only narrow the range. */
  private witnesses: { since?: Node; until?: Node } = {};

  constructor(private readonly file: SyntaxFile) {
    this.read(file.root);
  }

  follow(change: SyntaxChange): void {
    const { since, until } = this.witnesses;
    if (change.kind === "none" || change.kind === "comments") return;
    if (change.kind === "bodies" && !change.functions.some((body) => holds(body, since) || holds(body, until))) {
      for (const changed of change.functions) this.read(changed);
      return;
    }
    this.releases = ANY_RELEASE;
    this.witnesses = {};
    this.read(this.file.root);
  }

  /** The text only says where to look, which spares lowering most bodies; the tree says what is there. */
  private read({ start, end }: Span): void {
    const { file } = this;
    const text = file.text.slice(start, end);
    const nameEndingAt = (offset: number): Node | undefined => {
      const node = nodeAt(file, start + offset - 1);
      return node.end === start + offset ? node : undefined;
    };
    for (const at of occurrences(text, "std.")) {
      for (const [name, bounds] of STD_NAME_ROWS) {
        const node = text.startsWith(name, at) && this.isNarrowedBy(bounds) && nameEndingAt(at + name.length);
        if (node && qualifiedName(file, node) === name) this.admit(node, bounds);
      }
    }
    for (const at of occurrences(text, `${LIST}(`)) {
      const node = nameEndingAt(at + LIST.length);
      if (node && qualifiedName(file, node) === `std.${LIST}`) this.admit(node, listSpelling(node));
    }
  }

  private isNarrowedBy({ since = 0, until = Infinity }: Partial<Releases>): boolean {
    return since > this.releases.since || until < this.releases.until;
  }

  private admit(witness: Node, bounds: Partial<Releases>): void {
    const narrowed = narrow(this.releases, bounds);
    if (narrowed.since !== this.releases.since) this.witnesses.since = witness;
    if (narrowed.until !== this.releases.until) this.witnesses.until = witness;
    this.releases = narrowed;
  }
}

export function narrow(releases: Releases, { since = 0, until = Infinity }: Partial<Releases>): Releases {
  return { since: Math.max(releases.since, since), until: Math.min(releases.until, until) };
}

/** How the list whose generic type is named at `typeName` starts its life. */
function listSpelling(typeName: Node): Partial<Releases> {
  const type = typeName.parent;
  const user = type?.kind === "call" && type.callee === typeName ? type.parent : undefined;
  let member: string | undefined;
  if (user?.kind === "field-access") member = user.name;
  else if ((user?.kind === "variable" || user?.kind === "field") && user.type === type) {
    const value = user.value?.kind === "call" ? user.value.callee : user.value;
    if (value?.kind === "struct-init" && value.fields.length === 0) return UNMANAGED;
    if (value?.kind === "enum-literal") member = value.name;
  }
  if (member === "init") return MANAGED;
  return member === "empty" || member === "initBuffer" ? UNMANAGED : {};
}

function* occurrences(text: string, word: string): Generator<number> {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) yield at;
}

function holds(outer: Node, inner: Node | undefined): boolean {
  return inner !== undefined && (inner === outer || holds(outer, inner.parent));
}

/** "std.ArrayList" for `ArrayList`, through the file's top-level aliases. */
function qualifiedName(file: SyntaxFile, node: Node | undefined, depth = 0): string | undefined {
  if (!node || depth > MAX_ALIAS_DEPTH) return undefined;
  if (node.kind === "field-access") {
    const owner = qualifiedName(file, node.object, depth + 1);
    return owner && `${owner}.${node.name}`;
  }
  if (node.kind === "identifier") {
    const alias = file.root.members.find((member) => member.kind === "variable" && member.name === node.name);
    return alias?.kind === "variable" ? qualifiedName(file, alias.value, depth + 1) : undefined;
  }
  const specifier = importSpecifier(node);
  return specifier === "std" || specifier?.split("/").at(-1) === "std.zig" ? "std" : undefined;
}
