// Where a node is underlined.
import type { Node } from "../syntax/ast";
import { fileOf } from "../syntax/walk";
import type { Location } from "./finding";

/** Long constructs are marked by their first line; in a trace, a block by the brace at which it ends. */
export function locationOf(node: Node, isStep = false): Location {
  const { path, text } = fileOf(node);
  if (node.kind === "block" && isStep) return { path, start: node.end - 1, end: node.end };
  const lineEnd = text.indexOf("\n", node.start);
  if (lineEnd < 0 || lineEnd >= node.end) return { path, start: node.start, end: node.end };
  return { path, start: node.start, end: node.start + text.slice(node.start, lineEnd).trimEnd().length };
}
