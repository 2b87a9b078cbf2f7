// A list's writer failed with `OutOfMemory`, and `std.Io.Writer` fails with `WriteFailed`. Callers keep the old error.
import { INDENT, indentAt, newlineOf } from "../edits/layout";
import { freshName, spellStd } from "../edits/names";
import { insertAfter, renameMember, replaceNode, replaceSpan } from "../edits/spans";
import { fieldNamed, isWithin } from "../semantics/scopes";
import { behindPointer, type Type } from "../semantics/types";
import type { Call, Expression, FieldAccess, FunctionDecl, Node, Parameter } from "../syntax/ast";
import { enclosingFunction, fileOf, textOf, walk } from "../syntax/walk";
import type { Attempt } from "./attempt";
import type { Program } from "./program";
import { useAt } from "./uses";

/** How a call that is given the writer can fail. */
type Failure = "never" | "only-writing" | "also-otherwise";

const KEPT_WRITER = "this writer is now a `*std.Io.Writer`, which fails with `WriteFailed` in place of `OutOfMemory`";

const RENAMED = new Map([
  ["writeByteNTimes", "splatByteAll"],
  ["writeBytesNTimes", "splatBytesAll"],
]);

/** Parents in which `a catch b` needs no parentheses. */
const LOOSE_POSITIONS = new Set([
  "block",
  "variable",
  "assign",
  "destructure",
  "field-init",
  "call",
  "jump",
  "if",
  "while",
  "for",
  "case",
]);

/** Adapts the code that gets `writer`, which is now a `*std.Io.Writer`. */
export function adaptWriterUse(attempt: Attempt, writer: Expression, extraIndent = ""): void {
  const visited = new Set<Node>();
  const call = callUsing(writer);
  if (call) restoreError(attempt, call, adaptCall(attempt, call, writer, visited), extraIndent);
  else adaptKeeper(attempt, writer, visited);
  // What `adaptKeeper` visited are the methods that write through a field, which this function may call later.
  const body = enclosingFunction(writer)?.body;
  for (const method of visited) {
    const calls = method.kind === "function" ? attempt.program.callsOf(method) : [];
    for (const later of calls) if (body && isWithin(later, body)) restoreError(attempt, later, "also-otherwise");
  }
}

/** `std.ArrayList(u8).Writer`, be it behind an alias, becomes `*std.Io.Writer`. */
export function respellWriterType(attempt: Attempt, type: Expression | undefined): void {
  const { program, draft } = attempt;
  const alias = type && program.declarationOf(type);
  if (alias?.kind === "variable") return respellWriterType(attempt, alias.value);
  if (!type || useAt(program, type)?.kind !== "writer-type") return;
  const pointer = type.parent?.kind === "field-access" ? "" : "*";
  draft.add(type, replaceNode(type, pointer + spellStd(program.resolver, type, "Io.Writer")));
}

/** Follows a writer into the field that keeps it. Where it goes anywhere else, a person must look. */
function adaptKeeper(attempt: Attempt, writer: Expression, visited: Set<Node>): void {
  const { program, draft } = attempt;
  const { parent } = writer;
  if (parent?.kind === "builtin" && parent.name === "@TypeOf") return;
  const type = parent?.kind === "field-init" && parent.parent ? program.typeOf(parent.parent) : undefined;
  const field =
    type?.kind === "declared" && parent?.kind === "field-init" ? fieldNamed(type.node, parent.name) : undefined;
  if (!field) return draft.note("needsPerson", writer, KEPT_WRITER);
  if (visited.has(field)) return;
  visited.add(field);
  respellWriterType(attempt, field.type);
  const methods = new Set<FunctionDecl>();
  for (const use of program.referencesTo(field)) {
    const [call, method] = [callUsing(use), enclosingFunction(use)];
    if (!call) draft.note("needsPerson", use, KEPT_WRITER);
    if (!call || !method) continue;
    const failure = adaptCall(attempt, call, use, visited);
    if (passesWriteFailed(program, method)) methods.add(method);
    else restoreError(attempt, call, failure);
  }
  for (const method of methods) {
    visited.add(method);
    for (const call of program.callsOf(method)) {
      const caller = enclosingFunction(call);
      if (!caller || caller.parent !== field.parent) continue;
      if (passesWriteFailed(program, caller)) methods.add(caller);
      else restoreError(attempt, call, "also-otherwise");
    }
  }
}

function passesWriteFailed(program: Program, { returnType }: FunctionDecl): boolean {
  return (
    returnType?.kind === "error-union-type" && (!returnType.errors || admitsWriteFailed(program, returnType.errors))
  );
}

export function callUsing(writer: Expression): Call | undefined {
  const { parent } = writer;
  if (parent?.kind === "call") return parent.args.includes(writer) ? parent : undefined;
  return parent?.kind === "field-access" && parent.parent?.kind === "call" && parent.parent.callee === parent
    ? parent.parent
    : undefined;
}

