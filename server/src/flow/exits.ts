// What is checked when a path leaves the function, and how the paths are gathered for its summary.
import { failsOnlyForMemory } from "../semantics/owners";
import { declarationOf } from "../semantics/scopes";
import type { Call, Expression, Node } from "../syntax/ast";
import { access, provenanceOf, reportIfFreed, reportStale, reportStaleHandle } from "./access";
import { isOwned } from "./block";
import type { Block } from "./block";
import { join } from "./join";
import { collectLosses } from "./leaks";
import { switchesOf } from "./merge";
import { BUFFER, type Place } from "./place";
import { Reach } from "./reach";
import type { Run } from "./run";
import type { State } from "./state";
import { forEachLeaf, storageOf } from "./values";
import type { Value } from "./values";

/** Results with more tags than this share one outcome. */
const MAX_OUTCOMES = 6;

const CONSTRUCTORS = ["init", "create", "open"];

/** The result is the only operand. A doubtful exit may never be taken, so nothing is reported on it. */
export function leaveFunction(run: Run, state: State, node: Expression, isDoubtful: boolean): void {
  const result = state.peek();
  const isError = result.kind === "error";
  if (isError) run.failures++;
  state.isOutOfMemory ||= isError && failsOnlyForMemory(run.resolver, run.declaration);
  if (!isError && !isDoubtful) checkWhatOutlives(run, state, node, result);
  if (isError && run.hasFreedBlocks) checkWhatIsLeftBehind(run, state);
  if (run.hasOwnedBlocks) {
    const reach = new Reach(run, state).fromOutside().from(result);
    collectLosses(run, state, node, reach);
    if (!isError) {
      state.blocks.forEach((block) => {
        if (isOwned(block)) run.leaks.noteHandedOver(block);
      });
    }
    if (isDoubtful) state.losses = [];
    run.leaks.settle(run, state, isError ? node : undefined);
  }
  const plain = classOf(result);
  const own = isError ? plain : [plain, ...switchesOf(run, state)].join();
  const outcome =
    run.exits.has(own) || run.exits.size < MAX_OUTCOMES || isError ? own : plain === "null" ? plain : "value";
  const known = run.exits.get(outcome);
  run.exits.set(outcome, known ? join(run, known, state, true) : state);
}

function classOf(result: Value): string {
  if (result.kind === "error" || result.kind === "null") return result.kind;
  if (result.kind === "bool") return String(result.isTrue);
  return result.kind === "struct" && result.tag !== undefined ? `.${result.tag}` : "value";
}

function checkWhatOutlives(run: Run, state: State, exit: Expression, result: Value): void {
  const returned = exit.kind === "jump" ? (exit.value ?? exit) : exit;
  if (result.kind === "symbolic" && run.hasFreedBlocks && run.typeOf(returned).kind === "pointer")
    access(run, state, result, exit);
  if (result.kind === "pointer" && result.stale) reportStale(run, state, result, returned, "use");
  checkCopies(run, state, result);
  if (!run.hasFreedBlocks && !run.hasStaleValues && !run.hasLocalAllocators && result.kind !== "struct") return;
  let isReturned = true;
  const reach = new Reach(run, state, (value) => {
    const isEmpty = value.kind === "pointer" && value.length?.kind === "integer" && value.length.hi === 0;
    const memory = isEmpty ? undefined : storageOf(value);
    if (value.kind === "allocator") checkAllocatorHome(run, state, value, exit);
    else if (
      value.kind === "handle" &&
      value.stale &&
      (isReturned || (value.buffer.origin === "heap" && value.stale.cause === "copied"))
    )
      reportStaleHandle(run, state, value, exit);
    else if (value.kind === "pointer" && value.stale && isReturned) reportStale(run, state, value, returned, "use");
    else if (memory && isReturned) reportIfFreed(run, state, memory, exit, "return");
    else if (memory) checkStored(run, state, memory);
  }).from(result);
  isReturned = false;
  reach.fromOutside();
  state.blocks.forEach((block, id) => {
    const place = run.place(id);
    const { allocated, release } = block;
    if (!place.isExternal || !release?.isWithPool || !allocated || block.status !== "freed" || isReplaced(state, place))
      return;
    if (block.allocator?.kind !== "allocator" || !block.allocator.home?.isInFrame) return;
    const defect = { kind: "allocator-mismatch", node: allocated.node, event: allocated, form: "outlived" } as const;
    run.report({ ...defect, trail: state.trail, ...provenanceOf(block) });
    state.update(place, { status: "live", isEscaped: true, allocator: undefined, release: undefined });
  });
}

