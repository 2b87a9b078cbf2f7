// Going quiet about a value, once code that we cannot follow may hold it.
import { changed, UNTOUCHED, isOwned, isVolatile } from "./block";
import { everyElement, flattened, originsOf, read, write } from "./memory";
import { ANY_ELEMENT, BUFFER, POINTEE } from "./place";
import type { Place } from "./place";
import { ANY, NATURAL } from "./ranges";
import type { Run } from "./run";
import type { State } from "./state";
import { forEachLeaf, isNearParameter, isTooLarge, MAX_CANDIDATES, mayPoint, storageOf, UNKNOWN } from "./values";
import type { Pointer, Value } from "./values";

/** Gives up on everything that the value leads to: it may be kept, freed or changed out of sight. */
export function escape(run: Run, state: State, value: Value, known?: Set<Place>): void {
  const { kind } = value;
  if (kind === "unknown" || kind === "integer" || (kind === "symbolic" && !mayPoint(value))) return;
  const seen = known ?? new Set<Place>();
  switch (kind) {
    case "symbolic":
      return escapeInitial(run, state, value.place, seen);
    case "pointer":
      if (value.extent === "writer") return;
      // A view cannot be freed, so whoever gets it does not get the buffer.
      if (isView(value)) return escapeElements(run, state, value.target, seen);
      return escapePlace(run, state, value.target, seen);
    case "handle":
      return escapePlace(run, state, value.buffer, seen);
    case "struct":
      if (value.base) escape(run, state, value.base, seen);
      for (const field of value.fields.values()) escape(run, state, field, seen);
      return;
    case "either":
      for (const each of value.values) escape(run, state, each, seen);
      return;
    default:
  }
}

export function escapeElements(run: Run, state: State, holder: Place, seen = new Set<Place>()): void {
  if (seen.has(holder.child(ANY_ELEMENT))) return;
  seen.add(holder.child(ANY_ELEMENT));
  if (holder.object.isElement) return escape(run, state, read(state, holder), seen);
  for (const element of everyElement(state, holder)) escape(run, state, element, seen);
}

/** Forgets the numbers and flags behind a pointer that a borrowing function may write through. */
export function forgetScalars(state: State, place: Place): void {
  const own = state.values.get(place.id);
  if (own && own.kind !== "pointer" && own.kind !== "handle" && own.kind !== "struct" && own.kind !== "allocator") {
    if (own.kind !== "either" && own.kind !== "symbolic") state.values.set(place.id, UNKNOWN);
  }
  state.facts.set(own?.kind === "symbolic" ? own.place.id : place.id, undefined);
  for (const field of place.fields ?? []) forgetScalars(state, field);
}

export function isView({ extent, target }: Pointer): boolean {
  return (
    extent === "items" || extent === "part" || extent === "cut" || (target.isElement && target.storage.isOfContainer)
  );
}

function escapeInitial(run: Run, state: State, place: Place, seen: Set<Place>): void {
  if (!mayPoint(place.initial) || seen.has(place.child(POINTEE))) return;
  if (isNearParameter(place)) escapePlace(run, state, place.child(POINTEE), seen);
  else seen.add(place.child(POINTEE));
  if (!place.isDerived) return;
  for (const origin of originsOf(state, place)) escapeOrigin(run, state, origin, seen);
}

/** An element that may be any of several was let go, which a loop around it will do for all of them. */
function escapeOrigin(run: Run, state: State, origin: Value, seen: Set<Place>): void {
  escape(run, state, origin, seen);
  forEachLeaf(origin, (leaf) => {
    const memory = storageOf(leaf);
    if (memory?.origin === "heap") run.handledElements.push(memory);
  });
}

function escapePlace(run: Run, state: State, place: Place, seen: Set<Place>): void {
  if (seen.has(place) || place.origin === "constant") return;
  seen.add(place);
  // A pointer to a field of an allocation leads back to all of it.
  if (place.origin === "heap" && place.storage !== place) return escapePlace(run, state, place.storage, seen);
  if (place.origin === "local" && isMutable(place)) place.root.isExposed = true;
  const block = state.block(place);
  const content = read(state, place);
  for (const element of block.elements) escape(run, state, element, seen);
  if (content !== place.initial) escape(run, state, content, seen);
  else if (place.isDerived && place.step !== BUFFER) {
    for (const origin of originsOf(state, place)) escapeOrigin(run, state, origin, seen);
  }
  if (place.origin === "parameter" || place.origin === "global") forgetChanges(run, state, place, seen);
  else if (content !== place.initial && isMutable(place)) write(state, place, UNKNOWN);
  if (place.origin === "opaque" || (block.isEscaped && block.length === NATURAL)) return;
  if (isOwned(block)) run.leaks.noteUnfollowed(block);
  const status = block.status === "empty" ? "live" : block.status;
  state.update(place, {
    status,
    isEscaped: true,
    length: NATURAL,
    capacity: NATURAL,
    added: ANY,
    elements: [],
    literal: undefined,
  });
}

function isMutable({ root, isInFrame }: Place): boolean {
  return !isInFrame || (root.node.kind === "variable" && root.node.isMutable);
}

/** Keeps the names of what lies behind a parameter, which summaries are written in, and drops what we knew of it. */
function forgetChanges(run: Run, state: State, place: Place, seen: Set<Place>): void {
  const forget = (inner: Place): void => {
    state.facts.set(inner.id, undefined);
    const stored = state.values.get(inner.id);
    if (stored) state.values.set(inner.id, UNKNOWN);
    // Even a part of a block keeps all of it in use, once it lies where it outlives the function.
    if (stored?.kind === "pointer" && stored.target.origin === "heap")
      escapePlace(run, state, stored.target.storage, seen);
    for (const memory of [inner.existingChild(BUFFER), inner.existingChild(POINTEE)]) {
      const block = memory && state.blocks.get(memory.id);
      if (!memory || !block || (isVolatile(block) && block.elements.length === 0)) continue;
      for (const element of block.elements) escape(run, state, element, seen);
      const { moved, needed, release } = block;
      state.blocks.set(
        memory.id,
        changed(UNTOUCHED, {
          moved,
          needed,
          release,
          added: ANY,
          isEscaped: true,
          version: run.nextVersion(),
        }),
      );
    }
    for (const field of inner.fields ?? []) forget(field);
  };
  forget(place);
}

/** Notes the values that a place may hold. Each is traced back to its own origins, so that chains stay short. */
export function derive(run: Run, state: State, place: Place, candidates: readonly Value[]): void {
  const sources = new Set(place.sources);
  const known = sources.size;
  for (const candidate of flattened(candidates)) {
    const isDerived = candidate.kind === "symbolic" && candidate.place.isDerived;
    const own = !isDerived || isNearParameter(candidate.place) ? [candidate] : [];
    for (const value of isDerived ? [...own, ...flattened(originsOf(state, candidate.place))] : own) {
      if (sources.has(value) || !mayPoint(value) || (value.kind === "symbolic" && value.place.isWithin(place)))
        continue;
      if (sources.size < MAX_CANDIDATES && !isTooLarge(value)) sources.add(value);
      else escape(run, state, value);
    }
  }
  if (sources.size > known) place.derive([...sources]);
}

/** What a block holds, but not the block itself. */
export function escapeContents(run: Run, state: State, place: Place): void {
  for (const element of state.block(place).elements) escape(run, state, element);
  const content = read(state, place);
  if (content !== place.initial) escape(run, state, content);
}
