// Which types are lists, or lead to one.
import type { StdInstance, Type } from "../semantics/types";
import { behindPointer, payloadOf } from "../semantics/types";

type ListType = StdInstance & { readonly std: { readonly name: "ArrayList" } };

export function isList(type: Type | undefined): type is ListType {
  return type?.kind === "std" && type.std.name === "ArrayList";
}

/** Whether a dot after a value of this type reaches a list. */
export function isListOrPointer(type: Type): boolean {
  return isList(behindPointer(type));
}

/** Whether a list lies behind the type's pointers, optionals and elements. A struct's fields do not count. */
export function holdsList(type: Type): boolean {
  if (type.kind !== "std") return "child" in type && holdsList(type.child);
  return isList(type) || (type.std.family !== "allocator" && holdsList(type.element));
}

/** Whether a copy of the value still leads to the same memory: a pointer, a slice, an iterator or an entry. */
export function isReference(type: Type): boolean {
  const payload = payloadOf(type);
  if (payload.kind === "std") return payload.std.family === "view" || payload.std.family === "entry";
  return payload.kind === "pointer";
}
