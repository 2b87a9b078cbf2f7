// Calls in a counting run. A summary cannot say how a capacity grows, so the callee runs again on this call's numbers.
import type { FunctionDecl } from "../syntax/ast";
import type { Block } from "./block";
import { rangeOf } from "./conditions";
import { forgetCounts, forgetOtherNames } from "./forgetting";
import { interpret } from "./interpret";
import { read } from "./memory";
import { BUFFER, POINTEE } from "./place";
import type { Place } from "./place";
import { ANY, NATURAL } from "./ranges";
import { Reach } from "./reach";
import type { Effort, Run } from "./run";
import { State } from "./state";
import type { Fact } from "./state";
import type { Outcome, Summary } from "./summary";
import type { CallSite, Translation } from "./translation";
import { storageOf } from "./values";
import type { Value } from "./values";

/** Callees within callees, which also ends a recursion. Each level more multiplies the runs. */
const MAX_CALL_DEPTH = 4;
/** A larger callee runs again only for a list whose length is bounded. */
const SMALL_CALLEE = { sourceLength: 1500, effects: 8 };
/** In a large program most callees hang on their input, and running more of them only makes a hover late. */
const MAX_WASTED_STEPS = 10_000;
/** Applying one effect of a summary takes as long as this many steps. */
const STEPS_PER_EFFECT = 10;
/** How far the arguments are searched for numbers. */
const MAX_VISITED_VALUES = 200;

/** The position of an argument, then the steps from it. */
type Path = readonly [number, ...string[]];

/** The callee's summary for these arguments, or undefined where the general one has to do. */
export function countedSummary(run: Run, state: State, site: CallSite, general: Summary): Summary | undefined {
  const { effort } = run.options;
  if (!effort) return undefined;
  const { declaration } = site.callee;
  const known = new KnownNumbers(state, site.args);
  for (const buffer of unseeded(run, state, site, known)) forgetCounts(run, state, buffer);
  const isWorthIt = known.hasBoundedList || (isSmall(declaration, general) && general.outcomes.some(mayYieldNumbers));
  let summary: Summary | undefined;
  effort.left -= STEPS_PER_EFFECT * effectsOf(general);
  if (isWorthIt && !known.hasAliases && canAfford(effort)) {
    const { left } = effort;
    effort.depth++;
    summary = interpret(declaration, { ...run.options, observer: undefined }, (callee) => known.seed(callee)).summary;
    effort.depth--;
    if (!summary?.outcomes.some(holdsNumbers)) effort.wasted += left - effort.left;
  }
  // The general summary misses changes that are made through an uncertain pointer.
  if (!summary) for (const buffer of known.lists.keys()) forgetCounts(run, state, buffer);
  return summary;
}

/** Gives each list that the callee changed or made the numbers that it ended with there. */
export function takeCounts(run: Run, state: State, translation: Translation, outcome: Outcome): void {
  if (!run.options.effort) return;
  const { isCounted } = translation.site;
  for (const [place, { length, capacity, version, needed, room }] of outcome.effects) {
    const original = place.step === BUFFER && version !== 0 ? place.parent : undefined;
    const buffer = original && translation.place(place);
    if (!original || !buffer) continue;
    if (!isCounted && !isKnown(state.block(buffer)) && !buffer.isDerived) continue;
    forgetOtherNames(run, state, buffer, translation.place(original), translation.event(place));
    const reserved = state.block(buffer).room;
    // The callee may have given the spare room back.
    if (needed === Infinity && reserved < Infinity) state.update(buffer, { room: Math.min(reserved, room) });
    // A list that was passed by value has changed only in the callee's copy.
    if (isCounted && original.isExternal) state.update(buffer, { length, capacity, isTentative: false });
    else forgetCounts(run, state, buffer);
  }
  for (const [place, { birth, status }] of isCounted ? [] : outcome.made) {
    const buffer = birth?.needs === "deinit" && status === "live" ? translation.place(place) : undefined;
    if (buffer) forgetCounts(run, state, buffer);
  }
}

/** The lists that the callee can reach but cannot be told about: in a slice, behind a writer or an uncertain pointer. */
function unseeded(run: Run, state: State, { args }: CallSite, { lists }: KnownNumbers): Place[] {
  const buffers: Place[] = [];
  const reach = new Reach(run, state, (value) => {
    const isList = value.kind === "handle" || (value.kind === "pointer" && value.extent === "writer");
    const buffer = isList ? storageOf(value) : undefined;
    if (buffer && !lists.has(buffer) && isKnown(state.block(buffer))) buffers.push(buffer);
  });
  for (const value of args) reach.from(value);
  return buffers;
}

