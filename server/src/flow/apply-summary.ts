// Runs a call from the callee's summary.
import { hasDeinit } from "../semantics/owners";
import { declarationOf } from "../semantics/scopes";
import { access, mayPointIntoBuffer, noteTouchedAfterMove, reportStale } from "./access";
import { allocate } from "./allocators";
import { isOwned } from "./block";
import type { Birth, Block } from "./block";
import { changeBuffer } from "./callee-growth";
import { assume, conditionsOf, decide } from "./conditions";
import { takeCounts } from "./counted-calls";
import { addElement } from "./elements";
import { escape } from "./escape";
import { skipsFailure } from "./exits";
import { read, targetOf, write } from "./memory";
import { BUFFER, POINTEE } from "./place";
import type { Place } from "./place";
import { Reach } from "./reach";
import { isOnEveryPass, markUndefined, releaseHandle, releaseMemory, releaseOrigins } from "./release";
import type { Run } from "./run";
import type { State } from "./state";
import { store } from "./store";
import type { Outcome, Summary } from "./summary";
import { Translation } from "./translation";
import type { CallSite } from "./translation";
import { UNKNOWN, forEachLeaf, mayPoint, pointer, storageOf } from "./values";
import type { Value } from "./values";

/** Adds a path to `results` for each outcome that the arguments allow. */
export function applySummary(run: Run, state: State, site: CallSite, summary: Summary, results: State[]): void {
  const translation = new Translation(run, state, site, summary);
  checkArguments(run, state, translation, summary);
  const conditions = summary.outcomes.map((outcome) =>
    outcome.conditions.flatMap(([place, fact]) => conditionsOf(fact, translation.initial(place))),
  );
  const possible = conditions.map((own) => own.every((condition) => decide(state, condition) !== false));
  // If the arguments allow no way back, it is more likely our knowledge that is wrong.
  const ignoresConditions = !possible.includes(true);
  run.hasAmbiguousCalls ||=
    summary.outcomes.filter(({ result }, index) => possible[index] && result.kind !== "error").length > 1;
  summary.outcomes.forEach((outcome, index) => {
    if (!possible[index] && !ignoresConditions) return;
    const isFailure = outcome.result.kind === "error" && outcome.made.length === 0 && summary.outcomes.length > 1;
    if (isFailure && skipsFailure(run, state, site.node, outcome.isOutOfMemory)) return;
    run.spend((outcome.effects.length + outcome.writes.length) >> 1);
    const after = state.fork();
    if (!ignoresConditions) for (const condition of conditions[index] ?? []) assume(run, after, condition, true);
    applyOutcome(run, after, translation, outcome);
    if (site.callee.name === "deinit" || site.callee.name === "destroy") excuseLeftovers(run, state, after, site);
    results.push(after);
  });
}

function checkArguments(run: Run, state: State, translation: Translation, summary: Summary): void {
  const isReleased = (place: Place): boolean =>
    summary.outcomes.some(({ effects }) => effects.some(([own, block]) => own === place && block.status === "freed"));
  for (const place of summary.touched) {
    const value = place.parent && translation.initial(place.parent);
    const memory = value?.kind === "pointer" ? value.target.storage : undefined;
    // Freeing what is freed already is reported as that, when the effect is applied.
    if (
      !value ||
      translation.isInMixedUnion(place) ||
      (memory && state.block(memory).status === "freed" && isReleased(place))
    )
      continue;
    access(run, state, value, translation.argumentNode(place));
  }
  for (const place of summary.located) {
    const memory = translation.place(place)?.storage;
    if (memory?.origin === "parameter") run.located.add(memory);
  }
  for (const [slice, moved] of summary.touchedAfterMove) {
    const value = slice.parent && translation.initial(slice.parent);
    const target = value?.kind === "pointer" || value?.kind === "symbolic" ? targetOf(value)?.storage : undefined;
    const isView = value?.kind === "pointer" && value.takenAt !== undefined;
    if (!target || translation.isInMixedUnion(slice) || !(isView || mayPointIntoBuffer(run, target))) continue;
    const buffer = translation.place(moved);
    if (buffer && !isView) noteTouchedAfterMove(run, target, buffer);
    else if (isView && buffer === target && !value.stale && state.block(buffer).room === 0) {
      const stale = { cause: "moved", event: translation.event(moved) } as const;
      reportStale(run, state, { ...value, stale }, translation.argumentNode(slice), "argument");
    }
  }
}

