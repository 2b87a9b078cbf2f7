// Result locations: the type that an expression takes from where it stands.
import type { Call, Expression } from "../syntax/ast";
import { enclosingFunction } from "../syntax/walk";
import { environmentOfCall } from "./callees";
import { targetOf } from "./jumps";
import { fieldType } from "./members";
import type { Resolver } from "./resolver";
import { UNKNOWN, elementOf, payloadOf, pointerTo } from "./types";
import type { Environment, Type } from "./types";

export function expectedType(resolver: Resolver, node: Expression, environment: Environment): Type {
  const { parent } = node;
  const around = (outer: Expression): Type => expectedType(resolver, outer, environment);
  switch (parent?.kind) {
    case "variable":
    case "field":
      return node === parent.value ? resolver.asType(parent.type, environment) : UNKNOWN;
    case "assign":
      return node === parent.value ? resolver.typeOf(parent.target, environment) : UNKNOWN;
    case "field-init":
      return parent.parent ? fieldType(resolver, resolver.typeOf(parent.parent, environment), parent.name) : UNKNOWN;
    case "array-init":
      return node === parent.type ? UNKNOWN : elementOfLiteral(resolver, parent, node, environment);
    case "call":
      return node === parent.callee ? UNKNOWN : typeOfParameter(resolver, parent, node, environment);
    case "builtin":
      if (parent.name === "@as")
        return node === parent.args[1] ? resolver.asType(parent.args[0], environment) : UNKNOWN;
      if (parent.name === "@splat") return elementOf(payloadOf(around(parent)));
      if (parent.name === "@memset" && parent.args[0] && node === parent.args[1]) {
        return elementOf(resolver.typeOf(parent.args[0], environment));
      }
      return parent.name.endsWith("Cast") ? around(parent) : UNKNOWN;
    case "unary": {
      if (parent.operator === "try" || parent.operator === "()" || parent.operator === "comptime")
        return around(parent);
      const pointer = parent.operator === "&" ? payloadOf(around(parent)) : UNKNOWN;
      if (pointer.kind !== "pointer") return UNKNOWN;
      if (pointer.size === "one") return pointer.child;
      return { kind: "array", child: pointer.child, length: undefined, hasSentinel: false };
    }
    case "binary":
    case "catch": {
      if (parent.kind === "binary" && parent.operator !== "orelse") return UNKNOWN;
      const first = parent.kind === "catch" ? parent.operand : parent.left;
      const outer = around(parent);
      return outer === UNKNOWN && node !== first ? payloadOf(resolver.typeOf(first, environment)) : outer;
    }
    case "if":
    case "while":
      return node === parent.condition ? UNKNOWN : around(parent);
    case "for":
      return node === parent.otherwise ? around(parent) : UNKNOWN;
    case "case":
      return node === parent.body && parent.parent?.kind === "switch" ? around(parent.parent) : UNKNOWN;
    case "jump": {
      if (parent.keyword === "return") return resolver.asType(enclosingFunction(parent)?.returnType, environment);
      const target = parent.keyword === "break" ? targetOf(parent) : undefined;
      return target ? around(target) : UNKNOWN;
    }
    default:
      return UNKNOWN;
  }
}

function elementOfLiteral(
  resolver: Resolver,
  literal: Expression & { kind: "array-init" },
  element: Expression,
  environment: Environment,
): Type {
  const type = resolver.typeOf(literal, environment);
  if (type.kind !== "declared") return elementOf(type);
  return fieldType(resolver, type, String(literal.elements.indexOf(element)));
}

function typeOfParameter(resolver: Resolver, call: Call, argument: Expression, environment: Environment): Type {
  const callee = resolver.callee(call, environment);
  if (callee.kind === "std") {
    const role = callee.roles[callee.args.indexOf(argument)];
    if (!callee.owner) return UNKNOWN;
    if (role === "element" || role === "key") return callee.owner[role];
    return role === "elements" ? pointerTo(callee.owner.element, "slice") : UNKNOWN;
  }
  if (callee.kind !== "function") return UNKNOWN;
  const position = call.args.indexOf(argument) + (callee.receiver ? 1 : 0);
  const parameter = callee.declaration.parameters[position];
  if (!parameter?.type) return UNKNOWN;
  return resolver.asType(parameter.type, environmentOfCall(resolver, call, callee, environment, position));
}
