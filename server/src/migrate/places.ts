// Places: an expression as a root and a path from it, with pointers, optionals and aliases of pointers looked through.
import { fieldNamed, isLocal } from "../semantics/scopes";
import { behindPointer, isAllocator, isPrimitive, payloadOf, type StdCallee } from "../semantics/types";
import type { Call, Capture, Expression, FieldAccess, FieldDecl, Node, VariableDecl } from "../syntax/ast";
import { isList, isReference } from "./list-types";
import type { Program } from "./program";

export interface Place {
  /** A declaration, an expression that stands for its own value, or the path of a value in std. */
  readonly root: Node | string;
  readonly steps: readonly Step[];
}

export type Step =
  /** `field` is absent where the type is not known. */
  | { readonly kind: "field"; readonly name: string; readonly field: FieldDecl | undefined }
  /** Two steps are to the same element only if the same expression chose it. */
  | { readonly kind: "element"; readonly chosenBy: Node | undefined }
  /** The allocator inside a managed list, which migration takes away. */
  | { readonly kind: "list-allocator" }
  /** The allocator inside any other std value: a managed map's, an arena's `child_allocator`. */
  | { readonly kind: "stored"; readonly name: string }
  /** `arena.allocator()`, which depends on where the arena is and not on what it holds. */
  | { readonly kind: "interface"; readonly name: string };

export const LIST_ALLOCATOR: Step = { kind: "list-allocator" };
export const ANY_ELEMENT: Step = { kind: "element", chosenBy: undefined };

const SAME_PLACE_OPERATORS = new Set(["&", ".*", ".?", "()", "try"]);
const VIEWS = new Set(["items", "allocated", "spare", "part"]);
const ELEMENTS = new Set(["element-pointer", "element", "removed", "entry"]);

export function locate(program: Program, node: Node): Place {
  return followed(program, node) ?? { root: node, steps: [] };
}

export function extend({ root, steps }: Place, more: readonly Step[]): Place {
  return { root, steps: [...steps, ...more] };
}

export function fieldStep(field: FieldDecl): Step {
  return { kind: "field", name: field.name, field };
}

export function endsInList(steps: readonly Step[]): boolean {
  return steps.at(-1)?.kind === "list-allocator";
}

/** How many leading steps surely lead to the same value. */
export function commonLength(first: readonly Step[], second: readonly Step[]): number {
  const differs = first.findIndex((step, at) => {
    const other = second[at];
    if (step.kind !== "element") return !mayBeSameStep(step, other);
    return other?.kind !== "element" || step.chosenBy === undefined || step.chosenBy !== other.chosenBy;
  });
  return differs < 0 ? first.length : differs;
}

export function isPrefix(prefix: Place, place: Place): boolean {
  return prefix.root === place.root && commonLength(prefix.steps, place.steps) === prefix.steps.length;
}

/** The steps that remain after `prefix`, taking any element for any other. */
export function stepsAfter(prefix: readonly Step[], steps: readonly Step[]): readonly Step[] | undefined {
  return prefix.every((step, at) => mayBeSameStep(step, steps[at])) ? steps.slice(prefix.length) : undefined;
}

export function withElementsChosenBy(steps: readonly Step[], chosenBy: Node | undefined): Step[] {
  return steps.map((step) => (step.kind === "element" ? { kind: "element", chosenBy } : step));
}

export function keyOf(program: Program, { root, steps }: Place): string {
  const keys = steps.map((step) => {
    if (step.kind === "element") return `[${step.chosenBy ? program.idOf(step.chosenBy) : ""}]`;
    if (step.kind === "field" && step.field) return program.idOf(step.field);
    return step.kind === "list-allocator" ? step.kind : `${step.kind} ${step.name}`;
  });
  return [typeof root === "string" ? root : program.idOf(root), ...keys].join("/");
}

export function isGlobal({ root }: Place): boolean {
  return typeof root === "string" || (root.kind === "variable" && !isLocal(root));
}

/** The fields of a union that a switch case's capture may hold. */
export function payloadFields(program: Program, capture: Capture): FieldDecl[] {
  const prong = capture.parent;
  if (prong?.kind !== "case" || prong.parent?.kind !== "switch" || prong.captures[0] !== capture) return [];
  const subject = program.typeOf(prong.parent.subject);
  if (subject.kind !== "declared" || subject.node.keyword !== "union") return [];
  if (prong.isInline && prong.values.length === 0)
    return subject.node.members.filter((member) => member.kind === "field");
  return prong.values.flatMap((tag) => ("name" in tag ? (fieldNamed(subject.node, tag.name) ?? []) : []));
}

/** The expression that a capture takes its value from. */
export function capturedFrom(capture: Capture): Expression | undefined {
  const { parent } = capture;
  if (parent?.kind === "if" || parent?.kind === "while")
    return parent.capture === capture ? parent.condition : undefined;
  if (parent?.kind === "case") return parent.parent?.kind === "switch" ? parent.parent.subject : undefined;
  const input = parent?.kind === "for" ? parent.inputs[parent.captures.indexOf(capture)] : undefined;
  return input?.kind === "range" ? undefined : input;
}

