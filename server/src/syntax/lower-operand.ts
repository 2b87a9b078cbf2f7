// What binds tighter than any operator: type prefixes, primaries and their suffixes.

import type { Expression, FieldInit, Literal } from "./ast";
import { lowerControlFlow, startsControlFlow } from "./lower-control-flow";
import { lowerContainer, lowerFunctionType } from "./lower-declaration";
import { lowerExpression, lowerParenthesized, lowerPrefixed, startsExpression, unary } from "./lower-expression";
import type { TreeReader } from "./tree-reader";

/** Zig's `TypeExpr`, which every operand is. */
export function lowerTypeExpression(reader: TreeReader): Expression {
  reader.descend();
  return reader.ascend(lowerTypePrefix(reader));
}

/** A type expression, with the braces that may follow it. */
export function lowerOperand(reader: TreeReader): Expression {
  const operand = lowerTypePrefix(reader);
  return reader.at("initializer_list") ? lowerInitializer(reader, operand.start, operand) : operand;
}

function lowerInitializer(reader: TreeReader, start: number, type: Expression | undefined): Expression {
  reader.enter("initializer_list");
  reader.expect("{");
  if (reader.at("}") || (reader.at(".") && reader.peek(2) === "=")) {
    const fields = reader.list("}", lowerFieldInit);
    reader.leave();
    return { kind: "struct-init", start, end: reader.end, parent: undefined, type, fields };
  }
  const elements = reader.list("}", lowerExpression);
  reader.leave();
  return { kind: "array-init", start, end: reader.end, parent: undefined, type, elements };
}

function lowerTypePrefix(reader: TreeReader): Expression {
  const start = reader.start;
  switch (reader.kind) {
    case "?":
      return lowerPrefixed(reader, lowerTypeExpression);
    case "*":
      reader.skip();
      return lowerPointer(reader, start, "one", undefined);
    case "[":
      return lowerBracketType(reader);
  }
  const errors = lowerSuffixes(reader, lowerPrimary(reader));
  if (!reader.accept("!")) return errors;
  const payload = lowerTypeExpression(reader);
  return { kind: "error-union-type", start, end: reader.end, parent: undefined, errors, payload };
}

function lowerBracketType(reader: TreeReader): Expression {
  const start = reader.start;
  reader.expect("[");
  const isMany = reader.accept("*");
  if (isMany) reader.accept("c");
  const length = !isMany && startsExpression(reader) ? lowerExpression(reader) : undefined;
  const sentinel = reader.accept(":") ? lowerExpression(reader) : undefined;
  reader.expect("]");
  if (length === undefined) return lowerPointer(reader, start, isMany ? "many" : "slice", sentinel);
  const child = lowerTypeExpression(reader);
  return { kind: "array-type", start, end: reader.end, parent: undefined, length, sentinel, child };
}

function lowerPointer(
  reader: TreeReader,
  start: number,
  size: "one" | "many" | "slice",
  sentinel: Expression | undefined,
): Expression {
  let isConst = false;
  let alignment: Expression | undefined;
  for (;;) {
    if (reader.accept("const")) {
      isConst = true;
    } else if (reader.accept("align")) {
      reader.expect("(");
      alignment = lowerExpression(reader);
      while (reader.accept(":")) lowerExpression(reader);
      reader.expect(")");
    } else if (!reader.accept("volatile") && !reader.accept("allowzero") && !reader.accept("address_space")) {
      break;
    }
  }
  const child = lowerTypeExpression(reader);
  return { kind: "pointer-type", start, end: reader.end, parent: undefined, size, isConst, sentinel, alignment, child };
}

function lowerSuffixes(reader: TreeReader, primary: Expression): Expression {
  const start = primary.start;
  let object = primary;
  for (;;) {
    const suffix = reader.kind;
    if (reader.accept(".")) {
      const name = reader.name();
      object = { kind: "field-access", start, end: reader.end, parent: undefined, object, name };
    } else if (reader.accept("(")) {
      const args = reader.list(")", lowerExpression);
      object = { kind: "call", start, end: reader.end, parent: undefined, callee: object, args };
    } else if (reader.accept("[")) {
      object = lowerSubscript(reader, object);
    } else if (suffix === ".*" || suffix === ".?") {
      reader.skip();
      object = unary(suffix, object, start, reader.end);
    } else {
      return object;
    }
  }
}

