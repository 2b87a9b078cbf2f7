import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Node } from "../../server/src/syntax/ast";
import { loadParser } from "../../server/src/syntax/parser";
import type { SyntaxFile } from "../../server/src/syntax/syntax-file";
import { forEachChild, textOf } from "../../server/src/syntax/walk";
import { stdDir } from "../support/zig";

export const parser = await loadParser();

export function parse(text: string) {
  return parser.parse("/main.zig", text);
}

export function stdSource(path: string) {
  return readFileSync(join(stdDir("0.16.0"), path), "utf8");
}

export function childrenOf(node: Node) {
  const children: Node[] = [];
  forEachChild(node, (child) => children.push(child));
  return children;
}

/** The source, with `‹›` around each node that has children. */
export function grouped(node: Node): string {
  const text = textOf(node);
  let result = "";
  let offset = node.start;
  for (const child of childrenOf(node)) {
    result += text.slice(offset - node.start, child.start - node.start) + grouped(child);
    offset = child.end;
  }
  return offset === node.start ? text : `‹${result}${text.slice(offset - node.start)}›`;
}

/** Each function's name, with its problem if it has one. */
export function functionsOf(file: SyntaxFile) {
  return file.functions.map(({ name, problem }) => (problem === undefined ? name : `${name} ${problem}`));
}

/** All that a file says, as text. Throws where a child lies outside its parent, overlaps a sibling or is not linked. */
export function snapshot(file: SyntaxFile) {
  const lines: string[] = [];
  const describe = (node: Node, depth: number) => {
    const plain = Object.values(node).filter((value) => typeof value !== "object");
    lines.push(`${depth} ${plain.join(" ")}`);
    let offset = node.start;
    for (const child of childrenOf(node)) {
      if (child.parent !== node || child.start < offset || child.end < child.start || child.end > node.end) {
        throw new Error(`A ${child.kind} at ${child.start} is out of place in its ${node.kind}.`);
      }
      offset = child.end;
      describe(child, depth + 1);
    }
  };
  describe(file.root, 0);
  return [...lines, ...functionsOf(file), JSON.stringify([file.problems, file.comments])].join("\n");
}

/** A seeded source of whole numbers below a bound. */
export function randomFrom(seed: number) {
  return (bound: number) => {
    seed = (Math.imul(seed, 1103515245) + 12345) >>> 0;
    return (seed >>> 8) % bound;
  };
}

const TYPED = [
  ..."{}()[]\"';,.|\n\t \\@😀",
  "}\n",
  "\r\n",
  "// note",
  "\\\\ text\n",
  "x",
  "try ",
  "pub ",
  "fn g() void {",
  "fn g() void {}\n",
  "test {",
  "struct {",
  "const a = ",
  "asm (a ::: ",
  "if (a) {\n",
  "\n    _ = a.b(c);\n",
];

/** Types, deletes or moves a little text. */
export function edited(text: string, random: (bound: number) => number) {
  const at = random(text.length + 1);
  const line = text.lastIndexOf("\n", at) + 1;
  const from = random(text.length + 1);
  const splice = (start: number, length: number, inserted = "") =>
    text.slice(0, start) + inserted + text.slice(start + length);
  switch (random(6)) {
    case 0:
      return splice(at, 1 + random(30));
    case 1:
      return splice(line, text.indexOf("\n", line) + 1 - line);
    case 2:
      return splice(at, random(3), text.slice(from, from + random(80)));
    case 3:
      return splice(line, 0, TYPED[random(TYPED.length)]);
    default:
      return splice(at, 0, TYPED[random(TYPED.length)]);
  }
}
