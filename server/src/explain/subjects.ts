// The parts of a function that there is something to say about: lists, their methods, and pointers.
import type { Resolver } from "../semantics/resolver";
import { declarationOf, isLocal } from "../semantics/scopes";
import { behindPointer, payloadOf, withoutOptional } from "../semantics/types";
import type { StdCallee, StdInstance, Type } from "../semantics/types";
import type { Call, Expression, FunctionDecl, Node } from "../syntax/ast";
import { walk } from "../syntax/walk";

export interface Subjects {
  /** Names, fields and declarations that stand for a container or for a pointer to one. */
  readonly lists: Node[];
  /** Local pointers and slices, where they are declared and where they are used. */
  readonly pointers: Node[];
  readonly calls: ListCall[];
}

/** A method of a container, or a function that is handed a pointer to one. */
export interface ListCall {
  readonly node: Call;
  readonly type: StdInstance;
  /** Absent where the call makes the container. */
  readonly list: Expression | undefined;
  /** Absent for a function of the project. */
  readonly method: StdCallee | undefined;
}

/** The containers whose numbers are held against the compilers. Others are explained without any. */
const COUNTED_TYPES: ReadonlySet<string> = new Set(["ArrayList", "MultiArrayList"]);

export function subjectsIn(resolver: Resolver, declaration: FunctionDecl): Subjects {
  const subjects: Subjects = { lists: [], pointers: [], calls: [] };
  walk(declaration, (node) => {
    const call = node.kind === "call" ? listCallAt(resolver, node) : undefined;
    if (call) subjects.calls.push(call);
    else if (listTypeOf(resolver, node)) subjects.lists.push(node);
    else if (isLocalPointer(resolver, node)) subjects.pointers.push(node);
    return node.kind !== "container";
  });
  return subjects;
}

export function listTypeOf(resolver: Resolver, node: Node): StdInstance | undefined {
  const isNamed = ["identifier", "field-access", "variable", "parameter", "capture"].includes(node.kind);
  const isUnwrapped = node.kind === "unary" && (node.operator === ".?" || node.operator === ".*");
  return isNamed || isUnwrapped ? asContainer(resolver.typeOf(node)) : undefined;
}

export function listCallAt(resolver: Resolver, node: Call): ListCall | undefined {
  const callee = resolver.callee(node);
  if (callee.kind === "std") {
    const type = callee.owner && asContainer(callee.owner);
    return type && { node, type, list: callee.receiver, method: callee };
  }
  if (callee.kind !== "function") return undefined;
  const [list, another] = node.args.filter((argument) => {
    const type = resolver.typeOf(argument);
    return type.kind === "pointer" && asContainer(type) !== undefined;
  });
  const type = list && !another ? asContainer(resolver.typeOf(list)) : undefined;
  return type && { node, type, list, method: undefined };
}

export function isLocalPointer(resolver: Resolver, node: Node): boolean {
  const declaration = node.kind === "identifier" ? declarationOf(node) : node;
  if ((declaration?.kind !== "variable" && declaration?.kind !== "capture") || !isLocal(declaration)) return false;
  return withoutOptional(resolver.typeOf(node)).kind === "pointer";
}

export function isCounted(type: StdInstance): boolean {
  return COUNTED_TYPES.has(type.std.name);
}

export function asContainer(type: Type): StdInstance | undefined {
  const own = behindPointer(payloadOf(type));
  return own.kind === "std" && own.std.family === "container" ? own : undefined;
}
