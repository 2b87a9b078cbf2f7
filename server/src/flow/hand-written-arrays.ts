// A user's own growable array keeps its length in a field beside the slice, whose `len` is the capacity.
import { declarationOf } from "../semantics/scopes";
import { behindPointer } from "../semantics/types";
import type { Container, Expression, FunctionDecl, Node, Slice } from "../syntax/ast";
import { enclosingFunction, walk } from "../syntax/walk";
import { NATURAL } from "./ranges";
import type { Run } from "./run";

/** Reports a loop that reads all of such a slice from outside its type. */
export function checkCountedWalk(run: Run, input: Expression): void {
  if (input.kind !== "field-access") return;
  const type = behindPointer(run.typeOf(input.object));
  if (type.kind !== "declared" || run.typeOf(input).kind !== "pointer") return;
  const count = countOf(run, type.node, input.name);
  if (!count || count.method === enclosingFunction(input)) return;
  run.report({
    kind: "len-vs-capacity",
    node: input,
    form: "past-count",
    length: NATURAL,
    capacity: NATURAL,
    cause: count.node,
  });
}

/** Whether the expression is `array.slice[0..array.count]`, which is less than was allocated. */
export function isUsedPart(run: Run, { object, to }: Slice): boolean {
  if (object.kind !== "field-access" || to?.kind !== "field-access") return false;
  const type = behindPointer(run.typeOf(object.object));
  const count =
    type.kind === "declared" && run.typeOf(object).kind === "pointer"
      ? countOf(run, type.node, object.name)?.node
      : undefined;
  return count?.kind === "field-access" && count.name === to.name;
}

/** The `self.count` of a method that reallocates `self.slice`, writes `self.slice[self.count]` and counts up. */
function countOf(run: Run, container: Container, slice: string): { method: FunctionDecl; node: Node } | undefined {
  for (const method of container.members) {
    if (method.kind !== "function" || !method.body) continue;
    const node = countIn(run, method, method.body, slice);
    if (node) return { method, node };
  }
  return undefined;
}

const countsByBody = new WeakMap<Node, Map<string, Node>>();

function countIn(run: Run, method: FunctionDecl, body: Node, slice: string): Node | undefined {
  const known = countsByBody.get(body);
  if (known) return known.get(slice);
  const ownField = (node: Expression): string | undefined =>
    node.kind === "field-access" &&
    node.object.kind === "identifier" &&
    declarationOf(node.object) === method.parameters[0]
      ? node.name
      : undefined;
  const indexes = new Map<string, Expression>();
  const counted = new Set<string | undefined>();
  const grown = new Set<string | undefined>();
  walk(body, (node) => {
    if (node.kind !== "assign") return true;
    const { target, operator, value } = node;
    const array = target.kind === "index" ? ownField(target.object) : undefined;
    if (array !== undefined && target.kind === "index" && ownField(target.index) !== undefined)
      indexes.set(array, target.index);
    if (operator === "+=") counted.add(ownField(target));
    const call = value.kind === "unary" ? value.operand : value;
    const callee = call.kind === "call" && ownField(target) !== undefined ? run.resolver.callee(call) : undefined;
    if (callee?.kind === "std" && callee.roles.includes("resized") && hasSlack(callee.args.at(-1)))
      grown.add(ownField(target));
    return false;
  });
  const counts = new Map([...indexes].filter(([array, index]) => grown.has(array) && counted.has(ownField(index))));
  countsByBody.set(body, counts);
  return counts.get(slice);
}

/** Growing by exactly one keeps the slice as long as its contents. */
function hasSlack(size: Expression | undefined): boolean {
  return !(
    size?.kind === "binary" &&
    size.operator === "+" &&
    size.right.kind === "literal" &&
    size.right.text === "1" &&
    size.left.kind === "field-access"
  );
}
