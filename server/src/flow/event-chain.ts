// Follows an event down through the callees that it happened in, for traces.
import type { Analyzer } from "./analyzer";
import type { Block } from "./block";
import { keyOf } from "./summary";
import type { Event } from "./values";

const MAX_CALLEES = 8;

export type Happening = "allocated" | "moved" | "released";

/** The event, then the same event as each callee in turn saw it. */
export function chainOf(analyzer: Analyzer, event: Event, happening: Happening): Event[] {
  const chain = [event];
  for (let { within } = event; within && chain.length <= MAX_CALLEES;) {
    const { callee, key } = within;
    const { summary } = analyzer.analysisOf(callee);
    if (!summary) break;
    const blocks = summary.outcomes.flatMap(({ effects, made }) => [
      ...effects.filter(([place]) => keyOf(summary.parameters, place) === key),
      ...made.filter((_, position) => `made ${position}` === key),
    ]);
    const next = blocks
      .map(([, block]) => eventIn(block, happening))
      .find((each) => each && !chain.some(({ node }) => node === each.node));
    if (!next) break;
    chain.push(next);
    within = next.within;
  }
  return chain;
}

function eventIn(block: Block, happening: Happening): Event | undefined {
  if (happening === "allocated") return block.allocated;
  return happening === "moved" ? (block.moved ?? block.emptied) : (block.release?.event ?? block.emptied);
}