function applyOutcome(run: Run, state: State, translation: Translation, outcome: Outcome): void {
  const { node } = translation.site;
  outcome.made.forEach(([place, block], position) => make(run, state, translation, outcome, place, block, position));
  for (const [place, block] of outcome.effects)
    if (!place.inElement) changeBuffer(run, state, translation, place, block);
  takeCounts(run, state, translation, outcome);
  for (const [place, block] of [...outcome.effects, ...outcome.made]) {
    if (block.elements.length === 0 || block.status === "freed") continue;
    const holder = place.inElement ? undefined : translation.place(place);
    for (const element of block.elements) {
      const value = translation.value(element, state);
      if (holder) addElement(run, state, holder, value, node);
      else escape(run, state, value);
    }
  }
  // Elements go before their container does.
  for (const [place, block] of outcome.effects)
    if (place.inElement && block.status !== "freed") letGo(run, state, translation, place, block);
  for (const [place, block] of outcome.effects.toReversed())
    if (block.status === "freed") release(run, state, translation, place, block);
  for (const [place, written] of outcome.writes) {
    const [target, value] = [translation.place(place), translation.value(written, state)];
    const isDefinite =
      written.kind === "pointer" ||
      written.kind === "handle" ||
      written.kind === "null" ||
      written.kind === "undefined";
    if (target && !isDefinite && place.origin === "parameter") forget(run, state, target);
    if (target?.isExternal && written.kind !== "symbolic") leaveOutside(run, state, target, written, value);
    if (target && value === UNKNOWN) write(state, target, value);
    else if (target) store(run, state, target, value, node, !mayPoint(value) && value.kind !== "pointer");
    else escape(run, state, value);
  }
  for (const [place, block] of outcome.effects)
    if (block.isEscaped && block.status !== "freed" && !place.inElement) letGo(run, state, translation, place, block);
  state.isOutOfMemory ||= outcome.isOutOfMemory;
  state.push(translation.value(outcome.result, state));
}

function make(
  run: Run,
  state: State,
  translation: Translation,
  outcome: Outcome,
  place: Place,
  block: Block,
  position: number,
): void {
  const { node } = translation.site;
  const own = translation.place(place);
  if (!own || !block.birth) return;
  const event = translation.event(place, position);
  const { result } = outcome;
  const isResult = result.kind === "pointer" && result.target.storage === place;
  const isStored = !isResult && !leadsTo(outcome, result, place);
  const needs = isResult
    ? "free"
    : isStored
      ? block.birth.needs
      : hasDeinit(run.typeOf(node))
        ? "deinit"
        : holdsDirectly(result, place);
  allocate(
    run,
    state,
    own,
    { event, needs, isStored, shape: block.birth.shape },
    {
      ...block,
      birth: { event, needs, isStored, shape: block.birth.shape, size: UNKNOWN },
      allocator: block.allocator && translation.value(block.allocator, state),
      allocated: event,
      isEscaped: block.isEscaped || outcome.doubtful.includes(place),
      moved: undefined,
      emptied: undefined,
      release: undefined,
      grownAsCopy: undefined,
      elements: [],
      hasPlainElements: true,
      literal: undefined,
      storedAt: undefined,
      insertedAt: undefined,
    },
  );
}

/** Whether the block is part of the result. */
function leadsTo(outcome: Outcome, value: Value, block: Place): boolean {
  if (value.kind === "struct") return [...value.fields.values()].some((field) => leadsTo(outcome, field, block));
  if (value.kind === "handle") return value.buffer === block;
  return value.kind === "pointer" && value.target.storage === block;
}

