// Reads what an expression stands for on one path, without running it.
import { frameVariable } from "../flow/addresses";
import { bufferOf, read, targetOf } from "../flow/memory";
import type { Place } from "../flow/place";
import { NATURAL, hull } from "../flow/ranges";
import type { Range } from "../flow/ranges";
import type { Run } from "../flow/run";
import type { State } from "../flow/state";
import type { Value } from "../flow/values";
import { declarationOf, isWithin } from "../semantics/scopes";
import type { Node } from "../syntax/ast";

export interface Counts {
  readonly length: Range;
  readonly capacity: Range;
}

export const UNCOUNTED: Counts = { length: NATURAL, capacity: NATURAL };

export function valueAt(run: Run, state: State, node: Node): Value | undefined {
  const place = placeAt(run, state, node);
  return place && read(state, place);
}

/** The container that the node is or points at. */
export function listAt(run: Run, state: State, node: Node): Value | undefined {
  const place = objectAt(run, state, node);
  return place && read(state, place);
}

export function countsOf(state: State, list: Value | undefined): Counts {
  const buffer = list && bufferOf(list);
  // A copy that was left behind has numbers of its own, which nothing keeps.
  if (!buffer || (list.kind === "handle" && list.stale)) return UNCOUNTED;
  const { length, capacity } = state.block(buffer);
  return {
    length: { lo: length.lo, hi: Math.max(length.lo, Math.min(length.hi, capacity.hi)) },
    capacity: { lo: Math.max(capacity.lo, length.lo), hi: capacity.hi },
  };
}

/** The counts that cover both. More elements than slots is a path that has panicked, and is left out. */
export function covering(known: Counts | undefined, next: Counts): Counts | undefined {
  if (next.capacity.lo > next.capacity.hi) return known;
  return known ? { length: hull(known.length, next.length), capacity: hull(known.capacity, next.capacity) } : next;
}

function placeAt(run: Run, state: State, node: Node): Place | undefined {
  switch (node.kind) {
    case "variable":
    case "parameter":
    case "capture":
      return frameVariable(run, node);
    case "identifier": {
      const declaration = declarationOf(node);
      if (!declaration || declaration.kind === "function") return undefined;
      return isWithin(declaration, run.declaration)
        ? frameVariable(run, declaration)
        : run.variable(declaration, "global");
    }
    case "field-access":
      return run.resolver.meaning(node.object).kind === "value"
        ? objectAt(run, state, node.object)?.child(node.name)
        : undefined;
    case "unary":
      if (node.operator === ".*") return objectAt(run, state, node.operand);
      return node.operator === "()" || node.operator === ".?" ? placeAt(run, state, node.operand) : undefined;
    default:
      return undefined;
  }
}

/** The place whose fields a dot after the node reaches. */
function objectAt(run: Run, state: State, node: Node): Place | undefined {
  if (node.kind === "unary" && node.operator === "&") return placeAt(run, state, node.operand);
  const place = placeAt(run, state, node);
  const type = run.typeOf(node);
  const isPointer = (type.kind === "optional" ? type.child : type).kind === "pointer";
  return place && isPointer ? targetOf(read(state, place)) : place;
}
