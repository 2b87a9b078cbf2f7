// Moving about the syntax tree.

import type { Call, FunctionDecl, Node } from "./ast";
import { forEachEagerChild } from "./children";
import { startsLine } from "./layout";
import { FunctionNode } from "./lazy-nodes";
import { ParsedFile } from "./parsed-file";
import type { SyntaxFile } from "./syntax-file";

/** Visits a node's children in source order. */
export function forEachChild(node: Node, visit: (child: Node) => void): void {
  forEachEagerChild(node, visit);
  if (node.kind === "container") for (const member of node.members) visit(member);
  else if (node.kind === "function" && node.body) visit(node.body);
}

/** Visits `node` and all below it in pre-order. Where `visit` returns `false`, the children are skipped. */
export function walk(node: Node, visit: (node: Node) => unknown): void {
  const descend = (current: Node): void => {
    if (visit(current) !== false) forEachChild(current, descend);
  };
  descend(node);
}

/** The calls in a function's body in pre-order, without those in the members of its containers. */
export function callsIn(declaration: FunctionDecl): Call[] {
  const nodes = declaration instanceof FunctionNode ? declaration.bodyNodes : [];
  return nodes.filter((node) => node.kind === "call");
}

export function fileOf(node: Node): SyntaxFile {
  let root = node;
  while (root.parent !== undefined) root = root.parent;
  return ParsedFile.of(root);
}

export function textOf(node: Node): string {
  return fileOf(node).text.slice(node.start, node.end);
}

/** The innermost function around `node`, which is never `node` itself. */
export function enclosingFunction(node: Node): FunctionDecl | undefined {
  let ancestor = node.parent;
  while (ancestor !== undefined && ancestor.kind !== "function") ancestor = ancestor.parent;
  return ancestor;
}

/** The innermost node that holds the character at `offset`; the root if there is no other. */
export function nodeAt(file: SyntaxFile, offset: number): Node {
  let innermost: Node = file.root;
  walk(file.root, (node) => {
    if (offset < node.start || offset >= node.end) return false;
    innermost = node;
    return true;
  });
  return innermost;
}

/** The `///` lines above a declaration, without their slashes and one space; "" if there are none. */
export function docCommentOf(node: Node): string {
  const { text } = fileOf(node);
  if (!startsLine(text, node.start)) return "";
  const lines: string[] = [];
  for (let end = text.lastIndexOf("\n", node.start); end > 0;) {
    const previousEnd = text.lastIndexOf("\n", end - 1);
    const line = text.slice(previousEnd + 1, end).trim();
    if (line !== "" && !line.startsWith("//")) break;
    if (line.startsWith("///") && !line.startsWith("////")) lines.push(line.slice(line[3] === " " ? 4 : 3));
    end = previousEnd;
  }
  return lines.reverse().join("\n");
}