function isKnown({ length, capacity }: Block): boolean {
  return length !== NATURAL || capacity !== NATURAL;
}

function canAfford({ left, wasted, depth }: Effort): boolean {
  return left > 0 && wasted < MAX_WASTED_STEPS && depth < MAX_CALL_DEPTH;
}

function holdsNumbers({ result, made, effects }: Outcome): boolean {
  const isBounded = ([, { length }]: readonly [Place, Block]): boolean => length.hi > 0 && length.hi < Infinity;
  return (result.kind === "integer" && result.hi < Infinity) || made.some(isBounded) || effects.some(isBounded);
}

function isSmall({ start, end }: FunctionDecl, summary: Summary): boolean {
  return end - start <= SMALL_CALLEE.sourceLength && effectsOf(summary) <= SMALL_CALLEE.effects;
}

function effectsOf({ outcomes }: Summary): number {
  return outcomes.reduce((total, { effects, writes }) => total + effects.length + writes.length, 0);
}

function mayYieldNumbers({ result, made, effects, writes }: Outcome): boolean {
  const givesInteger = result.kind === "integer" || writes.some(([, { kind }]) => kind === "integer");
  return givesInteger || made.length > 0 || effects.some(([{ step }]) => step === BUFFER);
}

/** The numbers and flags that the caller knows of its arguments, and of what they lead to. */
class KnownNumbers {
  readonly lists = new Map<Place, readonly [Path, Pick<Block, "length" | "capacity">]>();
  /** Two paths lead to one list, and the callee would count them apart. */
  hasAliases = false;
  hasBoundedList = false;
  private readonly facts: (readonly [Path, Fact])[] = [];
  private visited = 0;

  constructor(
    private readonly state: State,
    args: readonly Value[],
  ) {
    args.forEach((value, position) => this.visit(value, [position]));
  }

  seed({ parameters }: Run): State {
    const state = new State();
    const placeAt = ([position, ...steps]: Path): Place | undefined =>
      steps.reduce((place, step) => place?.child(step), parameters[position]);
    for (const [path, fact] of this.facts) {
      const place = placeAt(path);
      if (place) state.learn(place, fact);
    }
    for (const [path, counts] of this.lists.values()) {
      const place = placeAt(path);
      if (place) state.update(place, counts);
    }
    return state;
  }

  private visit(value: Value, path: Path): void {
    if (this.visited++ > MAX_VISITED_VALUES) return;
    switch (value.kind) {
      case "integer":
        return void this.facts.push([path, { range: rangeOf(this.state, value) }]);
      case "bool":
        return void this.facts.push([path, { isTrue: value.isTrue }]);
      case "tag":
        return void this.facts.push([path, { tag: value.name }]);
      case "handle":
        return value.stale ? undefined : this.visitList(value.buffer, path);
      case "pointer":
        if (value.extent === "writer") return;
        if (!value.mayBeNull) this.facts.push([path, { isNull: false }]);
        if (value.length) return this.visit(value.length, [...path, "len"]);
        return this.visit(read(this.state, value.target), [...path, POINTEE]);
      case "struct":
        for (const [name, field] of value.fields) this.visit(field, [...path, name]);
        if (value.base?.kind === "symbolic") this.visitInitial(value.base.place, path, value.fields);
        return;
      case "symbolic":
        return this.visitInitial(value.place, path);
      default:
    }
  }

  private visitInitial(place: Place, path: Path, overwritten?: ReadonlyMap<string, Value>): void {
    const range = rangeOf(this.state, place.initial);
    if (range !== ANY) this.facts.push([path, { range }]);
    const [buffer, target] = [place.existingChild(BUFFER), place.existingChild(POINTEE)];
    if (buffer) this.visitList(buffer, path);
    if (target) this.visit(read(this.state, target), [...path, POINTEE]);
    for (const { step, initial } of place.fields ?? []) {
      if (!overwritten?.has(step)) this.visit(initial, [...path, step]);
    }
  }

  private visitList(buffer: Place, path: Path): void {
    const block = this.state.block(buffer);
    const { length, capacity } = block;
    if (!isKnown(block)) return;
    this.hasBoundedList ||= length.hi < Infinity;
    this.hasAliases ||= this.lists.has(buffer);
    this.lists.set(buffer, [[...path, BUFFER], { length, capacity }]);
  }
}
