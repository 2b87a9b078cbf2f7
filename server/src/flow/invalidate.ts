// Marks the pointers and copied handles that a change to a buffer leaves behind.
import type { Node } from "../syntax/ast";
import { POINTEE } from "./place";
import type { Place } from "./place";
import type { Run } from "./run";
import type { State } from "./state";
import { UNKNOWN, mapLeaves } from "./values";
import type { Event, Invalidation, Pointer, Value } from "./values";

export function invalidatePointers(
  run: Run,
  state: State,
  buffer: Place,
  stale: Invalidation,
  affects?: (pointer: Pointer) => boolean,
): void {
  if (!buffer.isShared) return;
  const mark = (value: Value): Value => {
    if (value.kind === "symbolic" && !affects && value.place.existingChild(POINTEE) === buffer) {
      return { kind: "pointer", target: buffer, extent: "whole", length: UNKNOWN, stale };
    }
    if (value.kind !== "pointer" || value.target.storage !== buffer || value.stale) return value;
    return value.extent === "writer" || (affects && !affects(value)) ? value : { ...value, stale };
  };
  rewrite(run, state, mark);
  if (state.block(buffer).storedAt && stale.cause === "moved") rewriteElements(run, state, mark);
}

/** Every handle on the buffer but the one at `grown` has missed a change. */
export function invalidateCopies(
  run: Run,
  state: State,
  buffer: Place,
  grown: Place,
  event: Event,
  allocatorAt?: Node,
): void {
  if (!buffer.isShared) return;
  const own = state.values.get(grown.id);
  const stale: Invalidation = { cause: "copied", event, allocatorAt };
  const mark = (value: Value): Value =>
    value.kind === "handle" && value.buffer === buffer && !value.stale ? { ...value, stale } : value;
  rewrite(run, state, mark);
  state.values.set(grown.id, own);
  if (state.block(buffer).insertedAt && !grown.inElement) rewriteElements(run, state, mark);
}

/** A program that compares an old address with the new one sees for itself whether the buffer has moved. */
export function trustPointersLike(run: Run, state: State, compared: Value): void {
  if (compared.kind !== "pointer" || compared.stale?.cause !== "moved" || compared.length) return;
  const { stale } = compared;
  rewrite(run, state, (value) =>
    value.kind === "pointer" && value.stale === stale ? { ...value, stale: undefined } : value,
  );
}

function rewriteElements(run: Run, state: State, change: (value: Value) => Value): void {
  state.blocks.forEach(({ elements }, id) => {
    const marked = elements.map((element) => mapLeaves(element, change));
    if (marked.some((element, position) => element !== elements[position]))
      state.update(run.place(id), { elements: marked });
  });
}

function rewrite(run: Run, state: State, change: (value: Value) => Value): void {
  const changes: [number, Value][] = [];
  state.values.forEach((value, id) => {
    const changed = change(value);
    if (changed !== value) changes.push([id, changed]);
  });
  for (const [id, value] of changes) state.values.set(id, value);
  state.stack.forEach((value, depth) => (state.stack[depth] = mapLeaves(value, change)));
  if (changes.length > 0) run.hasStaleValues = true;
}
