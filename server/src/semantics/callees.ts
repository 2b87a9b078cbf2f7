// Which function a call runs, and what it yields.
import type { Row } from "../model/rows";
import { functionAt, onlyBorrows, spellingAt } from "../model/std";
import type { Call, Expression, FunctionDecl, Parameter } from "../syntax/ast";
import { memberOf } from "./members";
import type { Resolver } from "./resolver";
import { instantiate, matchRow, typeFromSpec } from "./std-types";
import { UNKNOWN, UNKNOWN_VALUE, behindPointer, payloadOf, valueOf } from "./types";
import type { Callee, Environment, FunctionCallee, Meaning, StdCallee, StdInstance, Type } from "./types";

export function resolveCallee(resolver: Resolver, call: Call, environment: Environment): Callee {
  const { callee } = call;
  if (callee.kind === "enum-literal") {
    const type = behindPointer(payloadOf(resolver.expectedType(call, environment)));
    return methodOf(resolver, call, type, callee.name, undefined);
  }
  if (callee.kind !== "field-access") {
    const name = callee.kind === "identifier" ? callee.name : "";
    return fromMeaning(call, resolver.meaning(callee, environment), name, undefined);
  }
  const object = resolver.meaning(callee.object, environment);
  if (object.kind === "value") return methodOf(resolver, call, behindPointer(object.type), callee.name, callee.object);
  if (object.kind === "type") return methodOf(resolver, call, object.type, callee.name, undefined);
  return fromMeaning(call, memberOf(resolver, object, callee.name), callee.name, undefined);
}

export function resultOfCall(resolver: Resolver, call: Call, environment: Environment): Meaning {
  const callee = resolver.callee(call, environment);
  switch (callee.kind) {
    case "type":
      return instantiatedType(resolver, call, environment);
    case "std":
      return valueOf(resultOfRow(resolver, callee, environment));
    case "function": {
      const { returnType } = callee.declaration;
      return valueOf(resolver.asType(returnType, environmentOfCall(resolver, call, callee, environment)));
    }
    default:
      return UNKNOWN_VALUE;
  }
}

/** The callee's environment, with its `comptime` and `anytype` parameters bound to this call's arguments. */
export function environmentOfCall(
  resolver: Resolver,
  call: Call,
  { declaration, receiver, environment: outer }: Omit<FunctionCallee, "kind" | "name">,
  environment: Environment,
  before = Infinity,
): Environment {
  if (declaration.parameters.every(({ isComptime, type }) => !isComptime && type)) return outer;
  const args = receiver ? [receiver, ...call.args] : call.args;
  const bindings = new Map<Parameter, Meaning>();
  declaration.parameters.forEach((parameter, position) => {
    const argument = args[position];
    if (!argument || (parameter.type && !parameter.isComptime)) return;
    // These take their own type from the parameter, so asking for it would go in a circle.
    const isInferred = argument.kind !== "container" && needsExpectedType(argument);
    bindings.set(parameter, position >= before || isInferred ? UNKNOWN_VALUE : resolver.meaning(argument, environment));
  });
  return resolver.instantiate(declaration, outer, bindings);
}

export function returnsType({ returnType }: FunctionDecl): boolean {
  return returnType?.kind === "identifier" && returnType.name === "type";
}

function needsExpectedType(node: Expression): boolean {
  if (node.kind === "struct-init" || node.kind === "array-init") return node.type === undefined;
  return node.kind === "enum-literal";
}

function methodOf(resolver: Resolver, call: Call, type: Type, name: string, receiver: Expression | undefined): Callee {
  if (type.kind === "std") {
    const row = type.std.methods[name];
    const callee = row && fromRow(call, row, type, name, receiver);
    if (callee) return callee;
    const member = memberOf(resolver, { kind: "type", type }, name);
    const isTabled = member.kind === "std" && (functionAt(member.path) ?? spellingAt(member.path));
    if (type.std.borrows && !isTabled && member.kind !== "function") return { kind: "borrowing", name, receiver };
    if (!isTabled && member.kind !== "function") return { kind: "unknown", name, receiver };
  }
  return fromMeaning(call, memberOf(resolver, { kind: "type", type }, name), name, receiver);
}

function fromMeaning(call: Call, meaning: Meaning, name: string, receiver: Expression | undefined): Callee {
  if (meaning.kind === "function") {
    const { declaration, environment } = meaning;
    if (returnsType(declaration)) return { kind: "type", name, receiver: undefined };
    if (declaration.parameters.length === call.args.length + (receiver ? 1 : 0)) {
      return { kind: "function", name, receiver, declaration, environment };
    }
  } else if (meaning.kind === "type" && !receiver) {
    return { kind: "type", name, receiver: undefined };
  } else if (meaning.kind === "std") {
    if (spellingAt(meaning.path)) return { kind: "type", name, receiver: undefined };
    const row = functionAt(meaning.path);
    const callee = row && !receiver ? fromRow(call, row, undefined, name, undefined) : undefined;
    if (callee) return callee;
    if (!row && onlyBorrows(meaning.path)) return { kind: "borrowing", name, receiver };
  }
  return { kind: "unknown", name, receiver };
}

function fromRow(
  call: Call,
  row: Row,
  owner: StdInstance | undefined,
  name: string,
  written: Expression | undefined,
): StdCallee | undefined {
  // `List.append(&list, gpa, x)` passes the receiver as an argument.
  const isReceiverPassed = owner !== undefined && !written && !row.isStatic;
  const args = isReceiverPassed ? call.args.slice(1) : call.args;
  const receiver = isReceiverPassed ? call.args[0] : row.isStatic ? undefined : written;
  const form = matchRow(row, args.length);
  return form && { kind: "std", name, receiver, owner, args, ...form };
}

function resultOfRow(resolver: Resolver, { row, owner, args, roles }: StdCallee, environment: Environment): Type {
  const omitted = roles.length < row.parameters.length ? row.parameters.indexOf("allocator") : Infinity;
  const argumentAt = (position: number): Expression | undefined => args[position > omitted ? position - 1 : position];
  const payload = typeFromSpec(row.returns ?? "unknown", owner, {
    typeArgument: (position) => resolver.asType(argumentAt(position), environment),
    typeOfArgument(position) {
      const argument = argumentAt(position);
      return argument ? resolver.typeOf(argument, environment) : UNKNOWN;
    },
  });
  const result = row.overAligned && payload.kind === "pointer" ? { ...payload, isAligned: true } : payload;
  return row.fails ? { kind: "error-union", child: result } : result;
}

function instantiatedType(resolver: Resolver, call: Call, environment: Environment): Meaning {
  const generic = resolver.meaning(call.callee, environment);
  if (generic.kind === "std") {
    const spelling = spellingAt(generic.path);
    const args = call.args.map((argument) => resolver.asType(argument, environment));
    const type = spelling && instantiate(generic.path, spelling, args);
    return type ? { kind: "type", type: { ...type, written: call } } : UNKNOWN_VALUE;
  }
  if (generic.kind !== "function") return generic.kind === "type" ? generic : UNKNOWN_VALUE;
  // Earlier returns are special cases, such as a zero-sized element; the last is the general one.
  const result = generic.declaration.body?.statements.findLast((statement) => statement.kind === "jump")?.value;
  if (!result) return UNKNOWN_VALUE;
  const inner = environmentOfCall(resolver, call, { ...generic, receiver: undefined }, environment);
  const meaning = resolver.meaning(result, inner);
  return meaning.kind === "type" ? meaning : UNKNOWN_VALUE;
}
