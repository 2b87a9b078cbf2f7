// Which expressions can be evaluated again, or not at all, without any effect.
import type { StdCallee } from "../semantics/types";
import type { Expression, FunctionDecl, Node } from "../syntax/ast";
import { givesInterface } from "./places";
import type { Program } from "./program";

/** Accessors that call accessors are followed this far. */
const MAX_ACCESSOR_DEPTH = 4;
const PURE_OPERATORS = new Set(["&", ".*", ".?", "()"]);

export function isPure(program: Program, node: Expression, depth = 0): boolean {
  const all = (parts: readonly Expression[]): boolean => parts.every((part) => isPure(program, part, depth));
  switch (node.kind) {
    case "identifier":
    case "literal":
    case "enum-literal":
      return true;
    case "field-access":
      return all([node.object]);
    case "index":
      return all([node.object, node.index]);
    case "binary":
      return all([node.left, node.right]);
    case "unary":
      return PURE_OPERATORS.has(node.operator) && all([node.operand]);
    case "builtin":
      return node.name === "@import";
    case "call": {
      const callee = program.callee(node);
      if (callee.kind === "type") return true;
      if (!all(program.argumentsOf(node))) return false;
      if (callee.kind === "std") return givesInterface(program, node) || onlyLooksUp(callee);
      if (callee.kind !== "function") return false;
      const result = soleResult(callee.declaration);
      return result !== undefined && depth < MAX_ACCESSOR_DEPTH && isPure(program, result, depth + 1);
    }
    default:
      return false;
  }
}

/** Whether running the statement evaluates `node` once, so that doing it just before makes no difference. */
export function isAlwaysEvaluated(node: Node, statement: Node): boolean {
  if (node === statement) return true;
  const { parent } = node;
  if (!parent) return false;
  switch (parent.kind) {
    case "binary":
      return node === parent.left && isAlwaysEvaluated(parent, statement);
    case "catch":
      return node === parent.operand && isAlwaysEvaluated(parent, statement);
    case "if":
      return node === parent.condition && isAlwaysEvaluated(parent, statement);
    case "while":
    case "for":
    case "case":
    case "defer":
      return false;
    default:
      return isAlwaysEvaluated(parent, statement);
  }
}

function onlyLooksUp({ owner, row }: StdCallee): boolean {
  const isElement = row.result === "element" || row.result === "element-pointer" || row.result === "entry";
  return owner?.std.family === "container" && isElement && !row.buffer;
}

function soleResult({ body }: FunctionDecl): Expression | undefined {
  const [only, ...others] = body?.statements ?? [];
  return only?.kind === "jump" && others.length === 0 ? only.value : undefined;
}
