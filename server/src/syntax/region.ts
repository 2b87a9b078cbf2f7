import type { FlatTree } from "./flat-tree";

export interface MutableSpan {
  start: number;
  end: number;
}

/**
 * A stretch of a file that tree-sitter parses by itself, with the regions inside it left out: the file's top level,
 * a container's braces, or a body's. An error therefore stays in its region, and a region that nobody asks for is
 * never parsed.
 */
export class Region implements MutableSpan {
  end: number;
  /** False where the closing brace is missing. */
  isClosed = false;
  children: Region[] = [];
  /** Where each member seems to start, counted from `start`. Only used to get past a syntax error. */
  memberStarts: number[] = [];
  /** The tree, where another thread has parsed the region already. */
  scanned: FlatTree | undefined = undefined;
  /** Everything lowered from the region that has to follow an edit. */
  spans: MutableSpan[] = [];

  constructor(
    readonly kind: "file" | "container" | "function" | "test" | "comptime",
    public start: number,
    readonly depth: number,
  ) {
    this.end = start;
  }

  get isBody(): boolean {
    return this.kind !== "file" && this.kind !== "container";
  }

  /** What is parsed: a body with its braces, or a container's members without theirs. */
  get content(): MutableSpan {
    if (this.kind !== "container") return { start: this.start, end: this.end };
    return { start: this.start + 1, end: this.isClosed ? this.end - 1 : this.end };
  }

  /** The index of the first child that starts at or after `offset`. */
  childIndexFrom(offset: number): number {
    let low = 0;
    let high = this.children.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.children[middle]?.start ?? offset) < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Visits this region and all inside it, in source order. */
  forEach(visit: (region: Region) => void): void {
    visit(this);
    for (const child of this.children) child.forEach(visit);
  }
}
