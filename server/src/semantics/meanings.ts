// The meaning of each kind of node, in terms of the meanings of its parts.
import type {
  Binary,
  Capture,
  Destructure,
  Expression,
  Identifier,
  Literal,
  Node,
  Unary,
  VariableDecl,
} from "../syntax/ast";
import { resultOfBuiltin } from "./builtins";
import { resultOfCall } from "./callees";
import { breaksOf } from "./jumps";
import { fold, integerOf } from "./literals";
import { fieldType, memberOf, meaningOfMember } from "./members";
import type { Resolver } from "./resolver";
import { declarationOf, isLocal } from "./scopes";
import * as types from "./types";
import { UNKNOWN, UNKNOWN_VALUE, valueOf } from "./types";
import type { Environment, Meaning, Type } from "./types";

const PRIMITIVE_NAME =
  /^(?:[iu]\d+|f\d+|[iu]size|c_\w+|bool|void|noreturn|type|anyerror|anyopaque|comptime_(?:int|float))$/;
const BOOLEAN_OPERATORS = new Set(["==", "!=", "<", ">", "<=", ">=", "and", "or"]);
const STRING: Type = { ...types.pointerTo(types.U8, "slice", true), isConst: true };
const NUMBER = types.primitive("comptime_int");

export function computeMeaning(resolver: Resolver, node: Node, environment: Environment): Meaning {
  const typeOf = (part: Node): Type => resolver.typeOf(part, environment);
  const asType = (part: Expression | undefined): Type => resolver.asType(part, environment);
  switch (node.kind) {
    case "identifier":
      return meaningOfName(resolver, node, environment);
    case "literal":
      return meaningOfLiteral(node);
    case "variable":
      return meaningOfVariable(resolver, node, environment);
    case "parameter":
      for (let scope: Environment | undefined = environment; scope; scope = scope.outer) {
        const bound = scope.bindings.get(node);
        if (bound) return bound;
      }
      return types.isPrimitive(asType(node.type), "type") ? UNKNOWN_VALUE : valueOf(asType(node.type));
    case "field":
      return valueOf(asType(node.type));
    case "capture":
      return valueOf(typeOfCapture(resolver, node, environment));
    case "function":
      return { kind: "function", declaration: node, environment };
    case "field-access":
      return memberOf(resolver, resolver.meaning(node.object, environment), node.name);
    case "enum-literal": {
      const type = types.payloadOf(resolver.expectedType(node, environment));
      const member = memberOf(resolver, { kind: "type", type }, node.name);
      return member === UNKNOWN_VALUE ? valueOf(type) : member;
    }
    case "call":
      return resultOfCall(resolver, node, environment);
    case "builtin":
      return resultOfBuiltin(resolver, node, environment);
    case "index": {
      const object = typeOf(node.object);
      if (types.behindPointer(object).kind !== "declared") return valueOf(types.elementOf(object));
      return valueOf(fieldType(resolver, object, String(integerIn(resolver.meaning(node.index, environment)))));
    }
    case "slice":
      return valueOf(types.pointerTo(types.elementOf(typeOf(node.object)), "slice", node.sentinel !== undefined));
    case "unary":
      return meaningOfUnary(resolver, node, environment);
    case "binary":
      return meaningOfBinary(resolver, node, environment);
    case "catch":
      return valueOf(types.withoutError(typeOf(node.operand)));
    case "struct-init":
    case "array-init": {
      const type = node.type ? asType(node.type) : types.payloadOf(resolver.expectedType(node, environment));
      const isCountedHere = node.kind === "array-init" && type.kind === "array" && type.length === undefined;
      return valueOf(isCountedHere ? { ...type, length: node.elements.length } : type);
    }
    case "if":
      return meaningOfBranches(resolver, node.otherwise ? [node.body, node.otherwise] : [], environment);
    case "switch":
      return meaningOfBranches(resolver, [...node.cases.map(({ body }) => body), ...breaksOf(node)], environment);
    case "block":
      return meaningOfBranches(resolver, breaksOf(node), environment);
    case "for":
    case "while":
      return meaningOfBranches(resolver, [...breaksOf(node), ...(node.otherwise ? [node.otherwise] : [])], environment);
    case "container":
      return meaningOfMember(resolver, node, environment);
    case "pointer-type": {
      const { size, isConst, sentinel, alignment } = node;
      const [hasSentinel, isAligned] = [sentinel !== undefined, alignment !== undefined];
      return asMeaning({ kind: "pointer", size, isConst, hasSentinel, isAligned, child: asType(node.child) });
    }
    case "array-type": {
      const length = integerIn(resolver.meaning(node.length, environment));
      return asMeaning({ kind: "array", child: asType(node.child), length, hasSentinel: node.sentinel !== undefined });
    }
    case "error-union-type":
      return asMeaning({ kind: "error-union", child: asType(node.payload) });
    case "error-set":
      return asMeaning(node.names.join() === "OutOfMemory" ? types.MEMORY_ERROR : types.ERROR);
    case "error-value":
      return valueOf(types.ERROR);
    default:
      return UNKNOWN_VALUE;
  }
}

