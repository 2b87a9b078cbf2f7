// Builtins. Casts pass their operand on; most others only compute with numbers and types.
import { stringIn } from "../semantics/builtins";
import { elementOf, isScalar } from "../semantics/types";
import type { BuiltinCall, Node } from "../syntax/ast";
import { walk } from "../syntax/walk";
import { access } from "./access";
import { map } from "./addresses";
import { isRelation, rangeOf } from "./conditions";
import { addElement, doubtElements } from "./elements";
import { escape, forgetScalars } from "./escape";
import { evaluate, evaluateAll, giveUpOn, loadFrom, pushAll } from "./expressions";
import { everyElement, targetOf } from "./memory";
import { atLeast, negated } from "./ranges";
import type { Range } from "./ranges";
import type { Run } from "./run";
import { sequence } from "./slices";
import type { State } from "./state";
import { asPointer } from "./store";
import { SOME_INTEGER, UNKNOWN, VOID, either, integer, pointer, struct } from "./values";
import type { Pointer } from "./values";

export function evaluateBuiltin(run: Run, node: BuiltinCall, states: State[]): State[] {
  const { args } = node;
  const last = args.at(-1);
  switch (node.name) {
    case "@panic":
    case "@trap":
    case "@compileError":
      evaluateAll(run, args, states);
      return [];
    case "@as":
    case "@intCast":
    case "@constCast":
    case "@volatileCast":
    case "@errorCast":
      return last ? evaluate(run, last, states) : pushAll(states, UNKNOWN);
    case "@ptrCast":
    case "@alignCast":
    case "@addrSpaceCast":
      if (!last) break;
      return map(evaluate(run, last, states), (state, value) => {
        if (value.kind !== "pointer" || value.extent === "writer") return value;
        // Under another type, the block's sentinel and alignment say nothing about how it is freed.
        const { birth } = state.block(value.target);
        if (birth?.shape) state.update(value.target, { birth: { ...birth, shape: undefined } });
        return { ...value, extent: "unknown", length: value.length && UNKNOWN };
      });
    case "@fieldParentPtr":
      if (!last) break;
      return map(evaluate(run, last, states), (state, value) => {
        const parent =
          value.kind === "pointer" && value.target.step === stringIn(args.at(-2)) ? value.target.parent : undefined;
        if (parent) return pointer(parent);
        escape(run, state, value);
        return UNKNOWN;
      });
    case "@field":
      return args[0] && run.resolver.meaning(args[0]).kind === "value"
        ? loadFrom(run, node, states)
        : pushAll(states, UNKNOWN);
    case "@unionInit": {
      const tag = stringIn(args[1]);
      if (!last || tag === undefined) break;
      return map(evaluate(run, last, states), (_, value) => struct(new Map([[tag, value]]), tag));
    }
    case "@memcpy":
    case "@memmove":
    case "@memset":
      return copyMemory(run, node, states);
    case "@min":
    case "@max":
      return extreme(run, node, states);
    case "@tagName":
    case "@errorName":
    case "@typeName": {
      const name = { ...pointer(run.site(node, "constant")), length: integer({ lo: 1, hi: Infinity }) };
      return map(compute(run, node, states), () => name);
    }
    case "@intFromPtr":
      if (!last) break;
      return map(evaluate(run, last, states), (state, value) => {
        const memory = targetOf(value)?.storage;
        if (memory?.origin === "parameter") run.located.add(memory);
        if (!isOnlyInspected(run, node)) escape(run, state, value);
        return UNKNOWN;
      });
    case "@TypeOf":
    case "@typeInfo":
    case "@sizeOf":
    case "@alignOf":
    case "@import":
    case "@hasDecl":
    case "@hasField":
    case "@This":
      return pushAll(states, UNKNOWN);
    default:
      if (!KEEPS_POINTERS.has(node.name)) return compute(run, node, states);
  }
  return giveUpOn(run, args, states);
}

const KEEPS_POINTERS = new Set([
  "@ptrToInt",
  "@bitCast",
  "@call",
  "@splat",
  "@atomicStore",
  "@atomicRmw",
  "@cmpxchgWeak",
  "@cmpxchgStrong",
  "@asyncCall",
]);

function compute(run: Run, { args }: BuiltinCall, states: State[]): State[] {
  const current = evaluateAll(run, args, states);
  for (const state of current) {
    state.popMany(args.length);
    state.push(UNKNOWN);
  }
  return current;
}

function extreme(run: Run, { name, args }: BuiltinCall, states: State[]): State[] {
  const current = evaluateAll(run, args, states);
  // The least of some numbers is the greatest of their negations.
  const signed = name === "@max" ? (range: Range): Range => range : negated;
  for (const state of current) {
    const ranges = state.popMany(args.length).map((value) => signed(rangeOf(state, value)));
    state.push(ranges.length > 0 ? integer(signed(ranges.reduce(atLeast))) : SOME_INTEGER);
  }
  return current;
}

function copyMemory(run: Run, node: BuiltinCall, states: State[]): State[] {
  const [target, source] = node.args;
  if (!target || !source || node.args.length > 2) return giveUpOn(run, node.args, states);
  const isFill = node.name === "@memset";
  const destinations = sequence(run, target, states);
  const current = isFill ? evaluate(run, source, destinations) : sequence(run, source, destinations);
  for (const state of current) {
    const from = state.pop();
    const to = asPointer(run, state, state.pop(), target);
    access(run, state, to, target);
    if (!isFill) access(run, state, from, source);
    forgetScalars(state, to.target);
    doubtElements(run, state, to.target);
    if (!isScalar(elementOf(run.typeOf(target)))) {
      addElement(run, state, to.target, either(isFill ? [from] : everyElement(state, (from as Pointer).target)), node);
    }
    state.push(VOID);
  }
  return current;
}

/** Whether an address is only compared, measured or printed, and so cannot become a pointer again. */
function isOnlyInspected(run: Run, node: Node): boolean {
  const { parent } = node;
  switch (parent?.kind) {
    case "binary":
      return isRelation(parent.operator) || parent.operator === "%" || isOnlyInspected(run, parent);
    case "unary":
    case "array-init":
      return isOnlyInspected(run, parent);
    case "call":
      return (
        run.resolver.callee(parent).kind === "borrowing" &&
        (parent.parent?.kind !== "variable" || isOnlyInspected(run, parent))
      );
    case "variable": {
      let isInspected = true;
      walk(parent.parent ?? parent, (use) => {
        if (use.kind === "identifier" && use.name === parent.name) isInspected &&= isOnlyInspected(run, use);
        return isInspected;
      });
      return isInspected;
    }
    default:
      return false;
  }
}
