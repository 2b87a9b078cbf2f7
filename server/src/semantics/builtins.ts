// The results of builtin calls.
import type { BuiltinCall } from "../syntax/ast";
import { fileOf } from "../syntax/walk";
import { memberOf, meaningOfMember } from "./members";
import type { Resolver } from "./resolver";
import { enclosingContainer } from "./scopes";
import { BOOL, UNKNOWN_VALUE, USIZE, payloadOf, primitive, valueOf } from "./types";
import type { Environment, Meaning } from "./types";

export function resultOfBuiltin(resolver: Resolver, node: BuiltinCall, environment: Environment): Meaning {
  const [first, second] = node.args;
  switch (node.name) {
    case "@import":
      return imported(resolver, node);
    case "@This": {
      const container = enclosingContainer(node);
      return container ? meaningOfMember(resolver, container, resolver.narrow(environment, container)) : UNKNOWN_VALUE;
    }
    case "@TypeOf":
      return first ? { kind: "type", type: resolver.typeOf(first, environment) } : UNKNOWN_VALUE;
    case "@as":
      return valueOf(resolver.asType(first, environment));
    case "@unionInit":
      return valueOf(resolver.asType(first, environment));
    case "@field": {
      const name = stringIn(second);
      return first && name ? memberOf(resolver, resolver.meaning(first, environment), name) : UNKNOWN_VALUE;
    }
    case "@constCast":
    case "@volatileCast":
    case "@min":
    case "@max":
      return first ? valueOf(resolver.typeOf(first, environment)) : UNKNOWN_VALUE;
    case "@ptrCast":
    case "@alignCast":
    case "@bitCast":
    case "@ptrFromInt":
    case "@enumFromInt":
    case "@fieldParentPtr":
    case "@splat":
      return valueOf(payloadOf(resolver.expectedType(node, environment)));
    case "@intCast":
    case "@truncate":
    case "@intFromEnum":
    case "@intFromBool":
    case "@intFromFloat":
    case "@intFromPtr":
    case "@sizeOf":
    case "@alignOf":
      return valueOf(USIZE);
    case "@hasField":
    case "@hasDecl":
      return valueOf(BOOL);
    case "@panic":
    case "@trap":
    case "@compileError":
      return valueOf(primitive("noreturn"));
    default:
      return UNKNOWN_VALUE;
  }
}

/** The text of a plain string literal. */
export function stringIn(node: BuiltinCall["args"][number] | undefined): string | undefined {
  return node?.kind === "literal" && node.text.startsWith('"') ? node.text.slice(1, -1) : undefined;
}

function imported(resolver: Resolver, node: BuiltinCall): Meaning {
  const specifier = stringIn(node.args[0]);
  if (specifier === undefined) return UNKNOWN_VALUE;
  const { sources } = resolver;
  const from = fileOf(node);
  if (specifier === "std" && sources.stdRootOf(from) === undefined) return { kind: "std", path: "" };
  const file = sources.resolveImport(from, specifier);
  return file ? resolver.meaning(file.root) : UNKNOWN_VALUE;
}