function asMeaning(type: Type): Meaning {
  return { kind: "type", type };
}

function integerIn(meaning: Meaning): number | undefined {
  return meaning.kind === "value" ? meaning.integer : undefined;
}

function meaningOfName(resolver: Resolver, node: Identifier, environment: Environment): Meaning {
  const declaration = declarationOf(node);
  if (!declaration) return PRIMITIVE_NAME.test(node.name) ? asMeaning(types.primitive(node.name)) : UNKNOWN_VALUE;
  const visible = resolver.narrow(environment, declaration);
  return declaration.kind === "parameter" || declaration.kind === "capture" || isLocal(declaration)
    ? resolver.meaning(declaration, visible)
    : meaningOfMember(resolver, declaration, visible);
}

function meaningOfLiteral(node: Literal): Meaning {
  switch (node.type) {
    case "integer":
    case "character":
    case "float":
      return { kind: "value", type: NUMBER, integer: integerOf(node) };
    case "string":
      return valueOf(STRING);
    case "true":
    case "false":
      return valueOf(types.BOOL);
    default:
      return UNKNOWN_VALUE;
  }
}

function meaningOfVariable(resolver: Resolver, node: VariableDecl, environment: Environment): Meaning {
  const declared = resolver.asType(node.type, environment);
  const global = isLocal(node) ? undefined : node;
  // A value that is written with its type need not be looked at, unless it may be a type or a constant.
  const needsValue = !node.type || (declared.kind === "primitive" && !node.isMutable);
  const initial = node.value && needsValue ? resolver.meaning(node.value, environment) : UNKNOWN_VALUE;
  if (initial.kind !== "value") return node.isMutable ? UNKNOWN_VALUE : initial;
  const inferred =
    node.parent?.kind === "destructure" ? typeOfPart(resolver, node.parent, node, environment) : initial.type;
  const type = node.type ? declared : inferred;
  if (node.isMutable) return { kind: "value", type, global };
  return { kind: "value", type, global: global && (initial.global ?? global), integer: initial.integer };
}

function typeOfPart(resolver: Resolver, whole: Destructure, target: Expression, environment: Environment): Type {
  const type = resolver.typeOf(whole.value, environment);
  return type.kind === "array" ? type.child : fieldType(resolver, type, String(whole.targets.indexOf(target)));
}

function meaningOfUnary(resolver: Resolver, node: Unary, environment: Environment): Meaning {
  const operand = resolver.meaning(node.operand, environment);
  const type = operand.kind === "value" ? operand.type : UNKNOWN;
  switch (node.operator) {
    case "?":
      return asMeaning({ kind: "optional", child: operand.kind === "type" ? operand.type : UNKNOWN });
    case "&":
      return valueOf(types.pointerTo(type));
    case ".*":
      return valueOf(type.kind === "pointer" ? type.child : UNKNOWN);
    case ".?":
      return valueOf(types.withoutOptional(type));
    case "try":
      return valueOf(types.withoutError(type));
    case "!":
      return valueOf(types.BOOL);
    case "-":
    case "-%":
    case "~":
      return valueOf(type);
    default:
      return operand;
  }
}

