// Leaks are reachability: an owned block that nothing leads to any more.
import { hasDeinit } from "../semantics/owners";
import { isPrimitive, payloadOf } from "../semantics/types";
import type { Node } from "../syntax/ast";
import { provenanceOf } from "./access";
import { isOwned } from "./block";
import type { Birth, Block } from "./block";
import type { Defect, Leak, LeakPath, LeakedElements } from "./defects";
import type { Place } from "./place";
import { Reach } from "./reach";
import type { Run } from "./run";
import type { Loss, State } from "./state";

/** Takes what is out of reach off the path, and notes the owned blocks among it as lost at `at`. */
export function collectLosses(run: Run, state: State, at: Node, reach?: Reach): void {
  if (!run.hasOwnedBlocks) return;
  const candidates: Place[] = [];
  state.blocks.forEach((block, id) => {
    if (isOwned(block)) candidates.push(run.place(id));
  });
  if (candidates.length === 0) return;
  const live = reach ?? new Reach(run, state).fromOutside().fromFrame();
  const lost = candidates.filter((place) => !live.has(place));
  if (lost.length === 0) return;
  // What a lost block holds goes with it, and is part of the same leak.
  const held = new Reach(run, state);
  for (const place of lost) if (!held.has(place)) held.fromContentsOf(place);
  const outermost = lost.filter((place) => !held.has(place));
  const { trail, isOutOfMemory } = state;
  const losses = (outermost.length > 0 ? outermost : lost.slice(0, 1)).map((place): Loss => ({
    place,
    block: state.block(place),
    at,
    trail,
    isOutOfMemory,
  }));
  state.losses = [...state.losses, ...losses];
  for (const place of lost) state.blocks.set(place.id, undefined);
}

interface LeakRecord {
  readonly block: Block;
  readonly birth: Birth;
  readonly needs: Birth["needs"];
  readonly paths: LeakPath[];
}

/** The leaks of one run, gathered over all its paths. */
export class Leaks {
  private readonly records = new Map<Node, LeakRecord>();
  private readonly elements = new Map<Node, LeakedElements>();
  private readonly unfollowed = new Set<Node>();
  private readonly released = new Set<Node>();
  private readonly handedOver = new Set<Node>();
  private readonly excused = new Set<Node>();

  /** The path has ended, so what it lost has leaked. `exit` is where it ended, if with an error. */
  settle(run: Run, state: State, errorExit: Node | undefined): void {
    for (const { block, at, trail, isOutOfMemory } of state.losses) {
      const { birth, holder, insertedAt } = block;
      if (!birth || (birth.isOutside && !holder)) continue;
      const isError = errorExit !== undefined;
      if (insertedAt && !isError) {
        const known = this.elements.get(insertedAt);
        if (known && !known.isOutOfMemory) continue;
        const kind = "leaked-elements";
        this.elements.set(insertedAt, {
          kind,
          node: insertedAt,
          ...provenanceOf(block),
          droppedAt: at,
          isOutOfMemory,
          trail,
        });
        continue;
      }
      const isHoldersOwn = holder !== undefined && birth.isStored === true && hasDeinit(run.typeOf(holder));
      const needs = isHoldersOwn ? "deinit" : birth.needs;
      const node = needs === "deinit" && holder ? holder.id : birth.event.node;
      let record = this.records.get(node);
      if (!record) this.records.set(node, (record = { block, birth, needs, paths: [] }));
      const path = { at, isError, isOutOfMemory: isOutOfMemory || (isError && state.isOutOfMemory), trail };
      const same = record.paths.findIndex((known) => known.at === at && known.isError === isError);
      if (same < 0) record.paths.push(path);
      else if (!path.isOutOfMemory) record.paths[same] = path;
    }
    state.losses = [];
  }

  noteUnfollowed(block: Block): void {
    if (block.birth) this.unfollowed.add(block.birth.event.node);
  }

  noteReleased(block: Block): void {
    if (block.birth) this.released.add(block.birth.event.node);
  }

  noteHandedOver(block: Block): void {
    if (block.birth) this.handedOver.add(block.birth.event.node);
  }

  /** Another finding already covers this block, and its leak would only follow from that. */
  excuse(block: Block): void {
    if (block.birth) this.excused.add(block.birth.event.node);
  }

  defects({ declaration, resolver }: Run): Defect[] {
    const neverReturns = isPrimitive(payloadOf(resolver.asType(declaration.returnType)), "noreturn");
    const endsTheRun = declaration.role === "test" || declaration.name === "main" || neverReturns;
    const elements = [...this.elements.values()].filter(({ birth }) => !birth || !this.excused.has(birth.event.node));
    const leaks = [...this.records].flatMap(([node, { block, birth, needs, paths }]): Leak[] => {
      const made = birth.event.node;
      const escapes = paths.filter(({ isError }) => !isError || !endsTheRun).sort((a, b) => rank(a) - rank(b));
      if (escapes.length === 0 || this.excused.has(made)) return [];
      // An arena that `main` keeps to the end goes with the process.
      const type = block.holder && declaration.name === "main" ? resolver.typeOf(block.holder) : undefined;
      if (type?.kind === "std" && type.std.family === "arena" && block.holder?.parent === declaration.body) return [];
      // An element that its container forgets is one defect, however many exits there are.
      if (block.insertedAt && this.elements.has(block.insertedAt)) return [];
      if (elements.some((each) => each.birth?.event.node === made) && escapes.every(({ isError }) => isError))
        return [];
      return [
        {
          kind: "leak",
          node,
          trail: escapes[0]?.trail,
          ...provenanceOf(block),
          birth,
          needs,
          escapes,
          isFollowed: !this.unfollowed.has(made),
          isReleasedElsewhere: this.released.has(made),
          isHandedOverElsewhere: this.handedOver.has(made),
        },
      ];
    });
    return [...elements, ...leaks];
  }
}

function rank({ isError, isOutOfMemory }: LeakPath): number {
  return (isOutOfMemory ? 2 : 0) + (isError ? 1 : 0);
}