function lowerSubscript(reader: TreeReader, object: Expression): Expression {
  const start = object.start;
  const from = lowerExpression(reader);
  if (reader.accept("]")) return { kind: "index", start, end: reader.end, parent: undefined, object, index: from };
  reader.expect("..");
  const to = startsExpression(reader) ? lowerExpression(reader) : undefined;
  const sentinel = reader.accept(":") ? lowerExpression(reader) : undefined;
  reader.expect("]");
  return { kind: "slice", start, end: reader.end, parent: undefined, object, from, to, sentinel };
}

function lowerPrimary(reader: TreeReader): Expression {
  if (startsControlFlow(reader) !== undefined) return lowerControlFlow(reader, lowerTypeExpression);
  const start = reader.start;
  switch (reader.kind) {
    case "identifier":
      return lowerIdentifier(reader);
    case "integer":
    case "float":
    case "string":
    case "character":
    case "unreachable":
      return literal(reader.kind, start, reader.text());
    case ".":
      return lowerAfterDot(reader);
    case "builtin_identifier":
      return lowerBuiltinCall(reader);
    case "(":
      return unary("()", lowerParenthesized(reader), start, reader.end);
    case "error":
    case "error_set_declaration":
      return lowerError(reader);
    case "struct_declaration":
    case "enum_declaration":
    case "union_declaration":
    case "opaque_declaration":
      return lowerContainer(reader);
    case "fn":
      return lowerFunctionType(reader);
    case "comptime":
      return lowerPrefixed(reader, lowerTypeExpression);
    case "anyframe":
      return lowerAnyframe(reader);
    default:
      return reader.fail();
  }
}

function lowerIdentifier(reader: TreeReader): Expression {
  const start = reader.start;
  const name = reader.name();
  const isValue = name === "null" || name === "undefined" || name === "true" || name === "false";
  const isQuoted = reader.end - start > name.length;
  if (isValue && !isQuoted) return literal(name, start, name);
  return { kind: "identifier", start, end: reader.end, parent: undefined, name };
}

function literal(type: Literal["type"], start: number, text: string): Literal {
  return { kind: "literal", start, end: start + text.length, parent: undefined, type, text };
}

function lowerAfterDot(reader: TreeReader): Expression {
  const start = reader.start;
  reader.expect(".");
  if (reader.at("initializer_list")) return lowerInitializer(reader, start, undefined);
  const name = reader.name();
  return { kind: "enum-literal", start, end: reader.end, parent: undefined, name };
}

function lowerFieldInit(reader: TreeReader): FieldInit {
  const start = reader.start;
  reader.expect(".");
  const name = reader.name();
  reader.expect("=");
  const value = lowerExpression(reader);
  return { kind: "field-init", start, end: reader.end, parent: undefined, name, value };
}

function lowerBuiltinCall(reader: TreeReader): Expression {
  const start = reader.start;
  const name = reader.text();
  reader.enter("arguments");
  reader.expect("(");
  const args = reader.list(")", lowerExpression);
  reader.leave();
  return { kind: "builtin", start, end: reader.end, parent: undefined, name, args };
}

function lowerError(reader: TreeReader): Expression {
  const start = reader.start;
  if (reader.accept("error")) {
    reader.expect(".");
    const name = reader.name();
    return { kind: "error-value", start, end: reader.end, parent: undefined, name };
  }
  reader.enter("error_set_declaration");
  reader.expect("error");
  reader.expect("{");
  const names = reader.list("}", () => reader.name());
  reader.leave();
  return { kind: "error-set", start, end: reader.end, parent: undefined, names };
}

function lowerAnyframe(reader: TreeReader): Expression {
  const start = reader.start;
  reader.expect("anyframe");
  const children = reader.accept("->") ? [lowerTypeExpression(reader)] : [];
  return { kind: "opaque", start, end: reader.end, parent: undefined, form: "anyframe", children };
}
