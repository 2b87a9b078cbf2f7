// Evaluates an expression on all paths at once. Each path that goes on has the value on top of its stack.
import { fold } from "../semantics/literals";
import { isFloat, isScalar } from "../semantics/types";
import type { ArrayInit, Binary, Expression, StructInit, Unary } from "../syntax/ast";
import { address, evaluateField, evaluateName, holder, map } from "./addresses";
import { assign, declare, destructure } from "./assignments";
import { evaluateBuiltin } from "./builtin-calls";
import { evaluateCall } from "./calls";
import { comparison, isRelation, negation, rangeOf } from "./conditions";
import { emptySlice, isEmptySliceLiteral, literalValue, namedConstant, withDefaults } from "./constants";
import * as control from "./control";
import { escape } from "./escape";
import { trustPointersLike } from "./invalidate";
import { evaluateFor, evaluateWhile } from "./loops";
import { exactly, isExact, negated, sum } from "./ranges";
import type { Run } from "./run";
import { evaluateBlock, evaluateJump, evaluateTry } from "./scopes";
import { evaluateSlice } from "./slices";
import type { State } from "./state";
import { isStateful } from "./std-calls";
import { stdFieldRow } from "./std-fields";
import { asPointer, identified, load } from "./store";
import { evaluateSwitch } from "./switches";
import { SOME_INTEGER, UNKNOWN, VOID, integer, mayPoint, struct } from "./values";
import type { Pointer, Value } from "./values";

/** Longer array literals are tables of constants, and their elements are not told apart. */
const MAX_LISTED_ELEMENTS = 16;

export function evaluate(run: Run, node: Expression, states: State[]): State[] {
  if (states.length === 0) return states;
  run.spend(states.length);
  const { observer } = run.options;
  if (!observer) return dispatch(run, node, states);
  observer.entering(node, states, run);
  const after = dispatch(run, node, states);
  observer.evaluated(node, after, run);
  return after;
}

export function evaluateAll(run: Run, nodes: readonly Expression[], states: State[]): State[] {
  let current = states;
  for (const node of nodes) current = evaluate(run, node, current);
  return current;
}

export function pushAll(states: State[], value: Value): State[] {
  for (const state of states) state.push(value);
  return states;
}

function dispatch(run: Run, node: Expression, states: State[]): State[] {
  switch (node.kind) {
    case "identifier":
      return evaluateName(run, node, states);
    case "field-access":
      return evaluateField(run, node, states);
    case "call":
      return evaluateCall(run, node, states);
    case "literal":
      return node.type === "unreachable" ? [] : pushAll(states, literalValue(run, node));
    case "enum-literal":
      for (const state of states) state.push(namedConstant(run, state, node) ?? UNKNOWN);
      return states;
    case "error-value":
      return pushAll(states, { kind: "error", name: node.name });
    case "index":
      return loadFrom(run, node, states);
    case "slice":
      return evaluateSlice(run, node, states);
    case "unary":
      return evaluateUnary(run, node, states);
    case "binary":
      return evaluateBinary(run, node, states);
    case "catch":
      return control.evaluateCatch(run, node, states);
    case "assign":
      return pushAll(assign(run, node, states), VOID);
    case "variable":
      return pushAll(declare(run, node, states), VOID);
    case "destructure":
      return pushAll(destructure(run, node, states), VOID);
    case "builtin":
      return evaluateBuiltin(run, node, states);
    case "struct-init":
      return evaluateStruct(run, node, states);
    case "array-init":
      return evaluateArray(run, node, states);
    case "block":
      return evaluateBlock(run, node, states);
    case "if":
      return control.evaluateIf(run, node, states);
    case "while":
      return evaluateWhile(run, node, states);
    case "for":
      return evaluateFor(run, node, states);
    case "switch":
      return evaluateSwitch(run, node, states);
    case "jump":
      return evaluateJump(run, node, states);
    case "defer":
      run.scopes.at(-1)?.defers.push(node);
      return pushAll(states, VOID);
    case "opaque":
      return node.form === "asm" ? giveUpOn(run, node.children, states) : pushAll(states, UNKNOWN);
    default:
      return pushAll(states, UNKNOWN);
  }
}

/** Evaluates operands that go to something we do not model. */
export function giveUpOn(run: Run, operands: readonly Expression[], states: State[]): State[] {
  const current = evaluateAll(run, operands, states);
  for (const state of current) {
    for (const value of state.popMany(operands.length)) escape(run, state, value);
    state.push(UNKNOWN);
  }
  return current;
}

export function loadFrom(run: Run, node: Expression, states: State[]): State[] {
  return map(address(run, node, states), (state, place) => load(run, state, (place as Pointer).target, node));
}

function evaluateUnary(run: Run, node: Unary, states: State[]): State[] {
  const { operand } = node;
  switch (node.operator) {
    case "try":
      return evaluateTry(run, node, states);
    case "&":
      return evaluateAddressOf(run, node, states);
    case ".*":
      return loadFrom(run, node, states);
    case ".?":
      return control.evaluateUnwrap(run, node, states);
    case "!":
      return map(evaluate(run, operand, states), (_, value) => negation(value));
    case "-":
      return map(evaluate(run, operand, states), (state, value) => integer(negated(rangeOf(state, value))));
    case "-%":
    case "~":
      return map(evaluate(run, operand, states), () => SOME_INTEGER);
    case "?":
      return pushAll(states, UNKNOWN);
    default:
      return evaluate(run, operand, states);
  }
}

