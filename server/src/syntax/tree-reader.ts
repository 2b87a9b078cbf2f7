import { END, type FlatTree, NEXT, NODE_SIZE, START } from "./flat-tree";
import { MAX_DEPTH, MAX_REGION_DEPTH, SYNTAX_ERROR, TOO_DEEP, Unreadable } from "./limits";
import { copyOf, nameAt } from "./names";
import type { Region } from "./region";
import type { Source } from "./source";

/** Steps through the children of one node of a flat tree. Whatever is not as expected throws `Unreadable`. */
export class TreeReader {
  /** The grammar's name for the current child; "" past the last. */
  kind = "";
  /** Where the last child that was read ends. */
  end = 0;
  private index = 0;
  private limit: number;
  private readonly outerLimits: number[] = [];
  private depth = 0;
  private readonly names: readonly string[];

  constructor(
    readonly source: Source,
    private readonly region: Region,
    private readonly tree: FlatTree,
  ) {
    this.names = source.grammar.names;
    this.limit = tree.length;
    this.moveTo(0);
  }

  /** Where the current child starts. */
  get start(): number {
    return this.region.start + (this.tree[this.index + START] ?? 0);
  }

  at(kind: string): boolean {
    return this.kind === kind;
  }

  /** The kind of a later sibling. */
  peek(distance: number): string {
    let index = this.index;
    for (; distance > 0 && index < this.limit; distance--) index = this.tree[index + NEXT] ?? this.limit;
    return this.kindAt(index);
  }

  skip(): void {
    if (this.kind === "") this.fail();
    this.end = this.region.start + (this.tree[this.index + END] ?? 0);
    this.moveTo(this.tree[this.index + NEXT] ?? this.limit);
  }

  accept(kind: string): boolean {
    if (this.kind !== kind) return false;
    this.skip();
    return true;
  }

  expect(kind: string): void {
    if (!this.accept(kind)) this.fail();
  }

  /** Reads the current child's source. */
  text(): string {
    const start = this.start;
    this.skip();
    return copyOf(this.source.text, start, this.end);
  }

  name(): string {
    const start = this.start;
    this.expect("identifier");
    // Tree-sitter takes a keyword for a name wherever only a name fits, as after the dot of a half-typed line.
    return nameAt(this.source.text, start, this.end) ?? this.fail();
  }

  /** Goes on with the children of the current child. */
  enter(kind: string): void {
    if (this.kind !== kind) this.fail();
    this.outerLimits.push(this.limit);
    this.limit = this.tree[this.index + NEXT] ?? this.limit;
    this.moveTo(this.index + NODE_SIZE);
  }

  leave(): void {
    if (this.kind !== "") this.fail();
    this.limit = this.outerLimits.pop() ?? this.limit;
    this.moveTo(this.index);
  }

  /** Reads items separated by commas, and then `closer`. */
  list<Item>(closer: string, readItem: (reader: TreeReader) => Item): Item[] {
    const items: Item[] = [];
    while (this.kind !== closer) {
      items.push(readItem(this));
      if (!this.accept(",")) break;
    }
    this.expect(closer);
    return trimmed(items);
  }

  /** Reads the stand-in for an inner region, which is all that remains of the current node. */
  innerRegion(): Region {
    const region = this.region.children[this.region.childIndexFrom(this.start)];
    if (region?.start !== this.start) this.fail(this.region.depth < MAX_REGION_DEPTH ? SYNTAX_ERROR : TOO_DEEP);
    while (this.kind !== "") this.skip();
    return region;
  }

  /** Bounds the recursion of lowering itself. Pair it with `ascend`. */
  descend(): void {
    if (++this.depth > MAX_DEPTH) this.fail(TOO_DEEP);
  }

  ascend<Result>(result: Result): Result {
    this.depth--;
    return result;
  }

  fail(reason = SYNTAX_ERROR): never {
    throw new Unreadable(reason);
  }

  private moveTo(index: number): void {
    this.index = index;
    this.kind = this.kindAt(index);
  }

  private kindAt(index: number): string {
    return index < this.limit ? (this.names[this.tree[index] ?? 0] ?? "") : "";
  }
}

/** A list without the spare room that pushing leaves, which the tree would keep for good. */
export function trimmed<Item>(items: Item[]): Item[] {
  return items.length === 0 ? items : items.slice();
}
