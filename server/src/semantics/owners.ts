// What the declarations say about who owns memory and how a function can fail.
import type { FunctionDecl } from "../syntax/ast";
import type { Resolver } from "./resolver";
import { memberNamed } from "./scopes";
import { MEMORY_ERROR, payloadOf } from "./types";
import type { Type } from "./types";

/** Whether a value of the type, held directly, is released by calling its `deinit`. */
export function hasDeinit(type: Type): boolean {
  const value = payloadOf(type);
  if (value.kind === "std") return value.std.methods.deinit !== undefined;
  return value.kind === "declared" && memberNamed(value.node, "deinit") !== undefined;
}

/** Whether the function's declared error set is `OutOfMemory` alone. */
export function failsOnlyForMemory(resolver: Resolver, { returnType }: FunctionDecl): boolean {
  if (returnType?.kind !== "error-union-type" || !returnType.errors) return false;
  const errors = resolver.meaning(returnType.errors);
  if (errors.kind === "std") return errors.path === "mem.Allocator.Error";
  return errors.kind === "type" && errors.type === MEMORY_ERROR;
}
