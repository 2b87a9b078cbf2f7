// A map from small integers that is cheap to copy and to compare with a copy.

const CHUNK_BITS = 4;
const CHUNK_SIZE = 1 << CHUNK_BITS;

interface Chunk<Item> {
  readonly owner: number;
  readonly items: (Item | undefined)[];
}

let lastOwner = 0;

/** Copies share their chunks until one writes, so a fork costs nothing and a comparison skips what both left alone. */
export class SlotMap<Item> {
  private owner = ++lastOwner;
  private ownsChunks = false;

  constructor(private chunks: (Chunk<Item> | undefined)[] = []) {}

  get(slot: number): Item | undefined {
    const position = slot >> CHUNK_BITS;
    return position < this.chunks.length ? this.chunks[position]?.items[slot & (CHUNK_SIZE - 1)] : undefined;
  }

  set(slot: number, item: Item | undefined): void {
    if (this.get(slot) === item) return;
    if (!this.ownsChunks) this.chunks = this.chunks.slice();
    this.ownsChunks = true;
    const position = slot >> CHUNK_BITS;
    while (this.chunks.length <= position) this.chunks.push(undefined);
    let chunk = this.chunks[position];
    if (chunk?.owner !== this.owner) {
      const items = chunk ? chunk.items.slice() : new Array<Item | undefined>(CHUNK_SIZE).fill(undefined);
      this.chunks[position] = chunk = { owner: this.owner, items };
    }
    chunk.items[slot & (CHUNK_SIZE - 1)] = item;
    if (item === undefined && chunk.items.every((each) => each === undefined)) this.chunks[position] = undefined;
  }

  copy(): SlotMap<Item> {
    this.owner = ++lastOwner;
    this.ownsChunks = false;
    return new SlotMap(this.chunks);
  }

  forEach(visit: (item: Item, slot: number) => void): void {
    for (let position = 0; position < this.chunks.length; position++) {
      const items = this.chunks[position]?.items;
      if (!items) continue;
      for (let offset = 0; offset < CHUNK_SIZE; offset++) {
        const item = items[offset];
        if (item !== undefined) visit(item, (position << CHUNK_BITS) + offset);
      }
    }
  }

  /** The slots whose items are not the same object in both maps. */
  differences(other: SlotMap<Item>): number[] {
    const slots: number[] = [];
    if (this.chunks === other.chunks) return slots;
    const count = Math.max(this.chunks.length, other.chunks.length);
    for (let position = 0; position < count; position++) {
      const mine = this.chunks[position]?.items;
      const theirs = other.chunks[position]?.items;
      if (mine === theirs) continue;
      for (let offset = 0; offset < CHUNK_SIZE; offset++) {
        if (mine?.[offset] !== theirs?.[offset]) slots.push((position << CHUNK_BITS) + offset);
      }
    }
    return slots;
  }
}