function release(run: Run, state: State, translation: Translation, place: Place, block: Block): void {
  if (!place.parent || !block.release) return;
  const event = translation.event(place);
  if (block.release.isWithPool) return letGo(run, state, translation, place, block);
  const allocator = block.release.allocator && translation.value(block.release.allocator, state);
  const own = { ...block.release, event, allocator, isOfEvery: block.release.isOfEvery && isOnEveryPass(event.node) };
  const value = place.step === POINTEE || place.step === BUFFER ? translation.initial(place.parent) : UNKNOWN;
  if (value.kind === "null" || value.kind === "undefined") return;
  if (place.step !== BUFFER) return releaseMemory(run, state, value, { ...own, isDeinit: false });
  releaseHandle(run, state, value, own);
  const home = translation.place(place.parent);
  if (home && value.kind === "handle" && !value.allocator && own.isDeinit) markUndefined(state, home, value, event);
}

function letGo(run: Run, state: State, translation: Translation, place: Place, block: Block): void {
  const own = translation.place(place);
  const isIndirect = place.step === POINTEE || place.step === BUFFER;
  const value =
    isIndirect && place.parent ? translation.initial(place.parent) : own ? pointer(own) : translation.initial(place);
  if (block.release?.isOfEvery && value.kind === "symbolic" && place.inElement) {
    releaseOrigins(run, state, value.place, {
      ...block.release,
      event: translation.event(place),
      allocator: block.release.allocator && translation.value(block.release.allocator, state),
    });
  }
  escape(run, state, value);
  // What the callee may have freed, it has taken over, even if it was handed a view of it.
  if (block.release && value.kind === "pointer") escape(run, state, { kind: "handle", buffer: value.target.storage });
  if (block.release && own?.origin === "parameter") {
    state.update(own, { release: { ...block.release, event: translation.event(place), allocator: undefined } });
  }
}

/** What a type's `deinit` leaves of the type's own memory is that function's defect, and not each caller's. */
function excuseLeftovers(run: Run, before: State, after: State, { args: [receiver], nodes: [node] }: CallSite): void {
  if (!receiver || !run.hasOwnedBlocks) return;
  let root = node;
  while (root?.kind === "field-access") root = root.object;
  const variable = root?.kind === "identifier" ? declarationOf(root) : undefined;
  const reach = new Reach(run, before).from(receiver);
  after.blocks.forEach((block, id) => {
    const place = run.place(id);
    // A list that this function grows itself may be one that none of the type's methods do, so nothing else reports it.
    const isGrownHere =
      block.birth?.needs === "deinit" &&
      block.allocated?.within === undefined &&
      block.allocated?.node !== block.birth.event.node &&
      !block.insertedAt;
    const isOwn = !isGrownHere && (!block.holder || block.holder === variable || block.insertedAt !== undefined);
    const isReceiver = receiver.kind === "pointer" && receiver.target === place;
    if (isOwned(block) && isOwn && !isReceiver && reach.has(place)) after.update(place, { isEscaped: true });
  });
}

/** The callee wrote something here that may still be, or lead to, the old value. */
function forget(run: Run, state: State, place: Place): void {
  if (!run.hasOwnedBlocks && !run.hasCountedBuffers) return;
  forEachLeaf(read(state, place), (leaf) => {
    if (storageOf(leaf)?.origin === "heap") escape(run, state, leaf);
  });
}

/** A container that is the result, or one of a tuple of results, needs its own `deinit`. */
function holdsDirectly(result: Value, block: Place): Birth["needs"] {
  const parts = result.kind === "struct" ? [...result.fields.values()] : [result];
  return parts.some((part) => part.kind === "handle" && part.buffer === block) ? "deinit" : "free";
}

/** Near a parameter, a callee's new block stays in the summary for whoever owns that parameter. Further off, none does. */
function leaveOutside(run: Run, state: State, target: Place, written: Value, value: Value): void {
  const memory = storageOf(written)?.origin === "heap" ? storageOf(value) : undefined;
  const birth = memory && state.block(memory).birth;
  if (!memory || !birth) return;
  if (target.indirections > 1) escape(run, state, { kind: "handle", buffer: memory });
  else state.update(memory, { birth: { ...birth, isOutside: true } });
}
