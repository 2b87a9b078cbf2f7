// What one call did to its container, over every path and every pass that ran it.
import { UNTOUCHED } from "../flow/block";
import type { Block } from "../flow/block";
import { roomWanted } from "../flow/container-growth";
import { lengthChange } from "../flow/lengths";
import { bufferOf } from "../flow/memory";
import type { Place } from "../flow/place";
import { isExact, isSame, overlap } from "../flow/ranges";
import type { Range } from "../flow/ranges";
import type { Run } from "../flow/run";
import type { State } from "../flow/state";
import { StdCall } from "../flow/std-call";
import type { Node } from "../syntax/ast";
import { countsOf, covering, listAt } from "./peek";
import type { Counts } from "./peek";
import type { ListCall } from "./subjects";

/**
 * Whether a call that may grow the buffer does. It `fits` in room that the growth formula happened to leave, and is
 * `reserved` where the program made that room. An `uncounted` reservation is one whose size is not known.
 */
export type Reallocation = "reserved" | "uncounted" | "fits" | "maybe" | "surely";

/** The paths as they began the call that is now running. */
interface Entry {
  counts: Counts | undefined;
  isReserved: boolean;
  isRoomCounted: boolean;
}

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
  private entry: Entry | undefined = undefined;

  constructor(readonly call: ListCall) {}

  /** The arguments have been evaluated, and the call is about to run. */
  begin(states: readonly State[], run: Run): void {
    const { list } = this.call;
    if (!list) return;
    const entry: Entry = { counts: undefined, isReserved: true, isRoomCounted: true };
    const searches = this.searches++ < MAX_POINTER_SEARCHES;
    for (const state of states) {
      const value = listAt(run, state, list);
      const buffer = value && bufferOf(value);
      const block = buffer ? state.block(buffer) : UNTOUCHED;
      entry.counts = covering(entry.counts, countsOf(state, value));
      entry.isReserved &&= this.roomNeeded(run, state, block) <= block.room;
      entry.isRoomCounted &&= block.room < Infinity;
      if (buffer && searches) this.findPointers(run, state, buffer);
    }
    this.entry = entry;
    if (entry.counts) this.before = covering(this.before, entry.counts);
  }

  end(states: readonly State[], run: Run): void {
    const { list } = this.call;
    let counts: Counts | undefined;
    for (const state of states) {
      if (state.peek().kind === "error") this.mayFail = true;
      else {
        this.maySucceed = true;
        counts = covering(counts, countsOf(state, list ? listAt(run, state, list) : state.peek()));
      }
    }
    if (!counts) return;
    this.after = covering(this.after, counts);
    if (this.entry?.counts) this.reallocations.add(this.verdict(this.entry, this.entry.counts.capacity, counts));
  }

  private roomNeeded(run: Run, state: State, block: Block): number {
    const { node, method } = this.call;
    if (!method) return Infinity;
    const args = state.stack.slice(state.stack.length - method.args.length);
    const call = new StdCall(run, state, node, method, undefined, args);
    return roomWanted(call, block, lengthChange(method.row, block, call.count, call.lengthOf("elements"))).hi;
  }

  private verdict({ isReserved, isRoomCounted }: Entry, old: Range, { length, capacity }: Counts): Reallocation {
    if (!overlap(old, capacity)) return "surely";
    const isUnchanged = isSame(old, capacity);
    const fits = (isUnchanged && isExact(old)) || (this.call.method?.row.buffer === "grow" && length.hi <= old.lo);
    if (isReserved) return fits || (isRoomCounted && isUnchanged) ? "reserved" : "uncounted";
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
