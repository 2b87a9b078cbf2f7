// What a counting run forgets because it may have changed out of sight. Findings can afford to assume that it has
// not, since they stay quiet about such values; a number that is shown cannot.
import { invalidateCopies } from "./invalidate";
import { bufferOf, flattened, originsOf, read, write } from "./memory";
import { BUFFER } from "./place";
import type { Place } from "./place";
import { ANY, NATURAL } from "./ranges";
import type { Run } from "./run";
import type { State } from "./state";
import { UNKNOWN, isNearParameter } from "./values";
import type { Event, Value } from "./values";

export function forgetCounts(run: Run, state: State, buffer: Place): void {
  const { status, room } = state.block(buffer);
  const counts = { length: NATURAL, capacity: NATURAL, added: ANY, version: run.nextVersion() };
  state.update(buffer, {
    ...counts,
    room: room > 0 ? Infinity : 0,
    isTentative: false,
    status: status === "empty" ? "live" : status,
  });
}

/** A callee may change globals, and whatever else has been let out of sight, without its summary saying so. */
export function forgetExposed(run: Run, state: State): void {
  if (!run.options.effort) return;
  forgetExposedBuffers(run, state, undefined);
  state.values.forEach((value, id) => {
    if (isScalar(value) && isExposed(state, run.place(id))) state.values.set(id, UNKNOWN);
  });
  state.facts.forEach((_, id) => {
    if (isExposed(state, run.place(id))) state.facts.set(id, undefined);
  });
}

/** The container at `home` is changing, and with it any other name for it. Its copies keep their old numbers. */
export function forgetAliases(run: Run, state: State, buffer: Place, home: Place | undefined, event: Event): void {
  if (!run.options.effort) return;
  forgetExposedBuffers(run, state, buffer);
  forgetOtherNames(run, state, buffer, home, event);
}

/** The part of `forgetAliases` that `forgetExposed` does not cover. */
export function forgetOtherNames(run: Run, state: State, buffer: Place, home: Place | undefined, event: Event): void {
  const original = buffer.step === BUFFER ? buffer.parent : undefined;
  for (const candidate of original ? flattened(originsOf(state, original)) : []) {
    const other = bufferOf(candidate);
    if (other && other !== buffer) forgetCounts(run, state, other);
  }
  if (!home) return;
  invalidateCopies(run, state, buffer, home, event);
  if (original && original !== home && bufferOf(read(state, original)) === buffer) write(state, original, UNKNOWN);
}

/** For a jump that is not followed to a fixed point. */
export function forgetAllCounts(run: Run, state: State): void {
  state.blocks.forEach((_, id) => forgetCounts(run, state, run.place(id)));
  state.values.forEach((value, id) => {
    const { root, isInFrame } = run.place(id);
    const isConstant = isInFrame && !(root.node.kind === "variable" && root.node.isMutable);
    if (!isConstant && (isScalar(value) || value.kind === "pointer")) state.values.set(id, UNKNOWN);
  });
  state.facts.forEach((_, id) => state.facts.set(id, undefined));
}

function forgetExposedBuffers(run: Run, state: State, except: Place | undefined): void {
  state.blocks.forEach(({ length, capacity, birth }, id) => {
    const place = run.place(id);
    const isContainer = place.step === BUFFER || birth?.needs === "deinit";
    const isKnown = length !== NATURAL || capacity !== NATURAL;
    if (isContainer && isKnown && place !== except && isExposed(state, place)) forgetCounts(run, state, place);
  });
}

function isExposed(state: State, place: Place): boolean {
  if (place.origin === "global" || place.inElement) return true;
  if (place.origin === "parameter" && !isNearParameter(place)) return true;
  if (place.origin === "opaque") return place.storage !== place.root;
  for (let outer: Place | undefined = place; outer; outer = outer.parent) if (state.block(outer).isEscaped) return true;
  return false;
}

function isScalar({ kind }: Value): boolean {
  return ["integer", "bool", "tag", "null", "comparison"].includes(kind);
}