function evaluateAddressOf(run: Run, node: Unary, states: State[]): State[] {
  const { operand } = node;
  if (isEmptySliceLiteral(node)) {
    const type = run.typeOf(operand);
    if (type.kind === "array" || type.kind === "unknown") {
      for (const state of states) state.push(emptySlice(run, state, node));
      return states;
    }
  }
  // Through a pointer to `items` itself, the length can be set out of sight.
  if (run.options.effort && operand.kind === "field-access" && stdFieldRow(run, operand)?.result === "items") {
    return map(holder(run, operand.object, states), (state, list) => {
      escape(run, state, list);
      return UNKNOWN;
    });
  }
  const type = run.typeOf(operand);
  const count =
    operand.kind === "array-init" ? operand.elements.length : type.kind === "array" ? type.length : undefined;
  const current = address(run, operand, states);
  return count === undefined
    ? current
    : map(current, (_, place) => ({ ...(place as Pointer), length: integer(exactly(count)) }));
}

function evaluateBinary(run: Run, node: Binary, states: State[]): State[] {
  const { operator } = node;
  if (operator === "and" || operator === "or") return control.evaluateLogical(run, node, states);
  if (operator === "orelse") return control.evaluateOrElse(run, node, states);
  const current = evaluate(run, node.right, evaluate(run, node.left, states));
  // Ranges hold whole numbers, and would rule out the paths on which a float lies between two.
  if (run.options.effort && [node.left, node.right].some((operand) => isFloat(run.typeOf(operand)))) {
    for (const state of current) state.popMany(2);
    return pushAll(current, UNKNOWN);
  }
  for (const state of current) {
    const right = state.pop();
    const left = state.pop();
    if (isRelation(operator)) for (const side of [left, right]) trustPointersLike(run, state, side);
    state.push(
      isRelation(operator)
        ? comparison(operator, identified(run, state, left, node.left), right)
        : arithmetic(run, state, operator, left, right, node.left),
    );
  }
  return current;
}

export function arithmetic(
  run: Run,
  state: State,
  operator: string,
  left: Value,
  right: Value,
  leftNode: Expression,
): Value {
  if (operator === "++" || operator === "**") {
    escape(run, state, left);
    escape(run, state, right);
    return UNKNOWN;
  }
  if (left.kind === "pointer" || run.typeOf(leftNode).kind === "pointer") {
    return {
      ...asPointer(run, state, left, leftNode),
      extent: operator === "+" ? "cut" : "unknown",
      length: undefined,
    };
  }
  const [a, b] = [rangeOf(state, left), rangeOf(state, right)];
  const measure = left.kind === "integer" && isExact(b) && operator === "-" ? left.measure : undefined;
  if (operator === "+") return integer(sum(a, b));
  if (operator === "-") return integer(sum(a, negated(b)), measure && { ...measure, short: measure.short + b.lo });
  const folded = isExact(a) && isExact(b) ? fold(operator, a.lo, b.lo) : undefined;
  return folded === undefined ? SOME_INTEGER : integer(exactly(folded));
}

function evaluateStruct(run: Run, node: StructInit, states: State[]): State[] {
  const type = run.typeOf(node);
  const operands = node.fields.map(({ value }) => value);
  if (type.kind === "std" && isStateful(type.std.family) && operands.length > 0) {
    // Built from its fields, a container holds memory whose history we do not know.
    const current = evaluateAll(run, operands, states);
    for (const state of current) {
      for (const value of state.popMany(operands.length)) {
        escape(run, state, value.kind === "pointer" ? { kind: "handle", buffer: value.target.storage } : value);
      }
      state.push(UNKNOWN);
    }
    return current;
  }
  const current = evaluateAll(run, operands, states);
  for (const state of current) {
    const values = state.popMany(operands.length);
    const fields = new Map(node.fields.map(({ name }, position) => [name, values[position] ?? UNKNOWN]));
    state.push(withDefaults(run, state, node, type, fields));
  }
  return current;
}

function evaluateArray(run: Run, node: ArrayInit, states: State[]): State[] {
  const { elements } = node;
  const isListed = elements.length <= MAX_LISTED_ELEMENTS;
  const evaluated = isListed ? elements : elements.filter(({ kind }) => kind !== "literal" && kind !== "enum-literal");
  if (!isListed) {
    let current = states;
    for (const element of evaluated) {
      current = evaluate(run, element, current);
      for (const state of current) {
        const value = state.pop();
        if (mayPoint(value) && !isScalar(run.typeOf(element))) escape(run, state, value);
      }
    }
    return pushAll(current, UNKNOWN);
  }
  const current = evaluateAll(run, elements, states);
  for (const state of current) {
    state.push(struct(new Map(state.popMany(elements.length).map((value, position) => [String(position), value]))));
  }
  return current;
}
