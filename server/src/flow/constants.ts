// Values that the source spells out: literals, field defaults and declaration literals such as `.empty`.
import { valueAt } from "../model/std";
import { integerOf, stringLength } from "../semantics/literals";
import { memberNamed } from "../semantics/scopes";
import { isAllocator, payloadOf } from "../semantics/types";
import type { DeclaredType, Environment, Meaning, Type } from "../semantics/types";
import type { Expression, Literal, Node, VariableDecl } from "../syntax/ast";
import { allocate } from "./allocators";
import { isArenaName } from "./allocators";
import { NO_MEMORY } from "./block";
import { NATURAL, ZERO, exactly } from "./ranges";
import type { Run } from "./run";
import type { State } from "./state";
import { emptyHandle } from "./std-allocations";
import { isStateful } from "./std-calls";
import { FALSE, NULL, TRUE, UNDEFINED, UNKNOWN, integer, struct } from "./values";
import type { Value } from "./values";

/** Defaults within defaults are followed this far. */
const MAX_NESTING = 5;

/** Where a constant is used. `key` tells apart the containers that one use makes. */
interface Use {
  readonly run: Run;
  readonly state: State;
  readonly node: Node;
  readonly key: string;
  readonly nesting: number;
}

export function literalValue(run: Run, literal: Literal, node: Node = literal): Value {
  switch (literal.type) {
    case "true":
      return TRUE;
    case "false":
      return FALSE;
    case "null":
      return NULL;
    case "undefined":
      return UNDEFINED;
    case "string": {
      const bytes = stringLength(literal);
      const length = integer(bytes === undefined ? { ...NATURAL, lo: 1 } : exactly(bytes));
      return { kind: "pointer", target: run.site(node, "constant"), extent: "whole", length };
    }
    default: {
      const number = integerOf(literal);
      return number === undefined ? UNKNOWN : integer(exactly(number));
    }
  }
}

/** `&.{}` owns nothing yet, but `realloc` can grow it. */
export function emptySlice(run: Run, state: State, node: Node, key = ""): Value {
  const target = run.site(node, "heap", key);
  allocate(run, state, target, { event: { node, name: "" }, needs: "free" }, NO_MEMORY);
  return { kind: "pointer", target, extent: "whole", length: integer(ZERO) };
}

export function isEmptySliceLiteral(node: Expression): boolean {
  return (
    node.kind === "unary" &&
    node.operator === "&" &&
    node.operand.kind === "struct-init" &&
    node.operand.fields.length === 0
  );
}

/** A name, member or enum literal that stands for something outside the frame. Undefined for a global's place. */
export function namedConstant(run: Run, state: State, node: Expression): Value | undefined {
  return constantNamed({ run, state, node, key: "", nesting: 0 }, node, run.resolver.root);
}

/** A struct or std value made by a literal, with the defaults of the fields that it leaves out. */
export function withDefaults(run: Run, state: State, node: Node, type: Type, fields: Map<string, Value>): Value {
  return completed({ run, state, node, key: "", nesting: 0 }, type, fields);
}

function completed(use: Use, type: Type, fields: Map<string, Value>): Value {
  const { run, state, node, key } = use;
  if (type.kind === "std" && isStateful(type.std.family) && fields.size === 0) {
    return emptyHandle({ run, state, event: { node, name: "" } }, undefined, key);
  }
  if (type.kind !== "declared") return struct(fields);
  if (type.node.keyword === "union") return struct(fields, [...fields.keys()][0]);
  for (const member of type.node.members) {
    if (member.kind !== "field" || !member.value || fields.has(member.name)) continue;
    const inner = { ...use, key: `${key}.${member.name}`, nesting: use.nesting + 1 };
    const value = constant(inner, member.value, type.environment);
    if (value !== UNKNOWN) fields.set(member.name, value);
  }
  return struct(fields);
}

function constant(use: Use, node: Expression, environment: Environment): Value {
  const { run, state } = use;
  if (use.nesting > MAX_NESTING) return UNKNOWN;
  if (isEmptySliceLiteral(node)) {
    const type = payloadOf(run.resolver.expectedType(node, environment));
    return type.kind === "pointer" && type.size === "slice" ? emptySlice(run, state, use.node, use.key) : UNKNOWN;
  }
  switch (node.kind) {
    case "literal":
      return literalValue(run, node, use.key === "" ? use.node : node);
    case "struct-init": {
      const fields = node.fields.map(({ name, value }): [string, Value] => {
        return [name, constant({ ...use, key: `${use.key}.${name}`, nesting: use.nesting + 1 }, value, environment)];
      });
      return completed(use, run.resolver.typeOf(node, environment), new Map(fields));
    }
    case "identifier":
    case "field-access":
    case "enum-literal":
      return constantNamed(use, node, environment) ?? UNKNOWN;
    default:
      return UNKNOWN;
  }
}

function constantNamed(use: Use, node: Expression, environment: Environment): Value | undefined {
  const { run } = use;
  const meaning = run.resolver.meaning(node, environment);
  if (meaning.kind !== "value") return UNKNOWN;
  if (meaning.integer !== undefined) return integer(exactly(meaning.integer));
  const { type, global } = meaning;
  if (typeof global === "string") {
    const identity = valueAt(global)?.allocatorIdentity;
    return identity === undefined ? UNKNOWN : { kind: "allocator", identity, isPool: false };
  }
  if (global) return constantDeclared(use, global, meaning);
  if (node.kind === "identifier") return undefined;
  const name = node.kind === "enum-literal" || node.kind === "field-access" ? node.name : "";
  if (type.kind === "std") return type.std.emptyValues?.includes(name) ? completed(use, type, new Map()) : UNKNOWN;
  const isTag =
    type.kind === "declared"
      ? type.node.keyword !== "struct" && !memberNamed(type.node, name)
      : node.kind === "enum-literal";
  // Where the type is out of sight, `.empty` and `.init` are far more often declarations than tags.
  return isTag && (type.kind === "declared" || (name !== "empty" && name !== "init")) ? { kind: "tag", name } : UNKNOWN;
}

function constantDeclared(
  use: Use,
  declaration: VariableDecl,
  { type }: Meaning & { kind: "value" },
): Value | undefined {
  const { value, isMutable } = declaration;
  if (isAllocator(type) && isGlobalArena(use.run, declaration)) use.run.variable(declaration, "global").isArena = true;
  if (isMutable || !value) return undefined;
  const isSpelledOut =
    value.kind === "literal" || (value.kind === "struct-init" && holdsState(type)) || value.kind === "enum-literal";
  if (!isSpelledOut) return undefined;
  const environment =
    type.kind === "declared" ? use.run.resolver.narrow(type.environment, declaration) : use.run.resolver.root;
  const result = constant({ ...use, nesting: use.nesting + 1 }, value, environment);
  return result === UNKNOWN ? undefined : result;
}

/** Whether the constant is a value to start from, such as a type's own `empty`, rather than a table to look things up in. */
function holdsState(type: Type): type is DeclaredType {
  return type.kind === "std" || (type.kind === "declared" && memberNamed(type.node, "deinit") !== undefined);
}

function isGlobalArena(run: Run, { name, value }: VariableDecl): boolean {
  const callee = value?.kind === "call" ? run.resolver.callee(value) : undefined;
  const family = callee?.kind === "std" ? callee.owner?.std.family : undefined;
  return isArenaName(name) || family === "arena" || family === "fixed-buffer";
}
