// Questions about the shape of expressions that every kind of fix asks.
import type { ParameterRole } from "../../model/rows";
import type { Resolver } from "../../semantics/resolver";
import { declarationOf, isWithin } from "../../semantics/scopes";
import type { Declaration } from "../../semantics/scopes";
import type { StdCallee } from "../../semantics/types";
import type { Assign, Expression, Identifier, Node, VariableDecl } from "../../syntax/ast";
import { enclosingFunction, textOf, walk } from "../../syntax/walk";

const PURE_OPERATORS = new Set(["&", ".*", ".?", "()", "!", "-", "~"]);
const PURE_BUILTINS = new Set(["@as", "@intCast", "@intFromEnum", "@enumFromInt", "@truncate", "@min", "@max"]);

/** The nodes of one kind, in source order. */
export function findAll<Kind extends Node["kind"]>(scope: Node | undefined, kind: Kind): (Node & { kind: Kind })[] {
  const found: (Node & { kind: Kind })[] = [];
  const isWanted = (node: Node): node is Node & { kind: Kind } => node.kind === kind;
  if (scope) walk(scope, (node) => void (isWanted(node) && found.push(node)));
  return found;
}

/** Where a local name is written, by default in all of its function. */
export function usesOf(
  declaration: Declaration,
  scope: Node | undefined = enclosingFunction(declaration),
): Identifier[] {
  return findAll(scope, "identifier").filter(
    (use) => use.name === declaration.name && declarationOf(use) === declaration,
  );
}

export function mentions(scope: Node | undefined, declaration: Declaration): boolean {
  return scope !== undefined && usesOf(declaration, scope).length > 0;
}

/** The declaration that an expression names, if it is a plain name. */
export function named(node: Node | undefined): Declaration | undefined {
  return node?.kind === "identifier" ? declarationOf(node) : undefined;
}

/** The `a` of `a.b[i].*`. */
export function rootOf(node: Node): Node {
  if (node.kind === "field-access" || node.kind === "index" || node.kind === "slice") return rootOf(node.object);
  return node.kind === "unary" && PURE_OPERATORS.has(node.operator) ? rootOf(node.operand) : node;
}

/** The value inside `try`, parentheses, `.?`, and a `catch` or `orelse` that leaves. */
export function unwrapped(node: Expression): Expression {
  const inner = wrappedBy(node);
  return inner ? unwrapped(inner) : node;
}

/** The reverse of `unwrapped`. */
export function withWrappers(node: Expression): Expression {
  const { parent } = node;
  const isWrapper = parent?.kind === "unary" || parent?.kind === "catch" || parent?.kind === "binary";
  return isWrapper && wrappedBy(parent) === node ? withWrappers(parent) : node;
}

/** Whether control never comes out at the end. */
export function leaves(node: Expression): boolean {
  if (node.kind === "block") {
    const last = node.statements.at(-1);
    return node.label === undefined && last !== undefined && leaves(last);
  }
  if (node.kind === "builtin") return node.name === "@panic";
  return node.kind === "jump" || (node.kind === "literal" && node.type === "unreachable");
}

/** Whether it can be evaluated again, elsewhere or not at all, with no effect. It makes no call. */
export function isPure(node: Expression): boolean {
  switch (node.kind) {
    case "identifier":
    case "literal":
    case "enum-literal":
      return true;
    case "field-access":
      return isPure(node.object);
    case "index":
      return isPure(node.object) && isPure(node.index);
    case "slice":
      return [node.object, node.from, node.to, node.sentinel].every((part) => !part || isPure(part));
    case "binary":
      return isPure(node.left) && isPure(node.right);
    case "unary":
      return PURE_OPERATORS.has(node.operator) && isPure(node.operand);
    case "builtin":
      return PURE_BUILTINS.has(node.name) && node.args.every(isPure);
    default:
      return false;
  }
}

/** Whether both spell one place, by the same names with the same meaning. */
export function isSamePlace(a: Node, b: Node): boolean {
  return textOf(a) === textOf(b) && named(rootOf(a)) === named(rootOf(b));
}

