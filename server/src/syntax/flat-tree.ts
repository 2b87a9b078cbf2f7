// Copies a tree-sitter tree into one array, straight from WebAssembly memory: the cursor API costs as much as the parse.
// The offsets below are those of `Subtree` in tree-sitter's lib/src/subtree.h; a test holds them against the cursor.

import type { GrammarInput } from "./grammar-input";

/** Nodes in pre-order, `NODE_SIZE` numbers each: symbol, start, end, and the index just past the node's descendants. */
export type FlatTree = Int32Array;

export const NODE_SIZE = 4;
export const START = 1;
export const END = 2;
export const NEXT = 3;

/** What becomes of a node: its children take its place, it is kept without them, or it is kept with them. */
export const DISSOLVE = 0;
export const ATOM = 1;
export const GROUP = 2;

export class TreeFlattener {
  private nodes = new Int32Array(1 << 14);
  private words: Int32Array = new Int32Array(0);
  /** For each open node: its next child, the end of its children, and its index in `nodes` or -1. */
  private readonly stack: number[] = [];

  constructor(
    private readonly memory: { readonly buffer: ArrayBufferLike },
    /** By symbol. */
    private readonly treatments: Uint8Array,
    private readonly dotSymbol: number,
  ) {}

  /** `address` is that of a `TSTree`. The result is good until the next call. Undefined if the tree has an error. */
  flatten(address: number, { starts, ends, dots }: GrammarInput): FlatTree | undefined {
    if (this.words.buffer !== this.memory.buffer) this.words = new Int32Array(this.memory.buffer);
    const { words, stack, treatments } = this;
    let slot = address >>> 2;
    const root = words[slot] ?? 0;
    if ((root & IS_INLINE) === 0 && words[(root >>> 2) + ERROR_COST] !== 0) return undefined;

    let lastSlot = slot + SLOT_WORDS;
    let open = -1;
    let length = 0;
    let bytes = 0;
    let nextDot = 0;
    for (;;) {
      while (slot === lastSlot) {
        if (open >= 0) this.nodes[open + NEXT] = length;
        if (stack.length === 0) return this.nodes.subarray(0, length);
        open = stack.pop() ?? -1;
        lastSlot = stack.pop() ?? 0;
        slot = stack.pop() ?? 0;
      }
      const first = words[slot] ?? 0;
      const isInline = (first & IS_INLINE) !== 0;
      const heap = first >>> 2;
      const sizes = words[slot + 1] ?? 0;
      const symbol = isInline ? (first >>> 8) & 0xff : (words[heap + SYMBOL] ?? 0) & 0xffff;
      const from = bytes + (isInline ? (sizes >>> 16) & 0xff : (words[heap + PADDING_BYTES] ?? 0));
      const to = from + (isInline ? sizes >>> 24 : (words[heap + SIZE_BYTES] ?? 0));
      const treatment = treatments[symbol];
      const children = isInline || treatment === ATOM ? 0 : (words[heap + CHILD_COUNT] ?? 0);
      slot += SLOT_WORDS;

      let index = -1;
      if (treatment !== DISSOLVE && to > from) {
        // Tree-sitter counts two bytes for each character.
        let start = starts[from >>> 1] ?? 0;
        const end = ends[(to >>> 1) - 1] ?? 0;
        // A dotted name is given back its parts.
        for (; treatment === ATOM && nextDot < dots.length && (dots[nextDot] ?? end) < end; nextDot++) {
          const dot = dots[nextDot] ?? end;
          length = this.append(this.append(length, symbol, start, dot), this.dotSymbol, dot, dot + 1);
          start = dot + 1;
        }
        // A mask that stands for no source is dropped.
        if (end > start) {
          index = length;
          length = this.append(length, symbol, start, end);
        }
      }
      if (children === 0) {
        bytes = to;
      } else {
        // A node's children lie just before it.
        if (index >= 0 || slot !== lastSlot) {
          stack.push(slot, lastSlot, open);
          open = index;
        }
        slot = heap - children * SLOT_WORDS;
        lastSlot = heap;
      }
    }
  }

  private append(index: number, symbol: number, start: number, end: number): number {
    if (index === this.nodes.length) {
      const full = this.nodes;
      (this.nodes = new Int32Array(2 * index)).set(full);
    }
    const nodes = this.nodes;
    nodes[index] = symbol;
    nodes[index + START] = start;
    nodes[index + END] = end;
    nodes[index + NEXT] = index + NODE_SIZE;
    return index + NODE_SIZE;
  }
}

// A `Subtree` is a small leaf packed into two 32-bit words, or the address of a `SubtreeHeapData`.
const SLOT_WORDS = 2;
const IS_INLINE = 1;

// Fields of `SubtreeHeapData`, in words.
const PADDING_BYTES = 1;
const SIZE_BYTES = 4;
const ERROR_COST = 8;
const CHILD_COUNT = 9;
const SYMBOL = 10;
