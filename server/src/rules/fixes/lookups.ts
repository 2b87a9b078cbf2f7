// How to find, after a container has grown, the very elements that a pointer was taken to before.
import type { Edit } from "../../edits/edit";
import { freshName, spellName } from "../../edits/names";
import { replaceNode } from "../../edits/spans";
import type { Analyzer } from "../../flow/analyzer";
import { isLocal } from "../../semantics/scopes";
import type { Declaration } from "../../semantics/scopes";
import { behindPointer } from "../../semantics/types";
import type { FunctionCallee, StdCallee } from "../../semantics/types";
import type { Call, Expression } from "../../syntax/ast";
import { enclosingFunction, textOf } from "../../syntax/walk";
import {
  argumentFor,
  assignmentsTo,
  findAll,
  isFixed,
  isOneLine,
  isPure,
  named,
  unwrapped,
  usesOf,
} from "./expressions";

export interface Lookup {
  /** Gives the pointer or slice again. */
  readonly pointer: string;
  /** For a pointer to one element of a list: that element. */
  readonly element?: string;
  /** For a map's entry: the field of it that `pointer` stands for. */
  readonly field?: string;
  /** Declarations, to stand before the original, of what the growth would change: an index or a length. */
  readonly saved: readonly string[];
  /** Makes the original read those too. */
  readonly usingSaved: readonly Edit[];
  /** The original has no effect and cannot leave, so it can run later or not at all. */
  readonly isMovable: boolean;
}

const PLAIN = { saved: [], usingSaved: [], isMovable: true } as const;

export function lookupFor(analyzer: Analyzer, pointer: Declaration): Lookup | undefined {
  const { parent } = pointer;
  const written =
    pointer.kind === "variable"
      ? pointer.value
      : pointer.kind === "capture" && parent?.kind === "if"
        ? parent.condition
        : undefined;
  if (!written || !isOneLine(unwrapped(written))) return undefined;
  const value = unwrapped(written);
  // A pointer that is assigned anything but the same lookup may point elsewhere by now.
  const lookup =
    value.kind === "call"
      ? lookupByCall(analyzer, pointer, value, value === written)
      : lookupByPath(analyzer, pointer, value);
  const assigned = usesOf(pointer).flatMap((use) =>
    use.parent?.kind === "assign" && use.parent.target === use ? [use.parent.value] : [],
  );
  return assigned.every((other) => textOf(other) === lookup?.pointer) ? lookup : undefined;
}

function lookupByPath(analyzer: Analyzer, pointer: Declaration, value: Expression): Lookup | undefined {
  const isAddress = value.kind === "unary" && value.operator === "&";
  const place = isAddress ? value.operand : value;
  const indexed = innermostIndexing(place);
  const items = indexed?.object ?? place;
  if (!isPure(value) || !isItems(analyzer, items) || !isSteady(items.object, true)) return undefined;
  const bounds = indexed
    ? indexed.kind === "index"
      ? [indexed.index]
      : [indexed.from, ...(indexed.to ? [indexed.to] : [])]
    : [];
  const others = findAll(place, "index").filter(
    (each) => each !== indexed && each.start >= items.start && each.end > items.end,
  );
  if (!others.every(({ index }) => isSteady(index))) return undefined;

  const saved: string[] = [];
  const usingSaved: Edit[] = [];
  const save = (text: string, role: string): string => {
    const name = savedName(pointer, role);
    saved.push(`const ${name} = ${text};`);
    return name;
  };
  const roles = indexed?.kind === "index" ? ["index"] : ["start", "end"];
  const texts = bounds.map((bound, position) => {
    if (isSteady(bound)) return textOf(bound);
    const name = save(textOf(bound), roles[position] ?? "index");
    usingSaved.push(replaceNode(bound, name));
    return name;
  });
  const rest = textOf(place).slice((indexed ?? place).end - place.start);
  if (indexed?.kind === "index") {
    const element = `${textOf(items)}[${texts.join("")}]${rest}`;
    return isAddress ? { pointer: `&${element}`, element, saved, usingSaved, isMovable: true } : undefined;
  }
  if (isAddress || rest !== "" || indexed?.sentinel) return undefined;
  const [from = "0", to] = texts;
  const isUnchanged = saved.length === 0 && (to !== undefined || isOnlyIndexed(pointer));
  if (isUnchanged) return { ...PLAIN, pointer: textOf(value) };
  const end = to ?? save(`${textOf(items)}.len`, "end");
  // `zig fmt` puts spaces around the dots only where a bound is an operation.
  const dots = bounds.some((bound) => bound.kind === "binary" && isSteady(bound)) ? " .. " : "..";
  const hasSpacedDots = bounds.some((bound) => bound.kind === "binary");
  const whole = `${textOf(items)}[${from}${dots}${end}]`;
  return {
    pointer: whole,
    saved,
    usingSaved: hasSpacedDots ? [replaceNode(value, whole)] : usingSaved,
    isMovable: true,
  };
}

