// Which declaration a name refers to. Zig forbids shadowing, so the nearest scope that has the name is the answer.
import type {
  Block,
  Capture,
  Container,
  FieldDecl,
  FunctionDecl,
  Identifier,
  Node,
  Parameter,
  VariableDecl,
} from "../syntax/ast";
import { fileOf } from "../syntax/walk";

export type Declaration = VariableDecl | Parameter | Capture | FunctionDecl;

interface MemberIndex {
  readonly members: Container["members"];
  readonly declarations: Map<string, VariableDecl | FunctionDecl>;
  readonly fields: Map<string, FieldDecl>;
}

const memberIndexes = new WeakMap<Container, MemberIndex>();
const blockIndexes = new WeakMap<Block, Map<string, VariableDecl>>();

/** Shorter blocks are quicker to search than to index. */
const INDEXED_BLOCK_LENGTH = 24;

export function declarationOf(identifier: Identifier): Declaration | undefined {
  return lookUp(identifier.name, identifier);
}

/** What `name` would refer to if it were written at `from`. */
export function lookUp(name: string, from: Node): Declaration | undefined {
  for (let child = from, scope = from.parent; scope; child = scope, scope = scope.parent) {
    const found = declaredIn(scope, child, name);
    if (found) return found;
  }
  return undefined;
}

export function memberNamed(container: Container, name: string): VariableDecl | FunctionDecl | undefined {
  return indexMembers(container).declarations.get(name);
}

export function fieldNamed(container: Container, name: string): FieldDecl | undefined {
  return indexMembers(container).fields.get(name);
}

export function enclosingContainer(node: Node): Container | undefined {
  let scope = node.parent;
  while (scope && scope.kind !== "container") scope = scope.parent;
  return scope;
}

export function isWithin(node: Node, ancestor: Node): boolean {
  for (let scope: Node | undefined = node; scope; scope = scope.parent) if (scope === ancestor) return true;
  return false;
}

/** Whether the declaration lives in a function's frame. */
export function isLocal(declaration: Declaration): boolean {
  return declaration.kind !== "function" && declaration.parent?.kind !== "container";
}

/** The names of the declarations around a node, outermost first, and its own: `Graph.Node.init`. */
export function qualifiedName(node: Node): string {
  const names: string[] = [];
  for (let scope: Node | undefined = node; scope; scope = scope.parent) {
    if (scope.kind === "function") names.push(scope.role === "test" ? `test ${scope.name}` : scope.name);
    else if (scope.kind === "variable" || scope.kind === "field" || scope.kind === "parameter") names.push(scope.name);
  }
  return names.reverse().join(".");
}

/** Whether one of `names` is the node's qualified name, a tail of it, or it behind the file's own name. */
export function isNamedIn(node: Node, names: readonly string[]): boolean {
  if (names.length === 0) return false;
  const stem = fileOf(node).path.split(/[\\/]/).at(-1)?.replace(".zig", "") ?? "";
  const whole = `.${stem}.${qualifiedName(node)}`;
  return names.some((name) => whole.endsWith(`.${name}`));
}

function declaredIn(scope: Node, child: Node, name: string): Declaration | undefined {
  switch (scope.kind) {
    case "block": {
      const variable = variableIn(scope, name);
      return variable && variable.end <= child.start ? variable : undefined;
    }
    case "container":
      return memberNamed(scope, name);
    case "function":
      for (const parameter of scope.parameters) if (parameter.name === name) return parameter;
      return undefined;
    case "if":
    case "while":
      if (child === scope.condition) return undefined;
      return ifNamed(child === scope.otherwise ? scope.errorCapture : scope.capture, name);
    case "for":
    case "case":
      return child === scope.body ? scope.captures.find((capture) => capture.name === name) : undefined;
    case "catch":
      return child === scope.handler ? ifNamed(scope.capture, name) : undefined;
    case "defer":
      return ifNamed(scope.capture, name);
    default:
      return undefined;
  }
}

function ifNamed(capture: Capture | undefined, name: string): Capture | undefined {
  return capture?.name === name ? capture : undefined;
}

function variableIn(block: Block, name: string): VariableDecl | undefined {
  if (block.statements.length < INDEXED_BLOCK_LENGTH) {
    for (const statement of block.statements) {
      if (statement.kind === "variable") {
        if (statement.name === name) return statement;
      } else if (statement.kind === "destructure") {
        for (const target of statement.targets) if (target.kind === "variable" && target.name === name) return target;
      }
    }
    return undefined;
  }
  let index = blockIndexes.get(block);
  if (!index) blockIndexes.set(block, (index = new Map(variablesOf(block).map((each) => [each.name, each]))));
  return index.get(name);
}

export function variablesOf(block: Block): VariableDecl[] {
  return block.statements
    .flatMap((statement) => (statement.kind === "destructure" ? statement.targets : [statement]))
    .filter((statement) => statement.kind === "variable");
}

function indexMembers(container: Container): MemberIndex {
  const known = memberIndexes.get(container);
  if (known?.members === container.members) return known;
  const index: MemberIndex = { members: container.members, declarations: new Map(), fields: new Map() };
  for (const member of container.members) {
    if (member.kind === "field") index.fields.set(member.name, member);
    else if (member.kind === "variable" || (member.kind === "function" && member.role === "function")) {
      index.declarations.set(member.name, member);
    }
  }
  memberIndexes.set(container, index);
  return index;
}
