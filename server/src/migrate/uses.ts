// The places where code spells a list's type, makes a list or calls one, and which API each place speaks.
import { isManaged, stdType } from "../model/std";
import { UNMANAGED_SINCE } from "../project/version-number";
import type { Callee, Meaning, StdCallee, StdInstance } from "../semantics/types";
import type { Call, EnumLiteral, Expression, FieldAccess, Node, StructInit } from "../syntax/ast";
import { isList, isListOrPointer } from "./list-types";

/** `subject` is the expression whose type is the list that the use concerns: for `toManaged`, its result. */
export type Use = TypeUse | CallUse | LiteralUse | EmptyUse | AllocatorRead | WriterTypeUse;

export interface TypeUse {
  readonly kind: "type";
  readonly node: Call;
  readonly subject: Expression;
  readonly type: StdInstance;
}

export interface CallUse {
  readonly kind: "call";
  readonly node: Call;
  readonly subject: Expression;
  readonly callee: StdCallee;
}

export interface LiteralUse {
  readonly kind: "literal";
  readonly node: StructInit;
  readonly subject: Expression;
}

interface EmptyUse {
  readonly kind: "empty";
  readonly node: EnumLiteral | FieldAccess;
  readonly subject: Expression;
}

export interface AllocatorRead {
  readonly kind: "allocator";
  readonly node: FieldAccess;
  readonly subject: Expression;
}

/** `std.ArrayList(u8).Writer` */
interface WriterTypeUse {
  readonly kind: "writer-type";
  readonly node: FieldAccess;
  readonly subject: Expression;
}

/** A resolver, or a program that knows more of generic functions than one does. */
export interface Names {
  meaning(node: Node): Meaning;
  callee(call: Call): Callee;
}

/** Methods whose managed and unmanaged forms take the same arguments, so that a call shows neither. */
const SAME_IN_BOTH = new Set(["initCapacity"]);
const ONLY_MANAGED = new Set(["init", "moveToUnmanaged", "toManaged"]);
const ONLY_UNMANAGED = new Set(["initBuffer"]);
/** Constructors that take an allocator only when managed. */
const LOSE_ALLOCATOR = new Set(["fromOwnedSlice", "fromOwnedSliceSentinel"]);

export function useAt(names: Names, node: Node): Use | undefined {
  switch (node.kind) {
    case "call":
      return callAt(names, node);
    case "struct-init":
      return isListValue(names.meaning(node)) ? { kind: "literal", node, subject: node } : undefined;
    case "enum-literal":
    case "field-access": {
      if (node.name === "empty" && isListValue(names.meaning(node))) return { kind: "empty", node, subject: node };
      return node.kind === "field-access" ? memberAt(names, node) : undefined;
    }
    default:
      return undefined;
  }
}

/** Which kind of list the use compiles with, if only one. */
export function apiOf(use: Use): "managed" | "unmanaged" | undefined {
  switch (use.kind) {
    case "type": {
      const managed = use.type.spelling?.managed;
      return managed === true ? "managed" : managed === false ? "unmanaged" : undefined;
    }
    case "literal":
      return use.node.fields.some(({ name }) => name === "allocator") ? "managed" : "unmanaged";
    case "empty":
      return "unmanaged";
    case "allocator":
      return "managed";
    case "writer-type":
      return undefined;
    case "call":
      return apiOfCall(use.callee);
  }
}

export function allocatorArgument({ args, roles }: StdCallee): Expression | undefined {
  return args[roles.indexOf("allocator")];
}

/** The allocator that a constructor or literal gives to a managed list. */
export function allocatorGiven(use: Use): Expression | undefined {
  if (use.kind === "literal") return use.node.fields.find(({ name }) => name === "allocator")?.value;
  const isConstructor = use.kind === "call" && (use.callee.row.isStatic === true || use.callee.name === "toManaged");
  return isConstructor ? allocatorArgument(use.callee) : undefined;
}

/** Whether this is a managed call of a method that needs an allocator once the list is unmanaged. */
export function lacksAllocator({ row, roles }: StdCallee): boolean {
  return !row.isStatic && row.parameters.includes("allocator") && !roles.includes("allocator");
}

/** Whether a call of this name and size would have to change if its receiver were a list. */
export function looksManaged(name: string, argumentCount: number): boolean {
  const row = stdType("ArrayList")?.methods[name];
  if (!row) return false;
  return ONLY_MANAGED.has(name) || (row.parameters.includes("allocator") && row.parameters.length > argumentCount);
}

/** Whether the type stores its allocator under this spelling in every version that migration targets. */
export function staysManaged({ spelling }: StdInstance): boolean {
  return spelling !== undefined && isManaged(spelling, UNMANAGED_SINCE);
}

function apiOfCall(callee: StdCallee): "managed" | "unmanaged" | undefined {
  const { name, roles } = callee;
  if (SAME_IN_BOTH.has(name)) return undefined;
  if (ONLY_MANAGED.has(name) || lacksAllocator(callee)) return "managed";
  if (LOSE_ALLOCATOR.has(name)) return roles.includes("allocator") ? "managed" : "unmanaged";
  return ONLY_UNMANAGED.has(name) || roles.includes("allocator") ? "unmanaged" : undefined;
}

function memberAt(names: Names, node: FieldAccess): Use | undefined {
  if (node.name !== "allocator" && node.name !== "Writer") return undefined;
  const object = names.meaning(node.object);
  if ((object.kind !== "value" && object.kind !== "type") || !isListOrPointer(object.type)) return undefined;
  return { kind: node.name === "Writer" ? "writer-type" : "allocator", node, subject: node.object };
}

function callAt(names: Names, node: Call): Use | undefined {
  const callee = names.callee(node);
  if (callee.kind === "std" && isList(callee.owner)) {
    return { kind: "call", node, subject: callee.name === "toManaged" ? node : ownerOf(node, callee), callee };
  }
  if (callee.kind !== "type" || names.meaning(node.callee).kind !== "std") return undefined;
  const meaning = names.meaning(node);
  return meaning.kind === "type" && isList(meaning.type)
    ? { kind: "type", node, subject: node, type: meaning.type }
    : undefined;
}

/** The receiver of a std method, the type before the dot of a constructor, or else the call itself. */
export function ownerOf(call: Call, { receiver }: StdCallee): Expression {
  return receiver ?? (call.callee.kind === "field-access" ? call.callee.object : call);
}

function isListValue(meaning: Meaning): boolean {
  return meaning.kind === "value" && isList(meaning.type);
}