function lookupByCall(analyzer: Analyzer, pointer: Declaration, call: Call, isBare: boolean): Lookup | undefined {
  const callee = analyzer.resolver.callee(call);
  if (callee.kind !== "std" && callee.kind !== "function") return undefined;
  if (callee.receiver && !isSteady(callee.receiver, true)) return undefined;
  const unwrap =
    analyzer.resolver.typeOf(call).kind === "optional" && (!isBare || pointer.kind === "capture") ? ".?" : "";
  const same = { ...PLAIN, pointer: textOf(call) + unwrap, isMovable: isBare || call.parent?.kind === "unary" };
  if (callee.kind === "function") {
    const isSure =
      call.args.length > 0 && call.args.every((argument) => isSteady(argument)) && onlyFinds(analyzer, callee);
    return isSure ? same : undefined;
  }
  const { row, receiver } = callee;
  const args = callee.args.filter((_, position) => callee.roles[position] !== "allocator");
  if (!receiver || !args.every((argument) => isSteady(argument))) return undefined;
  if (row.buffer) return lookupOfAdded(pointer, callee, textOf(receiver));
  if (row.result === "items") {
    // A slice of all elements is only the same again up to its old length; an iterator or a `Slice` never is.
    const { kind } = analyzer.resolver.typeOf(call);
    if (kind !== "pointer" || isOnlyIndexed(pointer)) return kind === "pointer" ? same : undefined;
    const end = savedName(pointer, "end");
    return { ...same, pointer: `${textOf(call)}[0..${end}]`, saved: [`const ${end} = ${textOf(call)}.len;`] };
  }
  return args.length > 0 && (row.result === "element-pointer" || row.result === "entry") ? same : undefined;
}

function lookupOfAdded(pointer: Declaration, callee: StdCallee, container: string): Lookup | undefined {
  const key = argumentFor(callee, "key");
  const { result, length, shifts } = callee.row;
  if (result === "entry" && key && !callee.name.includes("Context")) {
    return { ...PLAIN, pointer: `${container}.getPtr(${textOf(key)}).?`, field: "value_ptr", isMovable: false };
  }
  if (result !== "element-pointer" || length !== "+1" || shifts || !callee.owner?.std.fields?.items) return undefined;
  const index = savedName(pointer, "index");
  const element = `${container}.items[${index}]`;
  return {
    pointer: `&${element}`,
    element,
    saved: [`const ${index} = ${container}.items.len;`],
    usingSaved: [],
    isMovable: false,
  };
}

/** Whether the function changes nothing, and does not pick its element by a length, which growth would change. */
function onlyFinds(analyzer: Analyzer, { declaration }: FunctionCallee): boolean {
  const { resolver } = analyzer;
  const { body, returnType } = declaration;
  const calls = findAll(body, "call").map((call) => resolver.callee(call));
  return (
    returnType?.kind !== "error-union-type" &&
    findAll(body, "assign").length === 0 &&
    findAll(body, "field-access").every(({ name }) => name !== "len") &&
    findAll(body, "slice").every(({ to }) => to !== undefined) &&
    calls.every(
      (callee) =>
        callee.kind === "borrowing" || (callee.kind === "std" && !callee.row.buffer && callee.args.length > 0),
    )
  );
}

function savedName(pointer: Declaration, role: string): string {
  return freshName(pointer, [spellName(pointer.name) === pointer.name ? `${pointer.name}_${role}` : role]);
}

function innermostIndexing(place: Expression): (Expression & { kind: "index" | "slice" }) | undefined {
  if (place.kind !== "field-access" && place.kind !== "index" && place.kind !== "slice") return undefined;
  const isOfItems = place.object.kind === "field-access" && place.object.name === "items";
  return place.kind !== "field-access" && isOfItems ? place : innermostIndexing(place.object);
}

function isItems({ resolver }: Analyzer, node: Expression): node is Expression & { kind: "field-access" } {
  const owner = node.kind === "field-access" ? behindPointer(resolver.typeOf(node.object)) : undefined;
  return node.kind === "field-access" && owner?.kind === "std" && owner.std.fields?.[node.name]?.result === "items";
}

/** Whether it has the same value later in the function. A container's path need only name the same container. */
function isSteady(node: Expression, isPath = false): boolean {
  if (!isPure(node)) return false;
  if (isPath) {
    const indexes = findAll(node, "index").map(({ index }) => index);
    return assignmentsTo(node, enclosingFunction(node)).length === 0 && indexes.every((index) => isSteady(index));
  }
  // What lies behind a field or a pointer can change in any call; the length of a constant slice cannot.
  const readsMemory =
    findAll(node, "field-access").some(({ name, object }) => name !== "len" || object.kind !== "identifier") ||
    findAll(node, "index").length > 0 ||
    findAll(node, "unary").some(({ operator }) => operator === ".*");
  const names = findAll(node, "identifier").flatMap((name) => named(name) ?? []);
  return (
    !readsMemory && names.every((name) => (isLocal(name) ? isFixed(name) : name.kind !== "variable" || !name.isMutable))
  );
}

/** Whether a longer slice would do as well. */
function isOnlyIndexed(pointer: Declaration): boolean {
  const readsLength = usesOf(pointer).some((use) => !(use.parent?.kind === "index" && use.parent.object === use));
  return !readsLength;
}
