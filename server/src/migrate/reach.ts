// What can be named at one point of the code, and the allocators that those names lead to.
import { spellName } from "../edits/names";
import { fieldType } from "../semantics/members";
import { lookUp, variablesOf } from "../semantics/scopes";
import { behindPointer, isAllocator, type StdInstance, type Type } from "../semantics/types";
import type { Capture, Expression, Node, Parameter, VariableDecl } from "../syntax/ast";
import { fileOf, textOf, walk } from "../syntax/walk";
import { isList } from "./list-types";
import { LIST_ALLOCATOR, extend, fieldStep, isPrefix, locate, type Place, type Step } from "./places";
import type { Program } from "./program";
import { isPure } from "./purity";

/** A way to write a place. `from` is the declaration or expression that the text starts with. */
export interface Handle {
  readonly text: string;
  readonly place: Place;
  readonly type: Type;
  readonly from: Node;
}

type Named = VariableDecl | Parameter | Capture;

/** `self.driver.compilation.gpa` is three fields deep. Each level more multiplies the candidates to disprove. */
const MAX_FIELD_DEPTH = 3;

/** The values that an expression goes through, innermost first: `a.b[i]` and `a.b` and `a`, for `&a.b[i].list`. */
export function handlesAlong(program: Program, node: Expression | undefined): Handle[] {
  if (!node) return [];
  const inner = node.kind === "unary" ? node.operand : "object" in node ? node.object : undefined;
  const isPostfix = node.kind !== "unary" || node.operator === ".?";
  const isValue = program.meaning(node).kind === "value" && isPostfix && isPure(program, node);
  return [...(isValue ? [handleOf(program, node)] : []), ...handlesAlong(program, inner)];
}

/** The parameters, then the locals and captures in scope, nearest first. */
export function handlesInScope(program: Program, at: Node): Handle[] {
  const declarations: Named[] = [];
  for (let scope = at.parent; scope && scope.kind !== "container"; scope = scope.parent) {
    if (scope.kind === "block") declarations.push(...variablesOf(scope).reverse());
    else if (scope.kind === "function") declarations.unshift(...scope.parameters);
    else if ("captures" in scope) declarations.push(...scope.captures);
    else if ("capture" in scope && scope.capture) declarations.push(scope.capture);
  }
  return declarations.flatMap((declaration) => handleNamed(program, declaration, at) ?? []);
}

export function handleNamed(program: Program, declaration: Named, at: Node): Handle | undefined {
  if (declaration.name === "_" || lookUp(declaration.name, at) !== declaration) return undefined;
  return { ...handleOf(program, declaration), text: spellName(declaration.name) };
}

/** The expression itself, if writing it again at `at` is harmless and its names mean the same there. */
export function repeated(program: Program, source: Expression, at: Node): Handle | undefined {
  let isSame = fileOf(source) === fileOf(at) && isPure(program, source) && !textOf(source).includes("\n");
  walk(source, (part) => {
    if (part.kind === "identifier" && lookUp(part.name, at) !== program.declarationOf(part)) isSame = false;
  });
  // An index or an accessor may give something else by then.
  const { root, steps } = locate(program, source);
  const isChosen = steps.some((step) => step.kind === "element" && step.chosenBy?.kind !== "capture");
  return isSame && !isChosen && (typeof root === "string" || root.kind !== "call")
    ? handleOf(program, source)
    : undefined;
}

/** The allocators behind the handles, shallowest first. Those inside managed lists are among them. */
export function allocatorsBehind(program: Program, handles: readonly Handle[]): Handle[] {
  const found: Handle[] = [];
  let level = handles;
  for (let depth = 0; depth <= MAX_FIELD_DEPTH; depth++) {
    found.push(...level.flatMap(allocatorsOf));
    level = depth < MAX_FIELD_DEPTH ? level.flatMap((handle) => fieldsOf(program, handle)) : [];
  }
  return found;
}

/** Writes a place from the handle that comes closest to it. */
export function spell(program: Program, place: Place, handles: readonly Handle[]): Handle | undefined {
  const starts = handles.filter((handle) => isPrefix(handle.place, place));
  let handle = starts.toSorted((a, b) => b.place.steps.length - a.place.steps.length)[0];
  for (const step of place.steps.slice(handle?.place.steps.length)) {
    if (!handle || !("name" in step)) return undefined;
    const { text, type } = unwrapped(handle);
    const suffix = step.kind === "interface" ? "()" : "";
    handle = follow(
      { ...handle, text },
      step,
      `${spellName(step.name)}${suffix}`,
      fieldType(program.resolver, type, step.name),
    );
  }
  return handle && unwrapped(handle);
}

function unwrapped(handle: Handle): Handle {
  const { text, type } = handle;
  return type.kind === "optional" ? { ...handle, text: `${text}.?`, type: type.child } : handle;
}

function handleOf(program: Program, node: Node): Handle {
  return { text: textOf(node), place: locate(program, node), type: program.typeOf(node), from: node };
}

function follow(handle: Handle, step: Step, member: string, type: Type): Handle {
  return { text: `${handle.text}.${member}`, place: extend(handle.place, [step]), type, from: handle.from };
}

function allocatorsOf(handle: Handle): Handle[] {
  if (isAllocator(handle.type)) return [handle];
  const type = behindPointer(handle.type);
  if (type.kind !== "std") return [];
  if (isList(type)) return [follow(handle, LIST_ALLOCATOR, "allocator", type)];
  const stored = Object.entries(type.spelling?.managed === false ? {} : (type.std.fields ?? {}))
    .filter(([, { result }]) => result === "stored-allocator")
    .map(([name]) => follow(handle, { kind: "stored", name }, name, type));
  return hasInterface(type)
    ? [follow(handle, { kind: "interface", name: "allocator" }, "allocator()", type), ...stored]
    : stored;
}

function hasInterface({ std }: StdInstance): boolean {
  return std.family !== "stack-fallback" && std.methods.allocator !== undefined;
}

function fieldsOf(program: Program, handle: Handle): Handle[] {
  const type = behindPointer(handle.type);
  if (type.kind !== "declared" || type.node.keyword !== "struct") return [];
  return type.node.members
    .filter((member) => member.kind === "field")
    .map((field) =>
      follow(handle, fieldStep(field), spellName(field.name), fieldType(program.resolver, type, field.name)),
    );
}
