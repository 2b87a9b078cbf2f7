// A field of type `Allocator` that its file only ever sets to an arena's is an arena.
import type { Resolver } from "../semantics/resolver";
import { declarationOf, fieldNamed } from "../semantics/scopes";
import { behindPointer } from "../semantics/types";
import type { Expression, FieldDecl, Node, Parameter } from "../syntax/ast";
import { fileOf, walk } from "../syntax/walk";
import { isArenaName } from "./allocators";
import type { Defect } from "./defects";

const verdicts = new WeakMap<FieldDecl, { text: string; holdsArena: boolean }>();

/** It depends on other functions' bodies, so it is asked of finished defects and never enters a summary. */
export function isFromArenaField(resolver: Resolver, defect: Defect): boolean {
  const field = defect.kind === "leak" || defect.kind === "leaked-elements" ? defect.allocatorField : undefined;
  return field !== undefined && holdsArena(resolver, field);
}

function holdsArena(resolver: Resolver, field: FieldDecl): boolean {
  const { text, root } = fileOf(field);
  const known = verdicts.get(field);
  if (known?.text === text) return known.holdsArena;
  // Fields that are only set from each other are no arenas.
  verdicts.set(field, { text, holdsArena: false });
  const values: Expression[] = [];
  walk(root, (node) => {
    if (node.kind === "field-init" && node.name === field.name && fieldOf(resolver, node.parent, node.name) === field)
      values.push(node.value);
    const target = node.kind === "assign" && node.target.kind === "field-access" ? node.target : undefined;
    if (
      node.kind === "assign" &&
      target?.name === field.name &&
      fieldOf(resolver, target.object, target.name) === field
    )
      values.push(node.value);
    return true;
  });
  const given = values.filter((value) => value.kind !== "literal");
  const verdict = given.length > 0 && given.every((value) => isArena(resolver, value));
  verdicts.set(field, { text, holdsArena: verdict });
  return verdict;
}

function isArena(resolver: Resolver, value: Expression): boolean {
  switch (value.kind) {
    case "call": {
      const callee = resolver.callee(value);
      const family = callee.kind === "std" ? callee.owner?.std.family : undefined;
      return (
        family === "arena" ||
        family === "fixed-buffer" ||
        (callee.receiver !== undefined && isArena(resolver, callee.receiver))
      );
    }
    case "identifier": {
      const declaration = declarationOf(value);
      if (declaration?.kind === "parameter" && !isArenaName(value.name))
        return isAlwaysGivenArena(resolver, declaration);
      const initial =
        declaration?.kind === "variable" && !declaration.isMutable && declaration.parent?.kind === "block"
          ? declaration.value
          : undefined;
      return isArenaName(value.name) || (initial !== undefined && isArena(resolver, initial));
    }
    case "field-access": {
      const field = fieldOf(resolver, value.object, value.name);
      return isArenaName(value.name) || (field !== undefined && holdsArena(resolver, field));
    }
    default:
      return false;
  }
}

function fieldOf(resolver: Resolver, owner: Node | undefined, name: string): FieldDecl | undefined {
  const type = owner && behindPointer(resolver.typeOf(owner));
  return type?.kind === "declared" ? fieldNamed(type.node, name) : undefined;
}

/** For a constructor's parameter: whether each call in its file passes an arena. */
function isAlwaysGivenArena(resolver: Resolver, parameter: Parameter): boolean {
  const constructor = parameter.parent;
  if (constructor?.kind !== "function") return false;
  const given: (Expression | undefined)[] = [];
  walk(fileOf(parameter).root, (node) => {
    const callee = node.kind === "call" ? resolver.callee(node) : undefined;
    if (node.kind === "call" && callee?.kind === "function" && callee.declaration === constructor) {
      given.push(node.args[constructor.parameters.indexOf(parameter) - (callee.receiver ? 1 : 0)]);
    }
    return true;
  });
  // One caller's own parameter is not followed further, since callers can call each other.
  const isOwnParameter = (value: Expression): boolean =>
    value.kind === "identifier" && declarationOf(value)?.kind === "parameter" && !isArenaName(value.name);
  return (
    !constructor.isPublic &&
    given.length > 0 &&
    given.every((value) => value !== undefined && !isOwnParameter(value) && isArena(resolver, value))
  );
}
