// Marks the pointers and copied handles that a change to a buffer leaves behind.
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
  rewrite(run, state, (value) => {
    if (value.kind === "symbolic" && !affects && value.place.existingChild(POINTEE) === buffer) {
      return { kind: "pointer", target: buffer, extent: "whole", length: UNKNOWN, stale };
    }
    if (value.kind !== "pointer" || value.target.storage !== buffer || value.stale) return value;
    return value.extent === "writer" || (affects && !affects(value)) ? value : { ...value, stale };
  });
}

/** Every handle on the buffer but the one at `grown` has missed a change. */
export function invalidateCopies(run: Run, state: State, buffer: Place, grown: Place, event: Event): void {
  if (!buffer.isShared) return;
  const own = state.values.get(grown.id);
  const stale: Invalidation = { cause: "copied", event };
  rewrite(run, state, (value) =>
    value.kind === "handle" && value.buffer === buffer && !value.stale ? { ...value, stale } : value,
  );
  state.values.set(grown.id, own);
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
