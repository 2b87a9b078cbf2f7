// Finds the text for "the allocator that this list was made with" at one point, and brings it there if need be.
import { spellStd } from "../edits/names";
import { qualifiedName } from "../semantics/scopes";
import type { Expression, Node } from "../syntax/ast";
import { enclosingFunction } from "../syntax/walk";
import { AllocatorConstants } from "./allocator-constants";
import { AllocatorFields } from "./allocator-fields";
import { AllocatorParameters } from "./allocator-parameters";
import { AllocatorVariables } from "./allocator-variables";
import type { Analysis } from "./analysis";
import type { Limits } from "./attempt";
import { confinedAllocator } from "./confinement";
import { Refusal, type Draft } from "./draft";
import type { Group } from "./groups";
import { LOST, type Origin } from "./origins";
import { LIST_ALLOCATOR, commonLength, endsInList, extend, isPrefix, locate, type Place } from "./places";
import type { Program } from "./program";
import * as reach from "./reach";
import type { Handle } from "./reach";
import { useAt } from "./uses";

/** `list` ends in the allocator of a list of `group`, which is wanted at `at`. `via` leads to the list. */
export interface Need {
  readonly group: Group;
  readonly list: Place;
  readonly at: Expression;
  readonly via?: Expression;
}

export class Supply {
  private readonly fields: AllocatorFields;
  private readonly variables: AllocatorVariables;
  private readonly parameters: AllocatorParameters;
  private readonly constants: AllocatorConstants;

  constructor(
    private readonly analysis: Analysis,
    private readonly draft: Draft,
    private readonly limits: Limits,
  ) {
    const meet = (need: Need): string => this.meet(need);
    this.fields = new AllocatorFields(analysis, draft, limits, meet);
    this.variables = new AllocatorVariables(analysis, draft, meet);
    this.parameters = new AllocatorParameters(analysis, draft, meet);
    this.constants = new AllocatorConstants(analysis.program, draft);
  }

  /** The allocator of the list that `list` evaluates to or points at. Throws a `Refusal` if it cannot be proved. */
  allocatorOf(list: Expression, at: Expression): string {
    const { program, groups } = this.analysis;
    return this.meet({ group: groups.of(list), list: extend(locate(program, list), [LIST_ALLOCATOR]), at, via: list });
  }

  isBound(source: Expression): boolean {
    return this.constants.has(source);
  }

  private meet(need: Need): string {
    const { origins, proofs, program } = this.analysis;
    const { list, at, via } = need;
    const found = origins.at(list, at.start);
    const along = reach.handlesAlong(program, via);
    const handles = [...along, ...reach.handlesInScope(program, at)];
    const origin = found.find((first) => found.every((other) => proofs.areOne(other, first)));
    const text =
      this.inReach(need, origin, along, handles) ??
      this.fromEnclosingList(need, handles) ??
      (origin && (this.fromStd(origin, at) ?? this.asConstant(origin, at))) ??
      this.fields.supply(need, handles) ??
      (origin && this.fields.supply({ ...need, list: origin }, handles)) ??
      this.confined(need, handles) ??
      (origin && this.parameters.supply({ ...need, list: origin })) ??
      this.variables.supply(need);
    if (text !== undefined) return text;
    if (found.length === 0) throw new Refusal(at, "nothing shows which allocator it uses");
    if (!origin && !found.includes(LOST)) throw new Refusal(at, "it may have been made with more than one allocator");
    throw new Refusal(at, "the allocator that it was made with cannot be named");
  }