/** Whether control never comes out of the expression with a value. */
export function yieldsNothing(program: Program, node: Expression): boolean {
  if (node.kind === "literal") return node.type === "unreachable";
  if (node.kind === "block") return node.label === undefined;
  return node.kind === "jump" || isPrimitive(program.typeOf(node), "noreturn");
}

/** Whether the call gives the `Allocator` of some allocator state, and may be made any number of times. */
export function givesInterface(program: Program, call: Call): boolean {
  const callee = program.callee(call);
  const isRepeatable = callee.kind === "std" && callee.owner?.std.family !== "stack-fallback";
  return isRepeatable && callee.receiver !== undefined && call.args.length === 0 && isAllocator(program.typeOf(call));
}

function isReassigned(program: Program, variable: VariableDecl): boolean {
  const isTarget = (node: Node): boolean => node.parent?.kind === "assign" && node.parent.target === node;
  return variable.isMutable && program.referencesTo(variable).some(isTarget);
}

function mayBeSameStep(step: Step, other: Step | undefined): boolean {
  return step.kind === other?.kind && (!("name" in step) || ("name" in other && step.name === other.name));
}

function followed(program: Program, node: Node): Place | undefined {
  switch (node.kind) {
    case "identifier": {
      const declaration = program.declarationOf(node);
      return declaration && locate(program, declaration);
    }
    case "variable":
      return aliased(program, node);
    case "capture":
      return captured(program, node);
    case "field-access":
      return member(program, node);
    case "index": {
      const part = program.declarationOf(node);
      return extend(locate(program, node.object), [
        part?.kind === "field" ? fieldStep(part) : { kind: "element", chosenBy: node },
      ]);
    }
    case "slice":
      return locate(program, node.object);
    case "unary":
      return SAME_PLACE_OPERATORS.has(node.operator) ? locate(program, node.operand) : undefined;
    case "binary":
      return node.operator === "orelse" && yieldsNothing(program, node.right) ? locate(program, node.left) : undefined;
    case "catch":
      return yieldsNothing(program, node.handler) ? locate(program, node.operand) : undefined;
    case "builtin": {
      const operand = node.name === "@as" || node.name === "@constCast" ? node.args.at(-1) : undefined;
      return operand && locate(program, operand);
    }
    case "call": {
      const callee = program.callee(node);
      return callee.kind === "std" ? viewed(program, node, callee) : undefined;
    }
    default:
      return undefined;
  }
}

/** A pointer that is set once stands for its target, if that has a name. */
function aliased(program: Program, variable: VariableDecl): Place | undefined {
  const { value } = variable;
  if (!value || !isLocal(variable) || !isReference(program.typeOf(variable)) || isReassigned(program, variable))
    return undefined;
  const target = locate(program, value);
  const isNamed =
    typeof target.root === "string" || target.root.kind === "variable" || target.root.kind === "parameter";
  return isNamed ? target : undefined;
}

function captured(program: Program, capture: Capture): Place | undefined {
  const source = capturedFrom(capture);
  if (!source) return undefined;
  const place = locate(program, source);
  if (capture.parent?.kind === "for") {
    // One of several allocators has no better name than its capture.
    return isAllocator(program.typeOf(capture)) ? undefined : extend(place, [{ kind: "element", chosenBy: capture }]);
  }
  if (capture.parent?.kind !== "case") return place;
  const [field, ...others] = payloadFields(program, capture);
  return field && others.length === 0 ? extend(place, [fieldStep(field)]) : undefined;
}

function member(program: Program, node: FieldAccess): Place | undefined {
  const { object, name } = node;
  const declaration = program.declarationOf(node);
  if (declaration?.kind === "field") return extend(locate(program, object), [fieldStep(declaration)]);
  if (declaration) return { root: declaration, steps: [] };
  const owner = program.meaning(object);
  if (owner.kind !== "value") {
    const meaning = program.meaning(node);
    return meaning.kind === "value" && typeof meaning.global === "string"
      ? { root: meaning.global, steps: [] }
      : undefined;
  }
  const place = locate(program, object);
  const type = behindPointer(payloadOf(owner.type));
  const row = type.kind === "std" ? type.std.fields?.[name] : undefined;
  if (row?.result === "stored-allocator")
    return extend(place, [isList(type) ? LIST_ALLOCATOR : { kind: "stored", name }]);
  const holdsElements = row?.result === "items" || row?.result === "element-pointer" || row?.type === "element";
  const isSamePlace = holdsElements || (type.kind === "pointer" && name === "ptr");
  return isSamePlace ? place : extend(place, [{ kind: "field", name, field: undefined }]);
}

function viewed(program: Program, call: Call, { receiver, row, name }: StdCallee): Place | undefined {
  if (!receiver) return undefined;
  if (givesInterface(program, call)) return extend(locate(program, receiver), [{ kind: "interface", name }]);
  if (VIEWS.has(row.result ?? "")) return locate(program, receiver);
  return ELEMENTS.has(row.result ?? "")
    ? extend(locate(program, receiver), [{ kind: "element", chosenBy: call }])
    : undefined;
}
