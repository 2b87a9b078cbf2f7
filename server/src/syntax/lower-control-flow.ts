// Blocks, statements, branches and loops.

import type { Block, Capture, Expression, For, If, Range, Switch, SwitchCase, While } from "./ast";
import { lowerVariable } from "./lower-declaration";
import {
  lowerAssignment,
  lowerExpression,
  lowerParenthesized,
  lowerPrefixed,
  lowerSingleAssignment,
  startsExpression,
} from "./lower-expression";
import { type TreeReader, trimmed } from "./tree-reader";

/** What starts at the reader, behind any label. */
export function startsControlFlow(reader: TreeReader): "if" | "loop" | "switch" | "block" | undefined {
  const isLabelled = reader.kind === "identifier" && reader.peek(1) === ":";
  switch (isLabelled ? reader.peek(2) : reader.kind) {
    case "if":
      return isLabelled ? undefined : "if";
    case "inline":
    case "for":
    case "while":
      return "loop";
    case "switch":
      return "switch";
    case "block":
      return isLabelled ? "block" : undefined;
    default:
      return undefined;
  }
}

/** `lowerArm` reads the arms, which are statements, expressions or types according to where the whole stands. */
export function lowerControlFlow(reader: TreeReader, lowerArm: Lower): Expression {
  const start = reader.start;
  const label = reader.at("identifier") ? reader.name() : undefined;
  if (label !== undefined) reader.expect(":");
  if (reader.at("block")) return lowerBlock(reader, start, label);
  if (reader.accept("if")) return lowerIf(reader, start, lowerArm);
  if (reader.accept("switch")) return lowerSwitch(reader, start, label);
  const head = { start, label, isInline: reader.accept("inline") };
  return reader.at("for") ? lowerFor(reader, head, lowerArm) : lowerWhile(reader, head, lowerArm);
}

export function lowerBlock(reader: TreeReader, start: number, label: string | undefined): Block {
  reader.enter("block");
  reader.expect("{");
  const statements: Expression[] = [];
  while (!reader.accept("}")) statements.push(lowerStatement(reader));
  reader.leave();
  return { kind: "block", start, end: reader.end, parent: undefined, label, statements: trimmed(statements) };
}

export function lowerCapture(reader: TreeReader): Capture | undefined {
  return reader.at("payload") ? lowerCaptures(reader)[0] : undefined;
}

export function lowerDestructure(reader: TreeReader, first: Expression): Expression {
  const targets = [first];
  while (reader.accept(",")) {
    targets.push(startsVariable(reader.kind) ? lowerVariable(reader) : lowerExpression(reader));
  }
  reader.expect("=");
  const value = lowerExpression(reader);
  return { kind: "destructure", start: first.start, end: value.end, parent: undefined, targets, value };
}

type Lower = (reader: TreeReader) => Expression;

interface LoopHead {
  readonly start: number;
  readonly label: string | undefined;
  readonly isInline: boolean;
}

interface Arms {
  readonly body: Expression;
  readonly errorCapture: Capture | undefined;
  readonly otherwise: Expression | undefined;
  readonly end: number;
}

function lowerStatement(reader: TreeReader): Expression {
  reader.descend();
  return reader.ascend(lowerStatementByKeyword(reader));
}

function lowerStatementByKeyword(reader: TreeReader): Expression {
  const { kind, start } = reader;
  if (startsVariable(kind) || (kind === "comptime" && startsVariable(reader.peek(1)))) {
    return lowerLocalVariable(reader);
  }
  if (kind === "defer" || kind === "errdefer") {
    reader.skip();
    const capture = lowerCapture(reader);
    const body = lowerBlockOrSimpleStatement(reader);
    return { kind: "defer", start, end: body.end, parent: undefined, keyword: kind, capture, body };
  }
  if (kind === "comptime" || kind === "nosuspend" || kind === "suspend") {
    return lowerPrefixed(reader, lowerBlockOrSimpleStatement);
  }
  if (startsControlFlow(reader) !== undefined) return lowerControlFlow(reader, lowerStatement);
  return lowerBlockOrSimpleStatement(reader);
}

function startsVariable(kind: string): boolean {
  return kind === "const" || kind === "var";
}

function lowerLocalVariable(reader: TreeReader): Expression {
  const variable = lowerVariable(reader, true);
  const statement = variable.value === undefined ? lowerDestructure(reader, variable) : variable;
  reader.expect(";");
  return statement;
}

