// Where `break` and `continue` go.
import type { Block, Defer, Expression, For, Jump, Node, Switch, While } from "../syntax/ast";
import { walk } from "../syntax/walk";

export type JumpTarget = Block | For | While | Switch;

export function targetOf(jump: Jump): JumpTarget | undefined {
  for (let child: Node = jump, scope = jump.parent; scope; child = scope, scope = scope.parent) {
    if (scope.kind === "function") break;
    if (scope.kind === "for" || scope.kind === "while") {
      if (child === scope.otherwise && jump.label === undefined) continue;
      if (jump.label === undefined || jump.label === scope.label) return scope;
    } else if (scope.kind === "block" || scope.kind === "switch") {
      if (jump.label !== undefined && jump.label === scope.label) return scope;
    }
  }
  return undefined;
}

/** The values that `break` gives to a block, loop or switch. */
export function breaksOf(target: JumpTarget): Expression[] {
  const values: Expression[] = [];
  if (target.label === undefined && (target.kind === "block" || target.kind === "switch")) return values;
  walk(target, (node) => {
    if (node.kind === "jump" && node.keyword === "break" && node.value && targetOf(node) === target) {
      values.push(node.value);
    }
    return node.kind !== "container";
  });
  return values;
}

/** The `defer` or `errdefer` that the node is part of. */
export function deferAround(node: Node): Defer | undefined {
  let scope = node.parent;
  while (scope && scope.kind !== "defer" && scope.kind !== "function") scope = scope.parent;
  return scope?.kind === "defer" ? scope : undefined;
}