  /** Prefers the owner's own field, then the words that the list was made with, then anything else in scope. */
  private inReach(need: Need, origin: Origin | undefined, along: Handle[], handles: Handle[]): string | undefined {
    const { program, proofs } = this.analysis;
    const { list, at } = need;
    const sources = (origin?.sources ?? []).filter((source) => !this.losesAllocator(source));
    const global =
      typeof origin?.root === "object" && origin.root.kind === "variable"
        ? reach.handleNamed(program, origin.root, at)
        : undefined;
    const spelled = origin && reach.spell(program, origin, global ? [...handles, global] : handles);
    const behind = (starts: Handle[]): Handle[] =>
      reach.allocatorsBehind(program, starts).filter(({ place }) => isNatural(program, place, list));
    const candidates = [
      ...behind(along),
      ...sources.flatMap((source) => reach.repeated(program, source, at) ?? []),
      ...behind(handles.slice(along.length)),
      ...(spelled ? [spelled] : []),
    ];
    for (const askCallers of [false, true]) {
      const proved = candidates.find(
        ({ place }) => proofs.holds(list, place, at.start, askCallers) && this.isAlive(place, need),
      );
      if (!proved) continue;
      if (askCallers) this.noteContract(proved, at);
      return this.use(proved);
    }
    return undefined;
  }

  private use({ from, text }: Handle): string {
    if (from.kind === "variable" || from.kind === "parameter" || from.kind === "capture")
      this.draft.mentioned.add(from);
    else this.draft.quote(from);
    return text;
  }

  private losesAllocator(source: Expression): boolean {
    const use = useAt(this.analysis.program, source);
    return use?.kind === "allocator" && !this.limits.staysManaged(this.analysis.groups.of(use.subject));
  }

  /** The list outlasts what it was made from, so a field of something that may be gone by now will not do. */
  private isAlive(candidate: Place, { list, at }: Need): boolean {
    const { writes } = this.analysis;
    const shared = new Set(candidate.root === list.root ? writes.endingsOf(list) : []);
    const endings = writes.endingsOf(candidate).filter((ending) => !shared.has(ending));
    return !endings.some((ending) => (ending.start < at.start ? !isDeferred(ending) : isDeferred(at)));
  }

  private noteContract({ text }: Handle, at: Node): void {
    const declaration = enclosingFunction(at);
    if (!declaration?.isPublic) return;
    const message = `\`${qualifiedName(declaration)}\` now needs \`${text}\` to be the allocator of the list that it is given`;
    this.draft.note("changedSignatures", declaration, message);
  }

  /** A list among elements often has the allocator of a list that is nearer, such as the one that holds it. */
  private fromEnclosingList(need: Need, handles: Handle[]): string | undefined {
    const { program, proofs } = this.analysis;
    const depthOf = ({ steps }: Place): number => steps.filter(({ kind }) => kind === "element").length;
    if (depthOf(need.list) === 0) return undefined;
    const outer = reach
      .allocatorsBehind(program, handles)
      .filter(({ place }) => endsInList(place.steps) && depthOf(place) < depthOf(need.list))
      .find(({ place }) => proofs.holds(need.list, place, need.at.start, true));
    return outer && this.meet({ ...need, list: outer.place });
  }

  private fromStd({ root, steps }: Origin, at: Node): string | undefined {
    const isStdValue = typeof root === "string" && root !== LOST.root && steps.length === 0;
    return isStdValue ? spellStd(this.analysis.program.resolver, at, root) : undefined;
  }

  private asConstant({ sources }: Origin, at: Expression): string | undefined {
    const source = sources?.findLast((each) => enclosingFunction(each) === enclosingFunction(at));
    return source && !this.losesAllocator(source) ? this.constants.supply(source, at) : undefined;
  }

  private confined({ group, at }: Need, handles: Handle[]): string | undefined {
    const place = confinedAllocator(this.analysis, group, at);
    const handle = place && reach.spell(this.analysis.program, place, handles);
    return handle && this.use(handle);
  }
}

/** The allocator in the insides of some other container may be the right one, but code should not lean on it. */
function isNatural(program: Program, { root, steps }: Place, list: Place): boolean {
  const last = steps.at(-1)?.kind;
  if (last === "stored") return isPrefix({ root, steps: steps.slice(0, -1) }, list);
  const apart = steps.slice(root === list.root ? commonLength(steps, list.steps) : 0);
  const parts = apart.filter(
    (step) => step.kind === "field" && step.field && program.typeOf(step.field).kind === "declared",
  );
  return last !== "list-allocator" && parts.length <= 1;
}

function isDeferred(node: Node): boolean {
  return node.kind === "defer" || (node.kind !== "function" && node.parent !== undefined && isDeferred(node.parent));
}
