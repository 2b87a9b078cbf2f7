// Turns a copy of a container into a pointer to it.
import { captureByPointer, makeConstant } from "../../edits/declarations";
import type { Edit } from "../../edits/edit";
import { insertAfter, insertBefore, renameMember, replaceSpan } from "../../edits/spans";
import type { CopiedContainer } from "../../flow/defects";
import type { Resolver } from "../../semantics/resolver";
import type { Declaration } from "../../semantics/scopes";
import type { Capture, Expression, Node, Parameter } from "../../syntax/ast";
import { fileOf } from "../../syntax/walk";
import { allOf, candidate, LEAK_RULES } from "./candidate";
import type { Candidate } from "./candidate";
import { isOneLine, isPure, isWritable, named, rootOf, stdCallee, unwrapped, usesOf } from "./expressions";
import { allCallsOf } from "./signatures";

export function takePointer(resolver: Resolver, { node }: CopiedContainer): Candidate[] {
  const callee = node.kind === "call" ? resolver.callee(node) : undefined;
  const operands = node.kind === "call" ? [callee?.receiver ?? [], node.args].flat() : [];
  const copy = operands
    .map((operand) => named(rootOf(operand)))
    .find((each) => each?.kind === "variable" && each.isMutable);
  if (copy?.kind !== "variable" || !copy.value || copy.parent?.kind !== "block") return [];
  const annotation = copy.type ? [replaceSpan(fileOf(copy), copy.id.end, copy.type.end, "")] : [];
  return candidate(
    { title: `Make \`${copy.name}\` a pointer instead of a copy`, isSafe: false, mayUncover: LEAK_RULES },
    makeConstant(copy),
    annotation,
    pointerTo(resolver, copy.value),
    usesAsPointer(copy),
  );
}

/** The edits that make the expression give a pointer to what it gave a copy of. */
function pointerTo(resolver: Resolver, written: Expression): Edit[] | undefined {
  const value = unwrapped(written);
  const lookup = stdCallee(resolver, value);
  if (lookup && value.kind === "call" && value.callee.kind === "field-access") {
    const name = `${lookup.name}Ptr`;
    return lookup.owner?.std.methods[name]?.result === "element-pointer"
      ? [renameMember(value.callee, name)]
      : undefined;
  }
  const isUnwrapping =
    written.kind === "binary"
      ? written.left === value
      : written.kind === "unary" && written.operator === ".?" && written.operand === value;
  if (isUnwrapping && isPure(value) && isWritable(resolver, value) && isOneLine(written)) {
    return written.kind === "binary"
      ? [insertBefore(written, "&("), insertAfter(written, ")")]
      : [insertBefore(written, "&")];
  }
  if (value !== written || !isPure(value) || value.kind === "binary") return undefined;
  if (value.kind === "unary" && value.operator === ".*") {
    return isWritable(resolver, value) ? [replaceSpan(fileOf(value), value.operand.end, value.end, "")] : undefined;
  }
  if (isWritable(resolver, value)) return [insertBefore(value, "&")];
  const root = rootOf(value);
  const origin = named(root);
  const changed =
    origin?.kind === "capture"
      ? captureAsPointer(resolver, origin)
      : origin?.kind === "parameter"
        ? passByPointer(resolver, origin)
        : undefined;
  return origin && allOf([changed, usesAsPointer(origin, root), root === value ? [] : insertBefore(value, "&")]);
}

function captureAsPointer(resolver: Resolver, capture: Capture): Edit[] | undefined {
  const { parent } = capture;
  if (capture.byPointer) return undefined;
  if (parent?.kind === "for") {
    const input = parent.inputs[parent.captures.indexOf(capture)];
    const type = input && resolver.typeOf(input);
    if (type?.kind === "pointer") return type.isConst ? undefined : [captureByPointer(capture)];
    const isArray = input && input.kind !== "range" && type?.kind === "array" && isWritable(resolver, input);
    return isArray ? [insertBefore(input, "&"), captureByPointer(capture)] : undefined;
  }
  if (parent?.kind !== "if") return undefined;
  if (parent.condition.kind === "call") return pointerTo(resolver, parent.condition);
  return isWritable(resolver, parent.condition) ? [captureByPointer(capture)] : undefined;
}

function passByPointer(resolver: Resolver, parameter: Parameter): Edit[] | undefined {
  const owner = parameter.parent;
  const { kind } = resolver.typeOf(parameter);
  const calls = owner?.kind === "function" ? allCallsOf(resolver, owner) : undefined;
  if (owner?.kind !== "function" || !calls || !parameter.type || (kind !== "std" && kind !== "declared"))
    return undefined;
  const atCalls = calls.map((call) => {
    const { receiver } = resolver.callee(call);
    const argument = [receiver ?? [], call.args].flat()[owner.parameters.indexOf(parameter)];
    if (!argument) return undefined;
    const type = resolver.typeOf(argument);
    if (argument === receiver && type.kind === "pointer") return type.isConst ? undefined : [];
    if (!isWritable(resolver, argument)) return undefined;
    return argument === receiver ? [] : pointerTo(resolver, argument);
  });
  return allOf([insertBefore(parameter.type, "*"), ...atCalls]);
}

/** A dot works on a pointer as it did on the value; `&name` loses its `&`. Nothing if it is used any other way. */
function usesAsPointer(declaration: Declaration, except?: Node): Edit[] | undefined {
  return allOf(
    usesOf(declaration).map((use) => {
      const { parent } = use;
      if (use === except || parent?.kind === "field-access") return [];
      const isAddress = parent?.kind === "unary" && parent.operator === "&";
      return isAddress ? replaceSpan(fileOf(use), parent.start, use.start, "") : undefined;
    }),
  );
}
