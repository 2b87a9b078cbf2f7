// What one call did to its container, over every path and every pass that ran it.
import { bufferOf } from "../flow/memory";
import type { Place } from "../flow/place";
import { isExact } from "../flow/ranges";
import type { Run } from "../flow/run";
import type { State } from "../flow/state";
import type { Event } from "../flow/values";
import type { Node } from "../syntax/ast";
import { countsOf, covering, listAt } from "./peek";
import type { Counts } from "./peek";
import type { ListCall } from "./subjects";

/**
 * Whether a call that may grow the buffer does. It `fits` in room that the growth formula happened to leave, and is
 * `reserved` where the program made that room. An `uncounted` reservation is one whose size is not known.
 */
export type Reallocation = "reserved" | "uncounted" | "fits" | "maybe" | "surely";

/** Finding the pointers into a buffer goes over the whole state, so only the first passes of a loop do it. */
const MAX_POINTER_SEARCHES = 4;

export class CallRecord {
  before: Counts | undefined = undefined;
  /** Of the paths on which it succeeds. */
  after: Counts | undefined = undefined;
  mayFail = false;
  maySucceed = false;
  readonly reallocations = new Set<Reallocation>();
  /** The variables that hold a valid pointer into the buffer as the call begins. */
  readonly pointers = new Set<Node>();
  private searches = 0;
  private entry: { counts: Counts | undefined; moves: (Event | undefined)[]; isRoomCounted: boolean } | undefined;

  constructor(readonly call: ListCall) {}

  /** The arguments have been evaluated, and the call is about to run. */
  begin(states: readonly State[], run: Run): void {
    const { list } = this.call;
    if (!list) return;
    const entry: NonNullable<typeof this.entry> = { counts: undefined, moves: [], isRoomCounted: true };
    const searches = this.searches++ < MAX_POINTER_SEARCHES;
    for (const state of states) {
      const value = listAt(run, state, list);
      const buffer = value && bufferOf(value);
      entry.counts = covering(entry.counts, countsOf(state, value));
      if (!buffer) continue;
      const { moved, room } = state.block(buffer);
      entry.moves.push(moved);
      entry.isRoomCounted &&= room < Infinity;
      if (searches) this.findPointers(run, state, buffer);
    }
    this.entry = entry;
    if (entry.counts) this.before = covering(this.before, entry.counts);
  }

  end(states: readonly State[], run: Run): void {
    const { list } = this.call;
    let counts: Counts | undefined;
    let isReserved = true;
    for (const state of states) {
      if (state.peek().kind === "error") {
        this.mayFail = true;
        continue;
      }
      this.maySucceed = true;
      const value = list ? listAt(run, state, list) : state.peek();
      const buffer = value && bufferOf(value);
      counts = covering(counts, countsOf(state, value));
      isReserved &&= buffer !== undefined && this.entry?.moves.includes(state.block(buffer).moved) === true;
    }
    if (!counts) return;
    this.after = covering(this.after, counts);
    if (this.entry?.counts) this.reallocations.add(this.verdict(this.entry.counts, counts, isReserved));
  }

  private verdict(before: Counts, after: Counts, isReserved: boolean): Reallocation {
    const [old, now] = [before.capacity, after.capacity];
    if (now.lo > old.hi || now.hi < old.lo) return "surely";
    const isSame = isExact(old) && isExact(now);
    const fits = isSame || (this.call.method?.row.buffer === "grow" && after.length.hi <= old.lo);
    if (isReserved) return fits || this.entry?.isRoomCounted ? "reserved" : "uncounted";
    return fits ? "fits" : "maybe";
  }

  private findPointers(run: Run, state: State, buffer: Place): void {
    if (!buffer.isShared) return;
    state.values.forEach((value, id) => {
      const { origin, root } = run.place(id);
      const isInto = value.kind === "pointer" && value.takenAt !== undefined && value.target.storage === buffer;
      if (isInto && !value.stale && origin === "local") this.pointers.add(root.node);
    });
  }
}
