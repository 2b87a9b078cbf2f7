// Which parts of a value are its own to release.
import { fieldType } from "../../semantics/members";
import { hasDeinit } from "../../semantics/owners";
import type { Resolver } from "../../semantics/resolver";
import { behindPointer, elementOf, withoutOptional } from "../../semantics/types";
import type { Type } from "../../semantics/types";

/** The step to the elements of a slice or container. A map's elements have the parts "key" and "value". */
export const ELEMENTS = "[]";

export interface Ownership {
  /** The value itself is an allocation, or has a `deinit`. */
  readonly isOwner: boolean;
  /** By field name, or `ELEMENTS`. */
  readonly parts: ReadonlyMap<string, Ownership>;
}

export const OWNER: Ownership = { isOwner: true, parts: new Map() };

/**
 * `nothing` is null or empty, which any release copes with. `mixed` has no one right release: it owns on one path what
 * it borrows on another, or its memory comes from more than one allocator.
 */
export type Holding = Ownership | "borrowed" | "nothing" | "mixed";

export function isOwnership(holding: Holding | undefined): holding is Ownership {
  return typeof holding === "object";
}

/** The one holding that stands for all of these. */
export function agreed(holdings: readonly Holding[]): Holding {
  const [first = "nothing", ...others] = holdings.filter((holding) => holding !== "nothing");
  return others.every((other) => isAlike(first, other)) ? first : "mixed";
}

/** All of it and then, since the code may release some of it already, each part alone. */
export function wholeThenParts(owned: Ownership): Ownership[] {
  const fields = [...owned.parts].filter(([name]) => name !== ELEMENTS);
  if (owned.isOwner) return fields.length > 0 ? [owned, OWNER] : [owned];
  return fields.length > 1 ? [owned, ...fields.map((field) => ({ isOwner: false, parts: new Map([field]) }))] : [owned];
}

/** What two steps that each add to a value leave it with. */
export function merged(a: Holding, b: Holding): Holding {
  if (!isOwnership(a) || !isOwnership(b)) return agreed([a, b]);
  const names = new Set([...a.parts.keys(), ...b.parts.keys()]);
  const parts = [...names].map(
    (name) => [name, merged(a.parts.get(name) ?? "nothing", b.parts.get(name) ?? "nothing")] as const,
  );
  return withParts(a.isOwner || b.isOwner, parts);
}

/** What a callee returns is finished, so each part of it that has a `deinit` is released by that. */
export function withDeinits(resolver: Resolver, { isOwner, parts }: Ownership, type: Type): Ownership {
  const own = behindPointer(withoutOptional(type));
  const typeOfPart = (name: string): Type => {
    if (name !== ELEMENTS) return own.kind === "std" && name === "key" ? own.key : fieldType(resolver, own, name);
    return own.kind === "std" ? own.element : elementOf(own);
  };
  const isMap = own.kind === "std" && own.std.methods.getOrPut !== undefined;
  const entryOf = (entry: Ownership): Ownership => ({
    isOwner: false,
    parts: new Map(
      [...entry.parts].map(([name, part]) => [
        name,
        withDeinits(resolver, part, name === "key" ? typeOfPart("key") : typeOfPart(ELEMENTS)),
      ]),
    ),
  });
  return {
    isOwner: isOwner || (own.kind === "declared" && hasDeinit(own)),
    parts: new Map(
      [...parts].map(([name, part]) => [name, isMap ? entryOf(part) : withDeinits(resolver, part, typeOfPart(name))]),
    ),
  };
}

/** A part that is `mixed` is left alone, and the model then finds out whether it leaks. */
export function withParts(isOwner: boolean, parts: readonly (readonly [string, Holding])[]): Holding {
  const owned = parts.flatMap(([name, part]) => (isOwnership(part) ? [[name, part] as const] : []));
  return isOwner || owned.length > 0 ? { isOwner, parts: new Map(owned) } : "borrowed";
}

function isAlike(a: Holding, b: Holding | undefined): boolean {
  if (!isOwnership(a) || !isOwnership(b)) return a === b;
  const hasSameParts =
    a.parts.size === b.parts.size && [...a.parts].every(([name, part]) => isAlike(part, b.parts.get(name)));
  return a.isOwner === b.isOwner && hasSameParts;
}
