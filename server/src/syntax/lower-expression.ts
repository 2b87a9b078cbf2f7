// Operators, by Zig's own precedence. The flat tree gives them as one chain of operands and tokens.

import type { Expression, Jump, UnaryOperator } from "./ast";
import { lowerBlock, lowerCapture, lowerControlFlow, lowerDestructure, startsControlFlow } from "./lower-control-flow";
import { lowerOperand } from "./lower-operand";
import type { TreeReader } from "./tree-reader";

export function lowerExpression(reader: TreeReader): Expression {
  return lowerOperators(reader, 0);
}

/** An expression, or an assignment to it. */
export function lowerAssignment(reader: TreeReader): Expression {
  const target = lowerExpression(reader);
  return reader.at(",") ? lowerDestructure(reader, target) : finishAssignment(reader, target);
}

/** For where a comma ends the expression, and so starts no destructuring. */
export function lowerSingleAssignment(reader: TreeReader): Expression {
  return finishAssignment(reader, lowerExpression(reader));
}

export function lowerParenthesized(reader: TreeReader, lower = lowerExpression): Expression {
  reader.expect("(");
  const expression = lower(reader);
  reader.expect(")");
  return expression;
}

/** Reads the operator at the reader, and then its operand. */
export function lowerPrefixed(reader: TreeReader, lower: (reader: TreeReader) => Expression): Expression {
  const start = reader.start;
  const operator = reader.kind as UnaryOperator;
  reader.skip();
  const operand = lower(reader);
  return unary(operator, operand, start, operand.end);
}

export function unary(operator: UnaryOperator, operand: Expression, start: number, end: number): Expression {
  return { kind: "unary", start, end, parent: undefined, operator, operand };
}

/** Whether an operand that may be left out is there. */
export function startsExpression(reader: TreeReader): boolean {
  return !AFTER_EXPRESSION.has(reader.kind) && (!PRECEDENCE.has(reader.kind) || ALSO_PREFIX.has(reader.kind));
}

const COMPARISON = 3;

const PRECEDENCE = new Map(
  [
    ["or"],
    ["and"],
    ["==", "!=", "<", ">", "<=", ">="],
    ["&", "^", "|", "orelse", "catch"],
    ["<<", ">>", "<<|"],
    ["+", "-", "++", "+%", "-%", "+|", "-|"],
    ["*", "/", "%", "**", "*%", "*|", "||"],
  ].flatMap((operators, level) => operators.map((operator) => [operator, level + 1] as const)),
);

const ASSIGNMENTS = new Set("= *= *%= *|= /= %= += +%= +|= -= -%= -|= <<= <<|= >>= &= ^= |=".split(" "));
const AFTER_EXPRESSION = new Set(["", ";", ",", ")", "]", "}", ":", "else", "=>", "..", "..."]);
const ALSO_PREFIX = new Set(["-", "-%", "&", "*", "**"]);

function finishAssignment(reader: TreeReader, target: Expression): Expression {
  const operator = reader.kind;
  if (!ASSIGNMENTS.has(operator)) return target;
  reader.skip();
  const value = lowerExpression(reader);
  return { kind: "assign", start: target.start, end: value.end, parent: undefined, operator, target, value };
}

function lowerOperators(reader: TreeReader, above: number): Expression {
  let left = lowerPrefix(reader);
  let previous = 0;
  for (;;) {
    const operator = reader.kind;
    const precedence = PRECEDENCE.get(operator) ?? 0;
    if (precedence <= above) return left;
    if (precedence === COMPARISON && previous === COMPARISON) reader.fail();
    previous = precedence;
    reader.skip();
    const capture = operator === "catch" ? lowerCapture(reader) : undefined;
    reader.descend();
    const right = reader.ascend(lowerOperators(reader, precedence));
    const start = left.start;
    left =
      operator === "catch"
        ? { kind: "catch", start, end: right.end, parent: undefined, operand: left, capture, handler: right }
        : { kind: "binary", start, end: right.end, parent: undefined, operator, left, right };
  }
}

function lowerPrefix(reader: TreeReader): Expression {
  reader.descend();
  return reader.ascend(lowerPrefixOrPrimary(reader));
}

function lowerPrefixOrPrimary(reader: TreeReader): Expression {
  switch (reader.kind) {
    case "try":
    case "&":
    case "!":
    case "-":
    case "-%":
    case "~":
      return lowerPrefixed(reader, lowerPrefix);
    case "comptime":
    case "nosuspend":
    case "resume":
      return lowerPrefixed(reader, lowerExpression);
    case "return":
    case "break":
    case "continue":
      return lowerJump(reader, reader.kind);
    case "block":
      return lowerBlock(reader, reader.start, undefined);
    case "async":
    case "await":
      return lowerAsync(reader);
    case "asm_expression":
      return lowerAsm(reader);
  }
  const form = startsControlFlow(reader);
  return form === "if" || form === "loop" ? lowerControlFlow(reader, lowerExpression) : lowerOperand(reader);
}

function lowerJump(reader: TreeReader, keyword: Jump["keyword"]): Jump {
  const start = reader.start;
  reader.skip();
  const label = keyword !== "return" && reader.accept(":") ? reader.name() : undefined;
  const value = startsExpression(reader) ? lowerExpression(reader) : undefined;
  return { kind: "jump", start, end: reader.end, parent: undefined, keyword, label, value };
}

function lowerAsync(reader: TreeReader): Expression {
  const start = reader.start;
  reader.skip();
  const children = [lowerPrefix(reader)];
  return { kind: "opaque", start, end: reader.end, parent: undefined, form: "async", children };
}

function lowerAsm(reader: TreeReader): Expression {
  const start = reader.start;
  reader.enter("asm_expression");
  reader.expect("asm");
  reader.accept("volatile");
  reader.expect("(");
  const children = [lowerExpression(reader)];
  while (!reader.accept(")")) {
    if (reader.accept(":") || reader.accept(",")) continue;
    reader.enter(reader.at("asm_output_item") ? "asm_output_item" : "asm_input_item");
    while (!reader.accept("(")) reader.skip();
    reader.accept("->");
    children.push(lowerExpression(reader));
    reader.expect(")");
    reader.leave();
  }
  reader.leave();
  return { kind: "opaque", start, end: reader.end, parent: undefined, form: "asm", children };
}
