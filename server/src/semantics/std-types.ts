// Turns the rows of the std tables into types.
import type { ParameterRole, Row, Spelling, TypeSpec } from "../model/rows";
import { stdType } from "../model/std";
import { BOOL, U8, UNKNOWN, USIZE, VOID, pointerTo, primitive } from "./types";
import type { StdInstance, Type } from "./types";

/** Reads the arguments of the call whose result is being typed, by their position in the row. */
export interface SpecArguments {
  typeArgument(position: number): Type;
  typeOfArgument(position: number): Type;
}

export function instantiate(path: string, spelling: Spelling, args: readonly Type[]): StdInstance | undefined {
  const std = stdType(spelling.type);
  if (!std) return undefined;
  const argument = (role: "element" | "key"): Type => {
    const fixed = spelling[role];
    return fixed ? typeFromSpec(fixed, undefined) : (args[spelling.parameters?.indexOf(role) ?? -1] ?? UNKNOWN);
  };
  return { kind: "std", std, element: argument("element"), key: argument("key"), path, spelling };
}

export function typeFromSpec(spec: TypeSpec, owner: StdInstance | undefined, call?: SpecArguments): Type {
  switch (spec) {
    case "unknown":
      return UNKNOWN;
    case "void":
      return VOID;
    case "noreturn":
      return primitive("noreturn");
    case "bool":
      return BOOL;
    case "integer":
      return USIZE;
    case "u8":
      return U8;
    case "self":
      return owner ?? UNKNOWN;
    case "element":
    case "key":
      return owner?.[spec] ?? UNKNOWN;
  }
  if ("typeArgument" in spec) return call?.typeArgument(spec.typeArgument) ?? UNKNOWN;
  if ("typeOfArgument" in spec) return call?.typeOfArgument(spec.typeOfArgument) ?? UNKNOWN;
  if ("pointer" in spec) return pointerTo(typeFromSpec(spec.pointer, owner, call));
  if ("slice" in spec) return pointerTo(typeFromSpec(spec.slice, owner, call), "slice", spec.sentinel);
  if ("optional" in spec) return { kind: "optional", child: typeFromSpec(spec.optional, owner, call) };
  const std = stdType(spec.std);
  if (!std) return UNKNOWN;
  const element = spec.element ? typeFromSpec(spec.element, owner, call) : (owner?.element ?? UNKNOWN);
  return { kind: "std", std, element, key: owner?.key ?? UNKNOWN };
}

/** The form of the row that takes this many arguments. One fewer than a form takes is its managed spelling. */
export function matchRow(row: Row, count: number): { row: Row; roles: readonly ParameterRole[] } | undefined {
  const forms = [row, ...(row.overloads ?? [])];
  const exact = forms.find((form) => form.parameters.length === count);
  if (exact) return { row: exact, roles: exact.parameters };
  const managed = forms.find((form) => form.parameters.length === count + 1 && form.parameters.includes("allocator"));
  return managed && { row: managed, roles: managed.parameters.toSpliced(managed.parameters.indexOf("allocator"), 1) };
}
