// The flat tree is read from tree-sitter's memory by offsets that a new release of it may change.

import { expect, it } from "vitest";
import { Parser, type TreeCursor } from "web-tree-sitter";
import { NODE_SIZE } from "../../server/src/syntax/flat-tree";
import { ATOMS, GROUPS } from "../../server/src/syntax/grammar";
import { type GrammarInput, GrammarInputWriter } from "../../server/src/syntax/grammar-input";
import { outlineFile } from "../../server/src/syntax/outline";
import { loadGrammar } from "../../server/src/syntax/parser";
import { stdSource } from "./support";

const grammar = await loadGrammar();
const parser = new Parser().setLanguage(grammar.language);

type Row = [name: string, start: number, end: number, next: number];

function readByCursor(cursor: TreeCursor, input: GrammarInput, rows: Row[]) {
  const name = cursor.nodeType;
  const isAtom = ATOMS.has(name) || !cursor.nodeIsNamed;
  const row: Row = [name, input.starts[cursor.startIndex]!, input.ends[cursor.endIndex - 1]!, 0];
  const add = (added: Row) => (added[3] = rows.push(added) * NODE_SIZE);
  for (const dot of isAtom ? input.dots.filter((offset) => row[1] < offset && offset < row[2]) : []) {
    add([name, row[1], dot, 0]);
    add([".", dot, dot + 1, 0]);
    row[1] = dot + 1;
  }
  if ((isAtom || GROUPS.has(name)) && row[2] > row[1]) add(row);
  if (isAtom || !cursor.gotoFirstChild()) return;
  do readByCursor(cursor, input, rows);
  while (cursor.gotoNextSibling());
  cursor.gotoParent();
  row[3] = rows.length * NODE_SIZE;
}

it.each([
  ["std's hash map", stdSource("hash_map.zig")],
  ["a token too long to be stored inline", `const a = ${"1".repeat(300)} + b.c;`],
])("matches the cursor API on %s", (_, text) => {
  let compared = 0;
  outlineFile(text).root.forEach((region) => {
    const input = new GrammarInputWriter().write(text, region, region.content);
    const tree = parser.parse(input.text)!;
    const cursor = tree.walk();
    const expected: Row[] = [];
    readByCursor(cursor, input, expected);
    cursor.delete();
    tree.delete();

    const flat = grammar.parse(text, region, region.content);
    const actual = Array.from({ length: flat.length / NODE_SIZE }, (_, index) => {
      const [symbol, ...numbers] = flat.subarray(index * NODE_SIZE, (index + 1) * NODE_SIZE);
      return [grammar.names[symbol!], ...numbers];
    });
    expect(actual).toEqual(expected);
    compared += actual.length;
  });
  expect(compared).toBeGreaterThan(0);
});
