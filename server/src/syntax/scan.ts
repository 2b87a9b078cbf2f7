// A file's flat trees in one array, so that one thread can run tree-sitter and another can lower.

import type { Grammar } from "./grammar";
import { MAX_FILE_LENGTH, Unreadable } from "./limits";
import { outlineFile } from "./outline";
import type { Region } from "./region";

/** The text's length; then for each region in source order, the length of its tree (-1 if it has none) and the tree. */
export type Scan = Int32Array<ArrayBuffer>;

export function scanText(grammar: Grammar, text: string): Scan {
  const trees: (Int32Array | undefined)[] = [];
  if (text.length <= MAX_FILE_LENGTH) {
    outlineFile(text).root.forEach((region) => trees.push(treeOf(grammar, text, region)));
  }
  const scan = new Int32Array(trees.reduce((length, tree) => length + 1 + (tree?.length ?? 0), 1));
  scan[0] = text.length;
  let offset = 1;
  for (const tree of trees) {
    scan[offset++] = tree?.length ?? NO_TREE;
    if (tree === undefined) continue;
    scan.set(tree, offset);
    offset += tree.length;
  }
  return scan;
}

/** Hands each region its tree. `scan` must be of the same text; one of another length is ignored. */
export function distributeScan(scan: Scan, root: Region): void {
  if (scan[0] !== root.end) return;
  let offset = 1;
  root.forEach((region) => {
    const length = scan[offset++] ?? NO_TREE;
    if (length === NO_TREE) return;
    region.scanned = scan.subarray(offset, offset + length);
    offset += length;
  });
}

const NO_TREE = -1;

function treeOf(grammar: Grammar, text: string, region: Region): Int32Array | undefined {
  try {
    return grammar.parse(text, region, region.content).slice();
  } catch (error) {
    // Lowering parses such a region again, and reports it.
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}
