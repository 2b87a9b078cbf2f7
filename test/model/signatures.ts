// Compares a row with the signature that it describes.

import type { Row, TypeSpec } from "../../server/src/model/rows";
import type { Container, Expression, FunctionDecl, Parameter } from "../../server/src/syntax/ast";
import { textOf } from "../../server/src/syntax/walk";
import type { StdSource } from "./std-source";

/** What the row gets wrong about the function. `owner` is the type whose method it is. */
export function disagreements(source: StdSource, row: Row, declaration: FunctionDecl, owner?: Container): string[] {
  const takesReceiver = owner !== undefined && isReceiver(source, declaration.parameters[0], owner);
  const parameters = declaration.parameters.slice(takesReceiver ? 1 : 0);
  const match = formFor(row, parameters.length);
  if (!match) return [`takes ${parameters.length} arguments`];
  const { form, roles } = match;

  const problems: string[] = [];
  if (owner && takesReceiver === (form.isStatic ?? false)) problems.push(takesReceiver ? "is a method" : "is static");

  const allocator = source.typeAt("mem.Allocator");
  const position = parameters.findIndex(({ type }) => source.evaluate(type) === allocator);
  if (position !== roles.indexOf("allocator") && roles[position] !== "kept") {
    problems.push(position < 0 ? "takes no allocator" : `takes its allocator at ${position}`);
  }
  return [...problems, ...failureProblems(source, form, declaration), ...resultProblems(form, declaration)];
}

/** The result's type without its error union and its optional. */
export function payloadOf({ returnType }: FunctionDecl): Expression | undefined {
  const payload = returnType?.kind === "error-union-type" ? returnType.payload : returnType;
  return payload?.kind === "unary" && payload.operator === "?" ? payload.operand : payload;
}

/** Chooses as the analysis does: an exact count first, and then a form without its allocator. */
function formFor(row: Row, count: number) {
  const forms = [row, ...(row.overloads ?? [])];
  const candidates = [
    ...forms.map((form) => ({ form, roles: form.parameters })),
    ...forms.map((form) => ({ form, roles: form.parameters.filter((role) => role !== "allocator") })),
  ];
  return candidates.find(({ roles }) => roles.length === count);
}

function isReceiver(source: StdSource, parameter: Parameter | undefined, owner: Container): boolean {
  if (!parameter) return false;
  const { type, name } = parameter;
  if (!type) return name === "self";
  return source.evaluate(type.kind === "pointer-type" && type.size === "one" ? type.child : type) === owner;
}

function failureProblems(source: StdSource, form: Row, { returnType }: FunctionDecl): string[] {
  // A few signatures compute their result in a block, which says nothing at a glance.
  if (returnType?.kind === "block") return [];
  if (returnType?.kind !== "error-union-type") return form.fails ? ["cannot fail"] : [];
  if (!form.fails) return ["can fail"];
  const errors = source.evaluate(returnType.errors);
  const failsOtherwise = errors?.kind === "error-set" && errors.names.some((name) => name !== "OutOfMemory");
  return failsOtherwise && form.fails === "memory" ? ["can fail in other ways"] : [];
}

function resultProblems(form: Row, declaration: FunctionDecl): string[] {
  const payload = payloadOf(declaration);
  if (!payload) return [];
  const text = textOf(payload);
  if ((text === "noreturn") !== (form.returns === "noreturn")) return [`returns ${text}`];
  if (text === "void" && form.result) return ["returns nothing"];

  const spec = withoutOptional(form.returns);
  if (payload.kind !== "pointer-type" || payload.size !== "slice" || form.result !== "owned") return [];
  const agrees = typeof spec === "object" && "slice" in spec && !!spec.sentinel === !!payload.sentinel;
  return agrees ? [] : [`returns ${text}`];
}

function withoutOptional(spec: TypeSpec | undefined): TypeSpec | undefined {
  return typeof spec === "object" && "optional" in spec ? spec.optional : spec;
}