function meaningOfBinary(resolver: Resolver, node: Binary, environment: Environment): Meaning {
  if (BOOLEAN_OPERATORS.has(node.operator)) return valueOf(types.BOOL);
  if (node.operator === "||") return asMeaning(types.ERROR);
  const left = resolver.meaning(node.left, environment);
  const right = resolver.meaning(node.right, environment);
  if (left.kind !== "value" || right.kind !== "value") return UNKNOWN_VALUE;
  if (node.operator === "orelse") return valueOf(left.type === UNKNOWN ? right.type : types.withoutOptional(left.type));
  if (node.operator === "**" && left.type.kind === "array") return valueOf({ ...left.type, length: undefined });
  if (node.operator === "++" || node.operator === "**") return UNKNOWN_VALUE;
  const isConstant = left.integer !== undefined && right.integer !== undefined;
  const integer = isConstant ? fold(node.operator, left.integer, right.integer) : undefined;
  return { kind: "value", type: left.type === NUMBER ? right.type : left.type, integer };
}

/** Branches of a value agree on its type. A choice between types or functions is made at comptime, out of our sight. */
function meaningOfBranches(resolver: Resolver, branches: readonly Expression[], environment: Environment): Meaning {
  let isOptional = false;
  let found: Type = UNKNOWN;
  let asSlice: Type | undefined;
  for (const branch of branches) {
    if (branch.kind === "literal" && branch.type === "null") isOptional = true;
    if (found !== UNKNOWN && found !== STRING && found !== types.ERROR) continue;
    const meaning = resolver.meaning(branch, environment);
    if (meaning.kind !== "value") return branches.length === 1 ? meaning : UNKNOWN_VALUE;
    const { type } = meaning;
    // Pointers to arrays of different lengths meet in a slice.
    const isArray =
      type.kind === "pointer" && type.size === "one" && type.child.kind === "array" && branches.length > 1;
    if (isArray) asSlice = types.pointerTo(types.elementOf(type), "slice");
    else if (type !== UNKNOWN && !types.isPrimitive(type, "noreturn")) found = type;
  }
  if (found === UNKNOWN && asSlice) found = asSlice;
  if (found === types.ERROR) return UNKNOWN_VALUE;
  return valueOf(isOptional && found.kind !== "optional" ? { kind: "optional", child: found } : found);
}

function typeOfCapture(resolver: Resolver, node: Capture, environment: Environment): Type {
  const captured = typeCaptured(resolver, node, environment);
  return node.byPointer ? types.pointerTo(captured) : captured;
}

function typeCaptured(resolver: Resolver, node: Capture, environment: Environment): Type {
  const owner = node.parent;
  switch (owner?.kind) {
    case "if":
    case "while": {
      if (node === owner.errorCapture) return types.ERROR;
      const type = resolver.typeOf(owner.condition, environment);
      return type.kind === "error-union" ? type.child : types.withoutOptional(type);
    }
    case "for": {
      const input = owner.inputs[owner.captures.indexOf(node)];
      if (!input) return UNKNOWN;
      return input.kind === "range" ? types.USIZE : types.elementOf(resolver.typeOf(input, environment));
    }
    case "case": {
      const [tag] = owner.values;
      if (owner.parent?.kind !== "switch" || node !== owner.captures[0]) return UNKNOWN;
      const subject = resolver.typeOf(owner.parent.subject, environment);
      if (subject.kind !== "declared" || subject.node.keyword !== "union") return subject;
      if (
        (tag?.kind === "enum-literal" || tag?.kind === "field-access") &&
        !(owner.isInline && owner.values.length > 1)
      ) {
        return fieldType(resolver, subject, tag.name);
      }
      return owner.isInline ? UNKNOWN : subject;
    }
    default:
      return types.ERROR;
  }
}