/** The assignments in `scope` that change what the expression gives: to it, or to something on the way to it. */
export function assignmentsTo(place: Expression, scope: Node | undefined): Assign[] {
  return findAll(scope, "assign").filter(({ target }) => {
    const written = target.kind === "unary" && target.operator === ".*" ? target.operand : target;
    for (let part: Node = place; ; part = part.object) {
      if (isSamePlace(written, part)) return true;
      if (part.kind !== "field-access" && part.kind !== "index") return false;
    }
  });
}

export function assignmentsOf(variable: VariableDecl): Assign[] {
  return usesOf(variable).flatMap((use) =>
    use.parent?.kind === "assign" && use.parent.target === use ? [use.parent] : [],
  );
}

/** Whether a variable has one value for all of its life. */
export function isFixed(declaration: Declaration): boolean {
  if (declaration.kind !== "variable" || !declaration.isMutable) return true;
  return usesOf(declaration).every(({ parent }, position, uses) => {
    const isTarget = parent?.kind === "destructure" || (parent?.kind === "assign" && parent.target === uses[position]);
    return !isTarget && !(parent?.kind === "unary" && parent.operator === "&");
  });
}

/** Whether the place can be assigned to, or have a method called on it that changes it. */
export function isWritable(resolver: Resolver, place: Expression): boolean {
  if (place.kind === "identifier") {
    const declaration = declarationOf(place);
    return declaration?.kind === "variable" && declaration.isMutable;
  }
  const outer = place.kind === "field-access" || place.kind === "index" ? place.object : undefined;
  const holder = outer ?? (place.kind === "unary" ? place.operand : undefined);
  if (!holder) return false;
  const type = resolver.typeOf(holder);
  // A list's `items` is a slice of mutable elements, however the list is held.
  if (type.kind === "pointer") return !type.isConst;
  return type.kind !== "unknown" && isWritable(resolver, holder);
}

/** The statement of `block` that holds the node. */
export function statementIn(block: Node | undefined, node: Node): Expression | undefined {
  return block?.kind === "block" ? block.statements.find((statement) => isWithin(node, statement)) : undefined;
}

export function loopsAround(node: Node): (Node & { kind: "for" | "while" })[] {
  const { parent } = node;
  if (!parent || parent.kind === "function") return [];
  return parent.kind === "for" || parent.kind === "while" ? [parent, ...loopsAround(parent)] : loopsAround(parent);
}

export function stdCallee(resolver: Resolver, node: Node | undefined): StdCallee | undefined {
  const callee = node?.kind === "call" ? resolver.callee(node) : undefined;
  return callee?.kind === "std" ? callee : undefined;
}

export function argumentFor(callee: StdCallee | undefined, role: ParameterRole): Expression | undefined {
  return callee?.args[callee.roles.indexOf(role)];
}

/** What a `free`, `destroy` or `deinit` releases. */
export function operandOfRelease(resolver: Resolver, node: Node): Expression | undefined {
  if (node.kind !== "call") return undefined;
  const { name, receiver } = resolver.callee(node);
  return (
    argumentFor(stdCallee(resolver, node), "released") ??
    (name === "deinit" || name === "destroy" ? receiver : undefined)
  );
}

/** The calls of std methods on a container. */
export function callsOn(
  resolver: Resolver,
  scope: Node | undefined,
  isContainer: (receiver: Expression) => boolean,
): { call: Node & { kind: "call" }; callee: StdCallee; receiver: Expression }[] {
  return findAll(scope, "call").flatMap((call) => {
    const callee = stdCallee(resolver, call);
    return callee?.receiver && isContainer(callee.receiver) ? [{ call, callee, receiver: callee.receiver }] : [];
  });
}

export function isOneLine(node: Node): boolean {
  return !textOf(node).includes("\n");
}

function wrappedBy(node: Expression): Expression | undefined {
  if (node.kind === "unary") return ["try", "()", ".?"].includes(node.operator) ? node.operand : undefined;
  if (node.kind === "catch") return leaves(node.handler) ? node.operand : undefined;
  return node.kind === "binary" && node.operator === "orelse" && leaves(node.right) ? node.left : undefined;
}