function startsBlock(reader: TreeReader): boolean {
  return reader.at("block") || startsControlFlow(reader) === "block";
}

function lowerBlockOrSimpleStatement(reader: TreeReader): Expression {
  if (startsBlock(reader)) return lowerControlFlow(reader, lowerStatement);
  const statement = lowerAssignment(reader);
  reader.expect(";");
  return statement;
}

function lowerArms(reader: TreeReader, lowerArm: Lower): Arms {
  let body: Expression;
  if (lowerArm !== lowerStatement) {
    body = lowerArm(reader);
  } else if (startsBlock(reader)) {
    body = lowerControlFlow(reader, lowerStatement);
  } else {
    // A statement's first arm has its `;` only if there is no second.
    body = lowerAssignment(reader);
    if (reader.accept(";")) return { body, errorCapture: undefined, otherwise: undefined, end: body.end };
    if (!reader.at("else")) reader.fail();
  }
  if (!reader.accept("else")) return { body, errorCapture: undefined, otherwise: undefined, end: body.end };
  const errorCapture = lowerCapture(reader);
  const otherwise = lowerArm(reader);
  return { body, errorCapture, otherwise, end: otherwise.end };
}

function lowerIf(reader: TreeReader, start: number, lowerArm: Lower): If {
  const condition = lowerParenthesized(reader);
  const capture = lowerCapture(reader);
  const { body, errorCapture, otherwise, end } = lowerArms(reader, lowerArm);
  return { kind: "if", start, end, parent: undefined, condition, capture, body, errorCapture, otherwise };
}

function lowerWhile(reader: TreeReader, { start, label, isInline }: LoopHead, lowerArm: Lower): While {
  reader.expect("while");
  const condition = lowerParenthesized(reader);
  const capture = lowerCapture(reader);
  const step = reader.accept(":") ? lowerParenthesized(reader, lowerAssignment) : undefined;
  const { body, errorCapture, otherwise, end } = lowerArms(reader, lowerArm);
  const parent = undefined;
  return {
    kind: "while",
    start,
    end,
    parent,
    label,
    isInline,
    condition,
    capture,
    step,
    body,
    errorCapture,
    otherwise,
  };
}

function lowerFor(reader: TreeReader, { start, label, isInline }: LoopHead, lowerArm: Lower): For {
  reader.expect("for");
  reader.expect("(");
  const inputs = reader.list(")", () => lowerValueOrRange(reader, ".."));
  const captures = lowerCaptures(reader);
  const { body, errorCapture, otherwise, end } = lowerArms(reader, lowerArm);
  if (inputs.length === 0 || errorCapture !== undefined) reader.fail();
  return { kind: "for", start, end, parent: undefined, label, isInline, inputs, captures, body, otherwise };
}

function lowerSwitch(reader: TreeReader, start: number, label: string | undefined): Switch {
  const subject = lowerParenthesized(reader);
  reader.expect("{");
  const cases = reader.list("}", lowerCase);
  return { kind: "switch", start, end: reader.end, parent: undefined, label, subject, cases };
}

function lowerCase(reader: TreeReader): SwitchCase {
  const start = reader.start;
  reader.enter("switch_case");
  const isInline = reader.accept("inline");
  const isElse = reader.accept("else");
  const values = reader.list("=>", () => lowerValueOrRange(reader, "..."));
  if (isElse !== (values.length === 0)) reader.fail();
  const captures = reader.at("payload") ? lowerCaptures(reader) : [];
  const body = lowerSingleAssignment(reader);
  reader.leave();
  return { kind: "case", start, end: reader.end, parent: undefined, isInline, values, captures, body };
}

function lowerValueOrRange(reader: TreeReader, dots: string): Expression | Range {
  const from = lowerExpression(reader);
  if (!reader.accept(dots)) return from;
  const to = startsExpression(reader) ? lowerExpression(reader) : undefined;
  return { kind: "range", start: from.start, end: reader.end, parent: undefined, from, to };
}

function lowerCaptures(reader: TreeReader): Capture[] {
  reader.enter("payload");
  reader.expect("|");
  const captures = reader.list("|", lowerCapturedName);
  reader.leave();
  return captures;
}

function lowerCapturedName(reader: TreeReader): Capture {
  const start = reader.start;
  const byPointer = reader.accept("*");
  const name = reader.name();
  return { kind: "capture", start, end: reader.end, parent: undefined, name, byPointer };
}
