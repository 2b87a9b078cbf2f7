// What stands after a dot: declarations of namespaces, fields of values, and the paths of std.
import { PLAIN, isPlainType } from "../model/plain-types";
import { functionAt, onlyBorrows, spellingAt, valueAt } from "../model/std";
import { remembered } from "../project/memo";
import type { Container, FunctionDecl, VariableDecl } from "../syntax/ast";
import { fileOf } from "../syntax/walk";
import type { Resolver } from "./resolver";
import { fieldNamed, memberNamed, qualifiedName } from "./scopes";
import { instantiate, typeFromSpec } from "./std-types";
import { UNKNOWN, UNKNOWN_VALUE, USIZE, behindPointer, pointerTo, valueOf } from "./types";
import type { DeclaredType, Environment, Meaning, StdInstance, Type } from "./types";

/** The tables never change, and a project names the same few paths thousands of times. */
const stdMeanings = new Map<string, Meaning>();

export function memberOf(resolver: Resolver, object: Meaning, name: string): Meaning {
  switch (object.kind) {
    case "std":
      return meaningOfStdPath(object.path === "" ? name : `${object.path}.${name}`);
    case "value":
      return valueOf(fieldType(resolver, object.type, name));
    case "type":
      if (object.type.kind === "declared") return declarationIn(resolver, object.type, name);
      return object.type.kind === "std" ? declarationInStd(resolver, object.type, name) : UNKNOWN_VALUE;
    case "function":
      return UNKNOWN_VALUE;
  }
}

export function fieldType(resolver: Resolver, objectType: Type, name: string): Type {
  const type = behindPointer(objectType);
  switch (type.kind) {
    case "declared": {
      const field = fieldNamed(type.node, name);
      return field ? resolver.typeOf(field, type.environment) : UNKNOWN;
    }
    case "std": {
      const row = type.std.fields?.[name];
      if (row) return typeFromSpec(row.type, type);
      return type.source ? fieldType(resolver, type.source, name) : UNKNOWN;
    }
    case "pointer":
    case "array":
      return name === "len" ? USIZE : name === "ptr" ? pointerTo(type.child, "many") : UNKNOWN;
    default:
      return UNKNOWN;
  }
}

/** The meaning of a container or of one of its declarations. Within std itself, the tables win over the source. */
export function meaningOfMember(
  resolver: Resolver,
  node: Container | VariableDecl | FunctionDecl,
  environment: Environment,
): Meaning {
  const path = stdPathOf(resolver, node);
  if (node.kind === "container") {
    const source: DeclaredType = { kind: "declared", node, environment };
    const known = path === undefined ? undefined : meaningOfStdPath(path);
    const isTabled = known?.kind === "type" && known.type.kind === "std";
    return { kind: "type", type: isTabled ? { ...known.type, source } : source };
  }
  if (path !== undefined && node.isPublic) {
    const isTabled = spellingAt(path)?.parameters ?? functionAt(path) ?? valueAt(path);
    if (isTabled ?? (node.kind === "function" && borrowsInStd(path, node))) {
      return meaningOfStdPath(path);
    }
  }
  return resolver.meaning(node, environment);
}

export function declarationIn(resolver: Resolver, type: DeclaredType, name: string): Meaning {
  const member = memberNamed(type.node, name);
  if (member) return meaningOfMember(resolver, member, type.environment);
  return type.node.keyword !== "struct" && fieldNamed(type.node, name) ? valueOf(type) : UNKNOWN_VALUE;
}

function declarationInStd(resolver: Resolver, type: StdInstance, name: string): Meaning {
  if (type.std.emptyValues?.includes(name)) return valueOf(type);
  const nested = type.std.types?.[name];
  if (nested) return { kind: "type", type: typeFromSpec(nested, type) };
  if (type.source) return declarationIn(resolver, type.source, name);
  return type.path === undefined ? UNKNOWN_VALUE : meaningOfStdPath(`${type.path}.${name}`);
}

function meaningOfStdPath(path: string): Meaning {
  return remembered(stdMeanings, path, () => lookUpStdPath(path));
}

function lookUpStdPath(path: string): Meaning {
  const value = valueAt(path);
  if (value) return { kind: "value", type: typeFromSpec(value.type, undefined), global: path };
  const spelling = spellingAt(path);
  const type = spelling && !spelling.parameters ? instantiate(path, spelling, []) : undefined;
  if (type) return { kind: "type", type };
  return isPlainType(path)
    ? { kind: "type", type: { kind: "std", std: PLAIN, element: UNKNOWN, key: UNKNOWN, path } }
    : { kind: "std", path };
}

/** Only a file's own functions are covered by their namespace; a method may well keep its argument. */
function borrowsInStd(path: string, node: FunctionDecl): boolean {
  const returnsNothingNew = node.returnType?.kind === "identifier" && node.returnType.name !== "type";
  return node.parent?.parent === undefined && (returnsNothingNew || path.startsWith("testing.")) && onlyBorrows(path);
}

function stdPathOf(resolver: Resolver, node: Container | VariableDecl | FunctionDecl): string | undefined {
  const file = fileOf(node);
  const root = resolver.sources.stdRootOf(file);
  if (root === undefined) return undefined;
  const relative = file.path.slice(root.length - "std.zig".length, -".zig".length);
  const parts = [...(file.path === root ? [] : relative.split(/[\\/]/)), qualifiedName(node)];
  return parts.filter((part) => part !== "").join(".");
}
