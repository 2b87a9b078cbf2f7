// Sizes of types on a 64-bit target, where the source decides them.
import type { FieldDecl } from "../syntax/ast";
import { fileOf } from "../syntax/walk";
import type { Resolver } from "./resolver";
import type { DeclaredType, StdInstance, Type } from "./types";

export interface Layout {
  readonly size: number;
  readonly alignment: number;
}

const POINTER: Layout = { size: 8, alignment: 8 };
const NOTHING: Layout = { size: 0, alignment: 1 };
const MAX_NESTING = 12;
const NAMED_BITS = new Map(
  Object.entries({ bool: 8, void: 0, usize: 64, isize: 64, anyerror: 16, c_char: 8, c_int: 32, c_uint: 32 }),
);

/** The bytes that one slot of a container takes, and the size that its growth formula goes by. */
export function slotLayout(
  resolver: Resolver,
  { std, element }: StdInstance,
): { size: number; widest: number } | undefined {
  if (std.name !== "MultiArrayList") {
    const size = layoutOf(resolver, element)?.size;
    return size === undefined ? undefined : { size, widest: size };
  }
  // Each field has a column of its own, so there is no padding.
  if (element.kind !== "declared" || element.node.keyword !== "struct") return undefined;
  const sizes = fieldLayouts(resolver, element, 0)?.map(({ size }) => size);
  return sizes && { size: sizes.reduce((total, size) => total + size, 0), widest: Math.max(1, ...sizes) };
}

export function layoutOf(resolver: Resolver, type: Type, nesting = 0): Layout | undefined {
  if (nesting > MAX_NESTING) return undefined;
  switch (type.kind) {
    case "primitive":
      return layoutOfBits(NAMED_BITS.get(type.name) ?? Number(type.name.slice(1)));
    case "pointer":
      return type.size === "slice" ? { size: 16, alignment: 8 } : POINTER;
    case "array": {
      const element = layoutOf(resolver, type.child, nesting + 1);
      if (!element || type.length === undefined) return undefined;
      return { size: element.size * (type.length + (type.hasSentinel ? 1 : 0)), alignment: element.alignment };
    }
    case "optional": {
      const payload = layoutOf(resolver, type.child, nesting + 1);
      if (!payload || type.child.kind === "pointer") return payload;
      if (type.child.kind === "primitive" && type.child.name === "anyerror") return payload;
      return { size: payload.size + payload.alignment, alignment: payload.alignment };
    }
    case "declared":
      return layoutOfDeclared(resolver, type, nesting);
    default:
      return undefined;
  }
}

function layoutOfBits(bits: number): Layout | undefined {
  if (!(bits <= 128)) return undefined;
  const size = bits === 0 ? 0 : 2 ** Math.ceil(Math.log2(Math.ceil(bits / 8)));
  return { size, alignment: Math.max(size, 1) };
}

function layoutOfDeclared(resolver: Resolver, type: DeclaredType, nesting: number): Layout | undefined {
  const { node, environment } = type;
  if (node.keyword === "opaque") return undefined;
  if (node.keyword === "union") return layoutOfUnion(resolver, type, nesting);
  if (node.argument) return layoutOf(resolver, resolver.asType(node.argument, environment), nesting + 1);
  const fields = node.members.filter((member) => member.kind === "field");
  if (node.keyword === "enum") return layoutOfTag(fields.length);
  if (node.layout === "packed") return undefined;
  const layouts = fieldLayouts(resolver, type, nesting);
  if (!layouts) return undefined;
  let size = 0;
  let alignment = 1;
  for (const layout of layouts) {
    // An ordinary struct is reordered so that it needs no padding between fields.
    size = (node.layout === "extern" ? roundUp(size, layout.alignment) : size) + layout.size;
    alignment = Math.max(alignment, layout.alignment);
  }
  return { size: roundUp(size, alignment), alignment };
}

/** Only of a tagged union: a bare one has a hidden tag in safe builds, and so two sizes. */
function layoutOfUnion(resolver: Resolver, type: DeclaredType, nesting: number): Layout | undefined {
  const { node, environment } = type;
  const payloads = fieldLayouts(resolver, type, nesting);
  if (!payloads || payloads.length < 2) return undefined;
  const tag = node.argument
    ? layoutOf(resolver, resolver.asType(node.argument, environment), nesting + 1)
    : fileOf(node).text.startsWith("union(enum)", node.start) && layoutOfTag(payloads.length);
  if (!tag) return undefined;
  const alignment = Math.max(tag.alignment, ...payloads.map((payload) => payload.alignment));
  return { size: roundUp(tag.size + Math.max(...payloads.map(({ size }) => size)), alignment), alignment };
}

function layoutOfTag(variants: number): Layout | undefined {
  return layoutOfBits(Math.ceil(Math.log2(Math.max(variants, 1))));
}

function fieldLayouts(resolver: Resolver, { node, environment }: DeclaredType, nesting: number): Layout[] | undefined {
  const layouts: Layout[] = [];
  for (const field of node.members) {
    if (field.kind !== "field") continue;
    const isBareTag = node.keyword === "union" && !field.type;
    const layout = isBareTag
      ? NOTHING
      : isPlain(field) && layoutOf(resolver, resolver.typeOf(field, environment), nesting + 1);
    if (!layout) return undefined;
    layouts.push(layout);
  }
  return layouts;
}

/** Whether the field is neither `comptime` nor given an `align` of its own, which the tree does not record. */
function isPlain(field: FieldDecl): boolean {
  if (!field.type) return false;
  const { text } = fileOf(field);
  const afterType = text.slice(field.type.end, field.value?.start ?? field.end).trim();
  return !text.startsWith("comptime ", field.start) && (afterType === "" || afterType === "=");
}

function roundUp(size: number, alignment: number): number {
  return Math.ceil(size / alignment) * alignment;
}
