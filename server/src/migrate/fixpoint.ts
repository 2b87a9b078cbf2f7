// Memoised sets whose definitions may refer to each other, as those of recursive functions do.

interface Entry<Item> {
  readonly items: Map<string, Item>;
  round: number;
  isFinal: boolean;
}

/** Each set starts empty and is computed again until none grows. */
export class Fixpoint<Item> {
  private readonly entries = new Map<string, Entry<Item>>();
  private open: Entry<Item>[] = [];
  private round = 0;
  private hasGrown = false;

  constructor(private readonly keyOf: (item: Item) => string) {}

  solve(key: string, compute: () => readonly Item[]): Item[] {
    const entry = this.entries.get(key) ?? { items: new Map<string, Item>(), round: -1, isFinal: false };
    this.entries.set(key, entry);
    if (entry.isFinal) return [...entry.items.values()];
    if (this.open.length > 0) {
      if (entry.round !== this.round) this.update(entry, compute);
      return [...entry.items.values()];
    }
    do {
      this.round++;
      this.open = [];
      this.hasGrown = false;
      this.update(entry, compute);
    } while (this.hasGrown);
    for (const settled of this.open) settled.isFinal = true;
    this.open = [];
    return [...entry.items.values()];
  }

  private update(entry: Entry<Item>, compute: () => readonly Item[]): void {
    entry.round = this.round;
    this.open.push(entry);
    for (const item of compute()) {
      const key = this.keyOf(item);
      if (entry.items.has(key)) continue;
      entry.items.set(key, item);
      this.hasGrown = true;
    }
  }
}
