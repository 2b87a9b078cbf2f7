// Loops in a counting run: pass by pass while the program decides them, then widened until nothing changes.
import type { Ways } from "./control";
import { forgetAllCounts } from "./forgetting";
import { join } from "./join";
import type { Loop } from "./loops";
import { merge } from "./merge";
import type { Effort, Run } from "./run";
import type { State } from "./state";
import { widenToCover } from "./widen";

/** A loop with more passes than this would use up the effort and still not be done. */
const MAX_PASSES = 50_000;
/** A loop over a range of lengths may end on several passes in a row, and is worth following through a few. */
const MAX_OPEN_PASSES = 4;
/** Each round opens at least one range or forgets one value, so few loops need more than three. The last forgets all. */
const MAX_ROUNDS = 8;

type Body = (states: State[]) => State[];

/** Returns the paths that leave by the loop's condition. */
export function iterateCounting(run: Run, effort: Effort, loop: Loop, body: Body, states: State[]): State[] {
  // Half is left for what follows, and the loops within this one share its half.
  const reserve = effort.left / 2;
  const progress = new Progress(run, loop, states);
  let done: State[] = [];
  let current = states;
  let index = 0;
  do {
    run.startPass();
    const ways = loop.head(current, { index: index++, isWidened: false });
    if (ways.skipped.length > 0) done = merge(run, [...done, ...ways.skipped]);
    const { decisions } = run;
    current = body(ways.taken);
    progress.note(ways, run.decisions > decisions);
  } while (current.length > 0 && effort.left > Math.max(0, reserve) && progress.isPromising);
  if (current.length > 0) done.push(...settle(run, loop, body, current, index));
  run.startPass();
  return done;
}

/** Judges whether going on pass by pass is likely to reach the loop's end. */
class Progress {
  isPromising = true;
  private readonly isBounded: boolean;
  private decided = 0;
  private open = 0;

  constructor(
    private readonly run: Run,
    private readonly loop: Loop,
    states: readonly State[],
  ) {
    this.isBounded = states.every((state) => loop.most(state) <= MAX_PASSES);
  }

  note({ skipped }: Ways, bodyDecidedBranch: boolean): void {
    const { node } = this.loop;
    if (node.kind === "for") this.isPromising = this.isBounded;
    else if (node.condition.kind === "literal")
      this.isPromising = bodyDecidedBranch && this.run.scopes.at(-1)?.breaks.length === 0;
    else if (skipped.length === 0) this.isPromising = ++this.decided < MAX_PASSES;
    else this.isPromising = ++this.open <= Math.min(this.decided, MAX_OPEN_PASSES);
  }
}

/** Finds one state that covers the start of every remaining pass, and returns the paths that leave from it. */
function settle(run: Run, loop: Loop, body: Body, states: State[], index: number): State[] {
  let start = states.reduce((all, state) => join(run, all, state));
  for (let round = 1; ; round++) {
    if (round === MAX_ROUNDS) forgetAllCounts(run, start);
    run.startPass();
    const firstNewPlace = run.places.length;
    const { taken, skipped } = loop.head([start.fork()], { index, isWidened: true });
    const next = body(taken).reduce((all, state) => join(run, all, state), start);
    if (round === MAX_ROUNDS || !widenToCover(run, next, start, firstNewPlace)) return skipped;
    start = next;
  }
}
