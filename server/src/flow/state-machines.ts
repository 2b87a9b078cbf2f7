// A loop that switches on its own state runs its cases in an order that two passes do not show.
import { declarationOf, isWithin } from "../semantics/scopes";
import type { For, Node, Switch, While } from "../syntax/ast";
import { walk } from "../syntax/walk";
import { isOwned } from "./block";
import { escape } from "./escape";
import type { Run } from "./run";
import type { State } from "./state";

/** Whether the loop's body switches on a variable that outlives one pass and is set to a tag within it. */
export function isStateMachine(loop: For | While): boolean {
  const [switched, assigned] = [new Set<Node | undefined>(), new Set<Node>()];
  walk(loop.body, (node) => {
    if (node.kind === "switch" && node.subject.kind === "identifier") switched.add(declarationOf(node.subject));
    const variable =
      node.kind === "assign" && node.target.kind === "identifier" ? declarationOf(node.target) : undefined;
    if (variable && !isWithin(variable, loop)) assigned.add(variable);
    return node.kind !== "call";
  });
  return [...assigned].some((variable) => switched.has(variable));
}

/** Gives up on what one pass made or freed, since the next may be taken to be in a state that cannot follow it. */
export function forgetPass(run: Run, state: State, machine: For | While | Switch): void {
  state.blocks.forEach((block, id) => {
    const place = run.place(id);
    if (block.status === "freed" && block.release && isWithin(block.release.event.node, machine)) {
      state.update(place, { status: "live", isEscaped: true });
    } else if (isOwned(block) && block.birth && isWithin(block.birth.event.node, machine)) {
      escape(run, state, { kind: "handle", buffer: place });
    }
  });
}
