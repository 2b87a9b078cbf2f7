// Static types, as far as they can be worked out without running comptime code.
import type { Row, ParameterRole, Spelling, StdType } from "../model/rows";
import type { Container, Expression, FunctionDecl, Node, Parameter, VariableDecl } from "../syntax/ast";

export type Type =
  | { readonly kind: "unknown" }
  /** Numbers, `bool`, `void`, `noreturn`, `type`, `anyopaque`; every error set is named "anyerror". */
  | { readonly kind: "primitive"; readonly name: string }
  | PointerTo
  | { readonly kind: "array"; readonly child: Type; readonly length: number | undefined; readonly hasSentinel: boolean }
  | { readonly kind: "optional"; readonly child: Type }
  | { readonly kind: "error-union"; readonly child: Type }
  | DeclaredType
  | StdInstance;

export interface PointerTo {
  readonly kind: "pointer";
  readonly size: "one" | "many" | "slice";
  readonly child: Type;
  readonly isConst: boolean;
  readonly hasSentinel: boolean;
  readonly isAligned: boolean;
}

/** A struct, union or enum of the project, with the arguments of the generic functions around it. */
export interface DeclaredType {
  readonly kind: "declared";
  readonly node: Container;
  readonly environment: Environment;
}

export interface StdInstance {
  readonly kind: "std";
  readonly std: StdType;
  readonly element: Type;
  readonly key: Type;
  /** How the type was written, where it was: its path in std, and the call that gave its arguments. */
  readonly path?: string;
  readonly spelling?: Spelling;
  readonly written?: Expression;
  /** Its declaration, when the project is std itself. */
  readonly source?: DeclaredType;
}

/** What an expression stands for. */
export type Meaning =
  /** `global` is set for a value outside any frame: its declaration, or its path in std. */
  | { readonly kind: "value"; readonly type: Type; readonly global?: VariableDecl | string; readonly integer?: number }
  | { readonly kind: "type"; readonly type: Type }
  | { readonly kind: "function"; readonly declaration: FunctionDecl; readonly environment: Environment }
  /** A namespace, function or generic type of std, by its dotted path. */
  | { readonly kind: "std"; readonly path: string };

/** The arguments of one instantiation of a generic function. */
export interface Environment {
  readonly id: number;
  readonly owner: FunctionDecl | undefined;
  readonly outer: Environment | undefined;
  readonly depth: number;
  readonly bindings: ReadonlyMap<Parameter, Meaning>;
  readonly meanings: WeakMap<Node, Meaning>;
}

/** What a call runs. `receiver` is the value before the dot in a method call. */
export type Callee =
  | FunctionCallee
  | StdCallee
  /** A std function that neither keeps nor frees its arguments. */
  | { readonly kind: "borrowing"; readonly name: string; readonly receiver: Expression | undefined }
  | { readonly kind: "unknown"; readonly name: string; readonly receiver: Expression | undefined }
  /** A generic type's instantiation, which runs nothing. */
  | { readonly kind: "type"; readonly name: string; readonly receiver: undefined };

export interface FunctionCallee {
  readonly kind: "function";
  readonly name: string;
  readonly receiver: Expression | undefined;
  readonly declaration: FunctionDecl;
  readonly environment: Environment;
}

export interface StdCallee {
  readonly kind: "std";
  readonly name: string;
  readonly receiver: Expression | undefined;
  readonly owner: StdInstance | undefined;
  readonly row: Row;
  /** The arguments after the receiver, and the role of each: a managed call has no `allocator` among them. */
  readonly args: readonly Expression[];
  readonly roles: readonly ParameterRole[];
}

export const UNKNOWN: Type = { kind: "unknown" };
export const UNKNOWN_VALUE: Meaning = { kind: "value", type: UNKNOWN };
export const USIZE = primitive("usize");
export const BOOL = primitive("bool");
export const VOID = primitive("void");
export const U8 = primitive("u8");
export const ERROR = primitive("anyerror");
/** `error{OutOfMemory}`, told from the other error sets by identity. */
export const MEMORY_ERROR = primitive("anyerror");

export function primitive(name: string): Type {
  return { kind: "primitive", name };
}

export function pointerTo(child: Type, size: PointerTo["size"] = "one", hasSentinel = false): PointerTo {
  return { kind: "pointer", size, child, isConst: false, hasSentinel, isAligned: false };
}

export function valueOf(type: Type): Meaning {
  return type === UNKNOWN ? UNKNOWN_VALUE : { kind: "value", type };
}

export function isPrimitive(type: Type, name: string): boolean {
  return type.kind === "primitive" && type.name === name;
}

/** The type whose fields and methods a dot reaches. */
export function behindPointer(type: Type): Type {
  return type.kind === "pointer" && type.size === "one" ? type.child : type;
}

export function withoutError(type: Type): Type {
  return type.kind === "error-union" ? type.child : type;
}

export function withoutOptional(type: Type): Type {
  return type.kind === "optional" ? type.child : type;
}

/** `T`, of `T`, `?T`, `!T` or `!?T`. */
export function payloadOf(type: Type): Type {
  return withoutOptional(withoutError(type));
}

/** The element type of anything that can be indexed. */
export function elementOf(type: Type): Type {
  const indexed = behindPointer(type);
  return indexed.kind === "array" || indexed.kind === "pointer" ? indexed.child : UNKNOWN;
}

/** Whether values of the type surely hold no pointer. */
export function isScalar(type: Type): boolean {
  switch (type.kind) {
    case "primitive":
      return type.name !== "anyopaque";
    case "optional":
    case "error-union":
    case "array":
      return isScalar(type.child);
    case "declared":
      return type.node.keyword === "enum";
    default:
      return false;
  }
}

export function isFloat(type: Type): boolean {
  return type.kind === "primitive" && (type.name.startsWith("f") || type.name === "comptime_float");
}

export function isAllocator(type: Type): boolean {
  return type.kind === "std" && type.std.family === "allocator";
}
