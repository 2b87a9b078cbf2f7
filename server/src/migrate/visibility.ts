// Whether a change to a declaration can break code in other files.
import { returnsType } from "../semantics/callees";
import { isLocal } from "../semantics/scopes";
import type { Node } from "../syntax/ast";
import type { Program } from "./program";

/** True for what is `pub`, for the fields of a file, and for all that stands in the type of something visible. */
export function isVisibleOutside(program: Program, node: Node, seen = new Set<Node>()): boolean {
  if (seen.has(node)) return false;
  seen.add(node);
  const isUsedVisibly = (): boolean => program.referencesTo(node).some((use) => isVisibleOutside(program, use, seen));
  if (node.kind === "function")
    return node.isPublic ? isInVisibleType(program, node, seen) : returnsType(node) && isUsedVisibly();
  if (node.kind === "variable" && !isLocal(node)) {
    return node.isPublic
      ? isInVisibleType(program, node, seen)
      : program.meaning(node).kind === "type" && isUsedVisibly();
  }
  const { parent } = node;
  if (parent?.kind === "function" && parent.body === node && !returnsType(parent)) return false;
  return isInVisibleType(program, node, seen);
}

function isInVisibleType(program: Program, { parent }: Node, seen: Set<Node>): boolean {
  return !parent?.parent || isVisibleOutside(program, parent, seen);
}
