// Forgets the counts that a loop changes, so that one more pass can stand for all the rest.
import { rangeOf } from "./conditions";
import { readLeaf } from "./memory";
import { widened } from "./ranges";
import type { Run } from "./run";
import type { State } from "./state";
import { UNKNOWN, integer } from "./values";

export interface Widening {
  /** The passes still to come, where that is known. */
  readonly remaining?: number;
  /** Forget flags and nulls too. They are kept at first, since who owns what often hangs on them. */
  readonly isThorough?: boolean;
}

/** `before` holds the paths as they entered the pass that `state` has just finished. */
export function widen(
  run: Run,
  state: State,
  before: readonly State[],
  { remaining, isThorough }: Widening = {},
): void {
  for (const old of before) {
    for (const id of state.values.differences(old.values)) {
      const value = state.values.get(id);
      if (value?.kind === "integer") {
        const range = widened(rangeOf(old, readLeaf(old, run.place(id))), value);
        if (range !== value) state.values.set(id, integer(range));
      } else if (value?.kind === "tag" || (isThorough && (value?.kind === "bool" || value?.kind === "null"))) {
        state.values.set(id, UNKNOWN);
      }
    }
    for (const id of state.blocks.differences(old.blocks)) {
      const place = run.place(id);
      const block = state.blocks.get(id);
      if (!block || (place.origin === "heap" && !old.blocks.get(id))) continue;
      const previous = old.block(place);
      const used = block.room === Infinity ? 0 : Math.max(0, previous.room - block.room);
      // The pass that follows takes its share of the room itself.
      const room = used === 0 ? block.room : Math.max(0, block.room - used * ((remaining ?? Infinity) - 1));
      state.update(place, {
        length: widened(previous.length, block.length, 0),
        capacity:
          block.length.hi > previous.length.hi && block.allocated && room === 0
            ? { ...block.capacity, hi: Infinity }
            : widened(previous.capacity, block.capacity, 0),
        added: widened(previous.added, block.added),
        needed: block.needed > previous.needed ? Infinity : block.needed,
        room,
      });
    }
  }
  if (!isThorough) return;
  state.values.forEach((value, id) => {
    if (value.kind === "bool" || value.kind === "tag") state.values.set(id, UNKNOWN);
  });
}