/** A copy of the caller's container has grown, and neither went back nor was released. */
function checkCopies(run: Run, state: State, result: Value): void {
  let reach: Reach | undefined;
  state.blocks.forEach((block, id) => {
    const { grownAsCopy: event, status, isEscaped, emptied } = block;
    if (!event || status === "freed" || isEscaped || emptied) return;
    reach ??= new Reach(run, state).fromOutside().from(result);
    const buffer = run.place(id);
    if (reach.has(buffer) || isReplaced(state, buffer)) return;
    run.report({ kind: "copied-container", node: event.node, event, use: undefined, trail: state.trail });
    state.update(buffer, { isEscaped: true, moved: undefined });
  });
}

function checkAllocatorHome(
  run: Run,
  state: State,
  { home, takenAt }: Value & { kind: "allocator" },
  exit: Node,
): void {
  if (run.declaration.name === "main" || run.declaration.role === "test") return;
  if (!home?.isInFrame || !takenAt || home.root.node.kind !== "variable") return;
  run.report({ kind: "dangling-allocator", node: takenAt, state: home.root.node, exit, trail: state.trail });
}

/** Memory that this function made and then freed by `defer`, while something that outlives it still points there. */
function checkStored(run: Run, state: State, memory: Place): void {
  const block = state.block(memory);
  if (block.status !== "freed" || !block.birth || !block.storedAt || !isReleasedByOwnName(block)) return;
  reportIfFreed(run, state, memory, block.storedAt, "store");
}

/** A field that is set and freed under its own name is scratch space, which nobody means to read afterwards. */
function isReleasedByOwnName({ release, holder }: Block): boolean {
  const call = release?.event.node;
  if (release?.isWithPool) return true;
  if (call?.kind !== "call" || !holder) return false;
  const subjects = [...call.args, ...(call.callee.kind === "field-access" ? [call.callee.object] : [])];
  return subjects.some((subject) => subject.kind === "identifier" && declarationOf(subject) === holder);
}

/** Whether the place that led to this memory has been given another value. */
function isReplaced(state: State, memory: Place): boolean {
  for (let place = memory.parent; place; place = place.object === place ? undefined : place.parent) {
    const value = state.values.get(place.id);
    if (value) return storageOf(value) !== memory;
  }
  return false;
}

/** Functions with up to this many error exits have each one followed, and so an exact summary of how they fail. */
const EXACT_FAILURES = 6;

/** Whether the call's failure would only leave the function, just as an earlier one has with the same things at stake. */
export function skipsFailure(run: Run, state: State, { parent }: Call, isOutOfMemory: boolean): boolean {
  if (run.failures < EXACT_FAILURES || parent?.kind !== "unary" || parent.operator !== "try") return false;

  if (state.losses.length > 0 || run.options.observer) return false;
  const stakes = stakesOf(run, state);
  const isKnown = run.stakes.has(`${stakes}fails`) || (isOutOfMemory && run.stakes.has(stakes));
  run.stakes.add(isOutOfMemory ? stakes : `${stakes}fails`);
  run.hasSkippedFailures ||= isKnown;
  return isKnown;
}

/** An `errdefer` has freed what a container or an optional field of the caller's still holds. */
function checkWhatIsLeftBehind(run: Run, state: State): void {
  state.blocks.forEach(({ elements, status }, id) => {
    const place = run.place(id);
    if (!place.isExternal || place.step !== BUFFER || status === "freed") return;
    for (const element of elements) {
      forEachLeaf(element, (leaf) => {
        const memory = storageOf(leaf);
        if (memory && state.block(memory).insertedAt) checkStored(run, state, memory);
      });
    }
  });
  // A failed `init` leaves its fields undefined, but elsewhere an optional field says that it holds something.
  if (CONSTRUCTORS.some((name) => run.declaration.name.startsWith(name))) return;
  state.values.forEach((value, id) => {
    const memory = run.place(id).isExternal ? storageOf(value) : undefined;
    const store = memory && state.block(memory).storedAt;
    if (memory && store?.kind === "assign" && run.typeOf(store.target).kind === "optional")
      checkStored(run, state, memory);
  });
}

/** The `defer`s that an exit from here would run, and who holds each block that it could leak or free again. */
function stakesOf(run: Run, state: State): string {
  let stakes = run.scopes.map(({ defers }) => defers.at(-1)?.start ?? "").join("");
  if (!run.hasOwnedBlocks && !run.hasFreedBlocks) return stakes;
  state.blocks.forEach((block, id) => {
    if (block.status === "freed" ? block.birth : isOwned(block))
      stakes += `,${id}${block.status}${block.holder?.start}:${block.storedAt?.start}`;
  });
  return stakes;
}
