// Containers and their members.

import type { Container, Expression, FieldDecl, Member, Name, Parameter, VariableDecl } from "./ast";
import { ContainerNode, FunctionNode } from "./lazy-nodes";
import { lowerExpression, lowerParenthesized } from "./lower-expression";
import { lowerTypeExpression } from "./lower-operand";
import { MODIFIERS } from "./skimmer";
import type { TreeReader } from "./tree-reader";

export interface MemberContext {
  readonly keyword: Container["keyword"];
  /** How many fields came before, which names a tuple's next. */
  readonly fieldCount: number;
  /** Whether the reader's last member is the container's last, and so needs no comma. */
  readonly endsContainer: boolean;
}

export function lowerMember(reader: TreeReader, context: MemberContext): Member {
  switch (reader.kind) {
    case "function_declaration":
      return lowerFunction(reader);
    case "test_declaration":
      return lowerTopLevelBlock(reader, "test");
    case "comptime_declaration":
      return lowerTopLevelBlock(reader, "comptime");
    case "using_namespace_declaration":
      return lowerUsingNamespace(reader);
    case "container_field": {
      const field = lowerField(reader, context);
      if (!reader.accept(",") && !context.endsContainer) reader.fail();
      return field;
    }
    default: {
      const variable = lowerVariable(reader, true);
      reader.expect(";");
      return variable;
    }
  }
}

/** A target of a destructuring leaves the `=` to the whole. */
export function lowerVariable(reader: TreeReader, mayHaveValue = false): VariableDecl {
  const start = reader.start;
  const isPublic = reader.accept("pub");
  skipModifiers(reader);
  const isComptime = reader.accept("comptime");
  const isMutable = reader.accept("var");
  if (!isMutable) reader.expect("const");
  const id = lowerName(reader);
  const type = reader.accept(":") ? lowerTypeExpression(reader) : undefined;
  skipAttributes(reader);
  const value = mayHaveValue && reader.accept("=") ? lowerExpression(reader) : undefined;
  const { end } = reader;
  const name = id.text;
  return { kind: "variable", start, end, parent: undefined, name, id, isPublic, isMutable, isComptime, type, value };
}

export function lowerContainer(reader: TreeReader): Container {
  const start = reader.start;
  reader.enter(reader.kind);
  const layout = reader.accept("extern") ? "extern" : reader.accept("packed") ? "packed" : "auto";
  const keyword = reader.kind as Container["keyword"];
  reader.skip();
  const argument = reader.at("(") ? lowerContainerArgument(reader) : undefined;
  const region = reader.innerRegion();
  reader.leave();
  return new ContainerNode(reader.source, region, { start, keyword, layout, argument });
}

export function lowerFunctionType(reader: TreeReader): Expression {
  const start = reader.start;
  reader.expect("fn");
  const types = lowerParameters(reader).flatMap((parameter) => parameter.type ?? []);
  const children = [...types, lowerReturnType(reader)];
  return { kind: "opaque", start, end: reader.end, parent: undefined, form: "function-type", children };
}

export function nameNode(text: string, start: number, end: number): Name {
  return { kind: "name", start, end, parent: undefined, text };
}

function lowerName(reader: TreeReader): Name {
  const start = reader.start;
  return nameNode(reader.name(), start, reader.end);
}

function lowerContainerArgument(reader: TreeReader): Expression | undefined {
  if (reader.peek(1) !== "enum") return lowerParenthesized(reader);
  reader.expect("(");
  reader.expect("enum");
  const argument = reader.at("(") ? lowerParenthesized(reader) : undefined;
  reader.expect(")");
  return argument;
}

function lowerFunction(reader: TreeReader): Member {
  const start = reader.start;
  reader.enter("function_declaration");
  const isPublic = reader.accept("pub");
  skipModifiers(reader);
  reader.expect("fn");
  const id = lowerName(reader);
  const parameters = lowerParameters(reader);
  const returnType = lowerReturnType(reader);
  // A body's stand-in is a `;` too.
  const isPrototype = reader.source.text[reader.start] === ";" && reader.accept(";");
  const region = isPrototype ? undefined : reader.innerRegion();
  reader.leave();
  const { end } = reader;
  const name = id.text;
  return new FunctionNode(reader.source, region, {
    start,
    end,
    role: "function",
    name,
    id,
    isPublic,
    parameters,
    returnType,
  });
}

function lowerTopLevelBlock(reader: TreeReader, role: "test" | "comptime"): Member {
  const start = reader.start;
  reader.enter(reader.kind);
  reader.expect(role);
  let id = nameNode(role, start, reader.end);
  const isTitled = !reader.at("block");
  if (reader.at("string")) {
    const titleStart = reader.start;
    id = nameNode(reader.text().slice(1, -1), titleStart, reader.end);
  } else if (isTitled) {
    id = lowerName(reader);
  }
  const region = reader.innerRegion();
  reader.leave();
  return new FunctionNode(reader.source, region, { start, end: reader.end, role, name: isTitled ? id.text : "", id });
}

function lowerParameters(reader: TreeReader): Parameter[] {
  reader.enter("parameters");
  reader.expect("(");
  const parameters = reader.list(")", lowerParameter);
  reader.leave();
  skipAttributes(reader);
  return parameters;
}

function lowerParameter(reader: TreeReader): Parameter {
  const start = reader.start;
  reader.enter("parameter");
  const isComptime = reader.accept("comptime");
  reader.accept("noalias");
  const name = lowerNameBeforeColon(reader) ?? "";
  const written = reader.accept("...") ? undefined : lowerTypeExpression(reader);
  const type = written?.kind === "identifier" && written.name === "anytype" ? undefined : written;
  reader.leave();
  return { kind: "parameter", start, end: reader.end, parent: undefined, name, isComptime, type };
}

function lowerReturnType(reader: TreeReader): Expression {
  const start = reader.start;
  if (!reader.accept("!")) return lowerTypeExpression(reader);
  const payload = lowerTypeExpression(reader);
  return { kind: "error-union-type", start, end: reader.end, parent: undefined, errors: undefined, payload };
}

function lowerField(reader: TreeReader, { keyword, fieldCount }: MemberContext): FieldDecl {
  const start = reader.start;
  reader.enter("container_field");
  reader.accept("comptime");
  let name = lowerNameBeforeColon(reader);
  let type: Expression | undefined;
  if (name === undefined && keyword !== "struct") name = reader.name();
  else type = lowerTypeExpression(reader);
  name ??= String(fieldCount);
  skipAttributes(reader);
  const value = reader.accept("=") ? lowerExpression(reader) : undefined;
  reader.leave();
  return { kind: "field", start, end: reader.end, parent: undefined, name, type, value };
}

function lowerNameBeforeColon(reader: TreeReader): string | undefined {
  if (reader.peek(1) !== ":" || !reader.at("identifier")) return undefined;
  const name = reader.name();
  reader.skip();
  return name;
}

function lowerUsingNamespace(reader: TreeReader): Member {
  const start = reader.start;
  reader.enter("using_namespace_declaration");
  reader.accept("pub");
  reader.expect("usingnamespace");
  const operand = lowerExpression(reader);
  reader.expect(";");
  reader.leave();
  return { kind: "usingnamespace", start, end: operand.end, parent: undefined, operand };
}

function skipModifiers(reader: TreeReader): void {
  while (MODIFIERS.has(reader.kind) || reader.at("string")) reader.skip();
}

function skipAttributes(reader: TreeReader): void {
  if (reader.accept("align")) lowerParenthesized(reader);
  reader.accept("address_space");
  reader.accept("link_section");
  reader.accept("calling_convention");
}
