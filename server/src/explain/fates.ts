// What becomes of each block and each pointer variable in a watched run.
import { bufferOf, targetOf } from "../flow/memory";
import type { Place } from "../flow/place";
import type { Run } from "../flow/run";
import type { State } from "../flow/state";
import { forEachLeaf } from "../flow/values";
import type { Invalidation, Value } from "../flow/values";
import type { Call, Expression, Node } from "../syntax/ast";
import { listAt, valueAt } from "./peek";

export type Fate = "released" | "pool-released" | "handed-over" | "returned" | "stored" | "passed";

/** A look goes over the whole state, and later passes of a loop only repeat what the first ones showed. */
const MAX_LOOKS_PER_NODE = 24;

export class Fates {
  private readonly fates = new Map<Place, Map<Node, Fate>>();
  private readonly endings = new Map<Node, Map<Node, Invalidation>>();
  private readonly escaped = new Set<Place>();
  private readonly looks = new Map<Node, number>();

  /** What happens to any of the blocks, in source order. */
  of(blocks: Iterable<Place>): [Node, Fate][] {
    const all = new Map([...blocks].flatMap((block) => [...(this.fates.get(block) ?? [])]));
    return [...all].sort(([a], [b]) => a.start - b.start);
  }

  /** The calls that make a variable's pointer stale. */
  endingsOf(variable: Node): Invalidation[] {
    return [...(this.endings.get(variable)?.values() ?? [])];
  }

  /** The variables whose pointers a call makes stale. */
  endedBy(call: Node): Node[] {
    return [...this.endings].filter(([, calls]) => calls.has(call)).map(([variable]) => variable);
  }

  evaluated(node: Expression, states: readonly State[], run: Run): void {
    const { parent } = node;
    const exit = parent?.kind === "jump" && parent.keyword === "return" ? parent : undefined;
    if (!exit && node.kind !== "call" && node.kind !== "assign") return;
    const looks = this.looks.get(node) ?? 0;
    if (looks >= MAX_LOOKS_PER_NODE) return;
    this.looks.set(node, looks + 1);
    for (const state of states) {
      if (exit) forEachLeaf(state.peek(), (leaf) => this.note(ownedBy(leaf), exit, "returned"));
      if (node.kind === "call") this.note(releasedBy(run, state, node), node, "released");
      this.noteBlocks(run, state, node);
      this.noteStalePointers(run, state, node);
    }
  }

  private noteBlocks(run: Run, state: State, node: Expression): void {
    const callee = node.kind === "call" ? run.resolver.callee(node) : undefined;
    state.blocks.forEach(({ release, emptied, storedAt, isEscaped }, id) => {
      const place = run.place(id);
      const isNewlyEscaped = isEscaped && !this.escaped.has(place);
      if (isEscaped) this.escaped.add(place);
      if (release?.event.node === node) this.note(place, node, release.isWithPool ? "pool-released" : "released");
      else if (emptied?.node === node) {
        if (callee?.kind === "std") this.note(place, node, callee.row.buffer === "clear" ? "released" : "handed-over");
      } else if (storedAt === node) this.note(place, node, "stored");
      else if (isNewlyEscaped && callee) this.note(place, node, "passed");
    });
  }

  private noteStalePointers(run: Run, state: State, node: Expression): void {
    if (!run.hasStaleValues) return;
    state.values.forEach((value, id) => {
      const { root, origin } = run.place(id);
      if (value.kind !== "pointer" || value.stale?.event.node !== node || origin !== "local") return;
      const known = this.endings.get(root.node) ?? new Map<Node, Invalidation>();
      this.endings.set(root.node, known.set(node, value.stale));
    });
  }

  private note(block: Place | undefined, node: Node, fate: Fate): void {
    if (block) this.fates.set(block, (this.fates.get(block) ?? new Map<Node, Fate>()).set(node, fate));
  }
}

function ownedBy(value: Value): Place | undefined {
  if (value.kind === "handle") return value.buffer;
  return value.kind === "pointer" && value.extent === "whole" && !value.takenAt ? value.target : undefined;
}

/** Releasing what has no memory yet leaves no mark on the block, so the call itself is asked. */
function releasedBy(run: Run, state: State, node: Call): Place | undefined {
  const callee = run.resolver.callee(node);
  if (callee.kind !== "std") return undefined;
  const freed = callee.args[callee.roles.indexOf("released")];
  const pointer = freed && valueAt(run, state, freed);
  if (pointer) return targetOf(pointer);
  const list = callee.row.buffer === "release" && callee.receiver ? listAt(run, state, callee.receiver) : undefined;
  return list && bufferOf(list);
}
