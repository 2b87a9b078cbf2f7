// Names for new code: ones that shadow nothing, and the way the code around spells std.
import type { Resolver } from "../semantics/resolver";
import { lookUp } from "../semantics/scopes";
import type { Meaning } from "../semantics/types";
import type { Node, VariableDecl } from "../syntax/ast";
import { enclosingFunction, walk } from "../syntax/walk";

/**
 * The first of `wishes` that can be declared at `at`, or else the last with a number. Zig forbids shadowing in both
 * directions, so a name that the function declares anywhere is not free either.
 */
export function freshName(at: Node, wishes: readonly string[], taken: ReadonlySet<string> = new Set()): string {
  const declared = new Set<string>();
  walk(at.kind === "function" ? at : (enclosingFunction(at) ?? at), (node) => {
    if (node.kind === "variable" || node.kind === "parameter" || node.kind === "capture" || node.kind === "function") {
      declared.add(node.name);
    }
  });
  return firstFree(wishes, (name) => !declared.has(name) && !taken.has(name) && !lookUp(name, at));
}

export function firstFree(wishes: readonly string[], isFree: (name: string) => boolean): string {
  let name = wishes.find(isFree);
  for (let number = 2; name === undefined; number++) name = [`${wishes.at(-1) ?? "value"}_${number}`].find(isFree);
  return name;
}

/** How to write `std.PATH` at `at`: by an alias of the whole path if one is in scope, and else from `std`. */
export function spellStd(resolver: Resolver, at: Node, path: string): string {
  const aliases = new Map<string, string>();
  for (const alias of constantsAround(at)) {
    const known = stdPathOf(resolver.meaning(alias));
    if (known !== undefined && !aliases.has(known)) aliases.set(known, alias.name);
  }
  return aliases.get(path) ?? `${aliases.get("") ?? '@import("std")'}.${path}`;
}

export function spellAllocator(resolver: Resolver, at: Node): string {
  return spellStd(resolver, at, "mem.Allocator");
}

/** A name as source text: quoted unless it is a plain identifier. */
export function spellName(name: string): string {
  return /^[A-Za-z_]\w*$/.test(name) ? name : `@"${name}"`;
}

function stdPathOf(meaning: Meaning): string | undefined {
  if (meaning.kind === "std") return meaning.path;
  return meaning.kind === "type" && meaning.type.kind === "std" && !meaning.type.written
    ? meaning.type.path
    : undefined;
}

function* constantsAround(at: Node): Generator<VariableDecl> {
  for (let scope: Node | undefined = at; scope; scope = scope.parent) {
    if (scope.kind !== "container") continue;
    for (const member of scope.members) {
      const isAlias =
        member.kind === "variable" && (member.value?.kind === "field-access" || member.value?.kind === "builtin");
      if (isAlias && !member.isMutable) yield member;
    }
  }
}