export function restoreError({ draft }: Attempt, call: Call, failure: Failure, extraIndent = ""): void {
  const { parent } = call;
  const file = fileOf(call);
  const isTried = parent?.kind === "unary" && parent.operator === "try";
  const isIgnored =
    (parent?.kind === "catch" && !parent.capture) || (isTried && enclosingFunction(call)?.role === "test");
  if (failure === "never" || isIgnored) return;
  const whole = isTried ? parent : call;
  const exit = isTried ? "return " : "";
  let handler = `${exit}error.OutOfMemory`;
  if (failure === "also-otherwise") {
    const line = newlineOf(file) + indentAt(file, call.start) + extraIndent;
    const [error, other] = [["err"], ["other"]].map((wishes) => freshName(call, wishes));
    const prongs = [`error.WriteFailed => ${handler},`, `else => |${other}| ${exit}${other},`];
    handler = `|${error}| switch (${error}) {${prongs.map((prong) => line + INDENT + prong).join("")}${line}}`;
  }
  const [open, close] = LOOSE_POSITIONS.has(whole.parent?.kind ?? "") ? ["", ""] : ["(", ")"];
  draft.add(call, replaceSpan(file, whole.start, call.start, open), insertAfter(call, ` catch ${handler}${close}`));
}

function adaptCall(attempt: Attempt, call: Call, writer: Expression, visited: Set<Node>): Failure {
  const { program, draft } = attempt;
  if (writer.parent?.kind === "field-access") {
    const renamed = RENAMED.get(writer.parent.name);
    if (renamed) draft.add(call, renameMember(writer.parent, renamed));
    return "only-writing";
  }
  const declaration = program.functionCalled(call);
  const parameter = declaration?.parameters[program.argumentsOf(call).indexOf(writer)];
  if (declaration && parameter) return adaptFunction(attempt, declaration, parameter, visited);
  const isHandled = call.parent?.kind === "catch" || (call.parent?.kind === "unary" && call.parent.operator === "try");
  if (!isHandled) draft.note("needsPerson", call, KEPT_WRITER);
  return isHandled ? "also-otherwise" : "never";
}

/** Brings a function that takes the writer up to date, and tells how it fails afterwards. */
function adaptFunction(attempt: Attempt, declaration: FunctionDecl, parameter: Parameter, visited: Set<Node>): Failure {
  const { program, draft } = attempt;
  if (visited.has(parameter)) return "only-writing";
  visited.add(parameter);
  if (parameter.type && !mayBeWriter(program.typeIn(parameter.type))) {
    draft.note("needsPerson", parameter, `\`${parameter.name}\` is now given a \`*std.Io.Writer\``);
  }
  respellWriterType(attempt, parameter.type);
  const passesOn = passesWriteFailed(program, declaration);
  const writing = new Set<Node>();
  for (const use of program.referencesTo(parameter)) {
    const call = callUsing(use);
    const errors = errorSetOf(use);
    if (errors) draft.add(errors, replaceNode(errors, spellStd(program.resolver, use, "Io.Writer.Error")));
    else if (!call) adaptKeeper(attempt, use, visited);
    if (!call) continue;
    const failure = adaptCall(attempt, call, use, visited);
    if (!passesOn) restoreError(attempt, call, failure);
    if (failure === "only-writing") writing.add(call);
  }
  if (!passesOn || !program.referencesTo(parameter).some(callUsing)) return "never";
  return failsOnlyIn(attempt, declaration, writing) ? "only-writing" : "also-otherwise";
}

/** `@TypeOf(writer).Error`, which a pointer does not have. */
function errorSetOf({ parent }: Expression): FieldAccess | undefined {
  const member = parent?.kind === "builtin" && parent.name === "@TypeOf" ? parent.parent : undefined;
  return member?.kind === "field-access" && member.name === "Error" ? member : undefined;
}

function admitsWriteFailed(program: Program, errors: Expression): boolean {
  if (errors.kind === "error-set") return errors.names.includes("WriteFailed");
  if (errors.kind === "binary") return [errors.left, errors.right].some((side) => admitsWriteFailed(program, side));
  if (errors.kind === "unary") return admitsWriteFailed(program, errors.operand);
  const alias = program.declarationOf(errors);
  if (alias?.kind === "variable" && alias.value) return admitsWriteFailed(program, alias.value);
  if (errors.kind !== "field-access") return textOf(errors) === "anyerror";
  return errors.object.kind === "builtin" || isWriter(program.typeIn(errors.object));
}

function mayBeWriter(type: Type): boolean {
  return type.kind === "unknown" || isWriter(type);
}

function isWriter(type: Type): boolean {
  const value = behindPointer(type);
  return value.kind === "std" && value.std.name === "Io.Writer";
}

function failsOnlyIn({ program }: Attempt, { body }: FunctionDecl, calls: ReadonlySet<Node>): boolean {
  let isOnly = true;
  if (!body) return false;
  walk(body, (node) => {
    const passed =
      node.kind === "unary" && node.operator === "try" ? node.operand : node.kind === "jump" ? node.value : undefined;
    const mayFail = node.kind === "unary" || (passed?.kind === "call" && program.typeOf(passed).kind !== "primitive");
    if (node.kind === "error-value" || (passed && mayFail && !calls.has(passed))) isOnly = false;
  });
  return isOnly;
}
