// A list's writer failed with `OutOfMemory`, and `std.Io.Writer` fails with `WriteFailed`. Callers keep the old error.
import { INDENT, indentAt, newlineOf } from "../edits/layout";
import { freshName, spellStd } from "../edits/names";
import { insertAfter, renameMember, replaceNode, replaceSpan } from "../edits/spans";
import { behindPointer } from "../semantics/types";
import type { Call, Expression, FieldAccess, FunctionDecl, Node, Parameter } from "../syntax/ast";
import { enclosingFunction, fileOf, textOf, walk } from "../syntax/walk";
import type { Attempt } from "./attempt";
import type { Program } from "./program";

/** How a call that is given the writer can fail. */
type Failure = "never" | "only-writing" | "also-otherwise";

export const KEPT_WRITER =
  "this writer is now a `*std.Io.Writer`, which fails with `WriteFailed` in place of `OutOfMemory`";

const RENAMED = new Map([
  ["writeByteNTimes", "splatByteAll"],
  ["writeBytesNTimes", "splatBytesAll"],
]);

/** Parents in which `a catch b` needs no parentheses. */
const LOOSE_POSITIONS = new Set([
  "block",
  "variable",
  "assign",
  "field-init",
  "call",
  "jump",
  "if",
  "while",
  "for",
  "case",
]);

/** Adapts the call that `writer`, now a `*std.Io.Writer`, is the receiver or an argument of. False if there is none. */
export function adaptWriterUse(attempt: Attempt, writer: Expression, extraIndent = ""): boolean {
  const call = callUsing(writer);
  if (call) restoreError(attempt, call, adaptCall(attempt, call, writer, new Set()), extraIndent);
  return call !== undefined;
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
  const result = declaration.returnType?.kind === "error-union-type" ? declaration.returnType : undefined;
  const hasOwnErrors = result?.errors !== undefined && !admitsWriteFailed(program, result.errors);
  const writing = new Set<Node>();
  for (const use of program.referencesTo(parameter)) {
    const call = callUsing(use);
    const errors = errorSetOf(use);
    if (errors) draft.add(errors, replaceNode(errors, spellStd(program.resolver, use, "Io.Writer.Error")));
    else if (!call) draft.note("needsPerson", use, KEPT_WRITER);
    if (!call) continue;
    const failure = adaptCall(attempt, call, use, visited);
    if (hasOwnErrors) restoreError(attempt, call, failure);
    if (failure === "only-writing") writing.add(call);
  }
  if (!result || hasOwnErrors || !program.referencesTo(parameter).some(callUsing)) return "never";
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
  const owner = behindPointer(program.typeIn(errors.object));
  return errors.object.kind === "builtin" || (owner.kind === "std" && owner.std.name === "Io.Writer");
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
