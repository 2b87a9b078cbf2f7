// Changes to a function's signature, with the calls that must follow. Only a function that no other file can call.
import type { Edit } from "../../edits/edit";
import { insertAt, insertBefore } from "../../edits/spans";
import { deferAround } from "../../semantics/jumps";
import { failsOnlyForMemory } from "../../semantics/owners";
import type { Resolver } from "../../semantics/resolver";
import type { Call, FunctionDecl, Node } from "../../syntax/ast";
import { enclosingFunction, fileOf, textOf } from "../../syntax/walk";
import { allOf } from "./candidate";
import { findAll, isOneLine, stdCallee } from "./expressions";

/** Every call of the function. Nothing if it is public, or if its name appears where we cannot tell what it means. */
export function allCallsOf(resolver: Resolver, declaration: FunctionDecl): Call[] | undefined {
  if (declaration.isPublic || declaration.role !== "function") return undefined;
  const file = fileOf(declaration);
  if (file.functions.some(({ problem }) => problem !== undefined)) return undefined;
  const calls: Call[] = [];
  for (const name of [
    ...findAll(file.root, "identifier"),
    ...findAll(file.root, "field-access"),
    ...findAll(file.root, "enum-literal"),
  ]) {
    if (name.name !== declaration.name) continue;
    const call = name.parent?.kind === "call" && name.parent.callee === name ? name.parent : undefined;
    const callee = call && resolver.callee(call);
    const meaning = resolver.meaning(name);
    if (callee?.kind === "unknown" || (!call && meaning.kind === "function" && meaning.declaration === declaration))
      return undefined;
    if (call && callee?.kind === "function" && callee.declaration === declaration) calls.push(call);
  }
  return calls;
}

/** Whether `try` on a call that can run out of memory compiles at the node. */
export function mayRunOutOfMemory(resolver: Resolver, at: Node): boolean {
  const declaration = enclosingFunction(at);
  if (!declaration || deferAround(at)) return false;
  if (acceptsAnyError(declaration) || failsOnlyForMemory(resolver, declaration)) return true;
  const errors = declaration.returnType?.kind === "error-union-type" ? declaration.returnType.errors : undefined;
  if (errors?.kind === "error-set" && errors.names.includes("OutOfMemory")) return true;
  return findAll(declaration.body, "unary").some(({ operator, operand }) => {
    const callee = operator === "try" ? stdCallee(resolver, operand) : undefined;
    return callee?.row.fails === "memory" && callee.owner?.std.family !== "plain";
  });
}

/** The edits that let the function around the node return `error.OutOfMemory`; none if it can already. */
export function allowOutOfMemory(resolver: Resolver, at: Node): Edit[] | undefined {
  if (mayRunOutOfMemory(resolver, at)) return [];
  const declaration = enclosingFunction(at);
  const returnType = declaration?.returnType;
  const calls = declaration && !deferAround(at) ? allCallsOf(resolver, declaration) : undefined;
  if (!returnType || !calls || calls.some((call) => enclosingFunction(call) === declaration)) return undefined;
  if (!calls.every((call) => !deferAround(call) && acceptsAnyError(enclosingFunction(call)))) return undefined;
  if (returnType.kind !== "error-union-type") {
    return allOf([
      insertBefore(returnType, "!"),
      ...calls.map((call) => (canTakeTry(call) ? insertBefore(call, "try ") : undefined)),
    ]);
  }
  // A caller that handles each error by name would miss the new one.
  const { errors } = returnType;
  const arePassedOn = calls.every(({ parent }) => parent?.kind === "unary" && parent.operator === "try");
  if (errors?.kind !== "error-set" || !isOneLine(errors) || errors.names.length === 0 || !arePassedOn) return undefined;
  const names = [...errors.names, "OutOfMemory"].join(", ");
  return [{ ...insertAt(fileOf(errors), errors.start, `error{ ${names} }`), end: errors.end }];
}

function acceptsAnyError(declaration: FunctionDecl | undefined): boolean {
  const returnType = declaration?.returnType;
  if (returnType?.kind !== "error-union-type") return declaration?.role === "test";
  return !returnType.errors || textOf(returnType.errors) === "anyerror";
}

/** `try f().len` would try the length. */
export function canTakeTry(node: Node): boolean {
  const { parent } = node;
  if (parent?.kind === "array-init") return isOneLine(parent);
  return parent?.kind !== "unary" && !(parent !== undefined && "object" in parent && parent.object === node);
}
