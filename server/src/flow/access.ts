// Checks each use of memory against what has happened to it.
import { deferAround } from "../semantics/jumps";
import { memberNamed } from "../semantics/scopes";
import { isScalar, type Type } from "../semantics/types";
import type { Node } from "../syntax/ast";
import type { Block } from "./block";
import type { Provenance, StalePointer, UseAfterFree } from "./defects";
import { escapeContents } from "./escape";
import { fieldOf, originsOf, read } from "./memory";
import { POINTEE } from "./place";
import type { Place } from "./place";
import type { Run } from "./run";
import type { State } from "./state";
import { forEachLeaf, storageOf } from "./values";
import type { Handle, Pointer, Value } from "./values";

/** Summaries name the memory that a callee touches down to `parameter.*.field.*`. */
const MAX_TOUCHED_DEPTH = 3;

/** The program reads or writes through the value at `node`. */
export function access(run: Run, state: State, value: Value, node: Node, form: StalePointer["form"] = "use"): void {
  if (value.kind === "pointer" && value.stale) return reportStale(run, state, value, node, form);
  if (value.kind === "symbolic" && value.place.isDerived) checkWalkedElement(run, state, value.place, node);
  if (value.kind === "symbolic" && value.place.isElement && run.hasFreedBlocks)
    checkFreedElement(run, state, value.place, node);
  const storage = storageBehind(value);
  if (!storage) return;
  if (run.hasFreedBlocks) reportIfFreed(run, state, storage, node, "use");
  if (storage.origin === "parameter" && storage.step === POINTEE && storage.depth <= MAX_TOUCHED_DEPTH) {
    noteTouched(run, state, storage);
  }
}

/** A function that only borrows reads every slice that it is given, also inside a tuple or an array literal. */
export function accessSlices(run: Run, state: State, value: Value, node: Node): void {
  const type = run.typeOf(node);
  if (value.kind === "symbolic" && type.kind === "pointer" && type.size === "slice")
    return access(run, state, value, node);
  if (
    node.kind === "unary" &&
    node.operator === "&" &&
    value.kind === "pointer" &&
    value.target.origin === "temporary"
  ) {
    return accessSlices(run, state, read(state, value.target), node.operand);
  }
  if (node.kind === "array-init" && value.kind === "struct") {
    node.elements.forEach((element, index) => {
      const field = value.fields.get(String(index));
      if (field) accessSlices(run, state, field, element);
    });
  } else if (value.kind === "pointer" && value.length) access(run, state, value, node);
  else if (node.kind === "struct-init") {
    forEachLeaf(value, (leaf) => {
      if (leaf.kind === "pointer" && leaf.length) access(run, state, leaf, node);
    });
  }
}

export function reportIfFreed(run: Run, state: State, storage: Place, node: Node, form: UseAfterFree["form"]): void {
  const block = state.block(storage);
  if (block.status !== "freed" || !block.release) return;
  const { release } = block;
  // What the freed block held is lost with it, which is the same defect.
  escapeContents(run, state, storage);
  run.report(
    { kind: "use-after-free", node, form, release, trail: state.trail, ...provenanceOf(block) },
    release.event.node,
  );
}

export function reportStale(run: Run, state: State, value: Pointer, use: Node, form: StalePointer["form"]): void {
  const { stale, takenAt = use, target } = value;
  if (!stale) return;
  const { trail } = state;
  if (stale.cause === "copied") {
    run.report({ kind: "copied-container", node: stale.event.node, event: stale.event, use, trail });
  } else if (stale.cause === "freed" || (isReallocated(value) && !stale.event.within)) {
    const release = { event: stale.event, allocator: undefined };
    const provenance = provenanceOf(state.block(target.storage));
    run.report({ kind: "use-after-free", node: use, form: "use", release, trail, ...provenance }, stale.event.node);
  } else {
    const node = form === "walk" ? stale.event.node : use;
    run.report({ kind: "stale-pointer", node, use, takenAt, invalidation: stale, form, trail }, takenAt);
  }
}

/** A handle is used although another copy of it has grown. */
export function reportStaleHandle(run: Run, state: State, { stale, buffer }: Handle, use: Node): void {
  if (!stale) return;
  const block = state.block(buffer);
  run.leaks.excuse(block);
  if (stale.cause === "freed") {
    const release = { event: stale.event, allocator: undefined };
    return run.report(
      { kind: "use-after-free", node: use, form: "use", release, trail: state.trail, ...provenanceOf(block) },
      stale.event.node,
    );
  }
  if (stale.allocatorAt && block.holder) {
    return run.report({
      kind: "dangling-allocator",
      node: stale.allocatorAt,
      state: block.holder,
      exit: use,
      usedAt: stale.event.node,
      trail: state.trail,
    });
  }
  run.report({ kind: "copied-container", node: stale.event.node, event: stale.event, use, trail: state.trail });
}

export function provenanceOf({ birth, holder, allocated, allocator }: Block): Provenance {
  return {
    birth,
    holder,
    allocated,
    allocatorField: allocator?.kind === "symbolic" ? allocator.place.field : undefined,
  };
}

export function noteTouchedAfterMove(run: Run, slice: Place, buffer: Place): void {
  if (buffer.origin !== "parameter" || buffer.inElement || buffer.root === slice.root) return;
  const known = run.touchedAfterMove.get(slice);
  if (known) known.add(buffer);
  else run.touchedAfterMove.set(slice, new Set([buffer]));
}

function storageBehind(value: Value): Place | undefined {
  if (value.kind === "pointer") return value.target.storage;
  if (value.kind !== "symbolic") return undefined;
  return value.place.origin === "parameter" ? value.place.child(POINTEE) : value.place.existingChild(POINTEE);
}

function noteTouched(run: Run, state: State, storage: Place): void {
  if (storage.inElement) return;
  run.touched.add(storage);
  if (!run.hasMovedBuffers || !mayPointIntoBuffer(run, storage)) return;
  state.blocks.forEach((block, id) => {
    if (block.moved) noteTouchedAfterMove(run, storage, run.place(id));
  });
}

/** A slice or a pointer to plain data, passed directly or inside a struct that is passed by value. */
export function mayPointIntoBuffer(run: Run, { parent, root, origin }: Place): boolean {
  if (origin !== "parameter" || parent?.storage !== root) return false;
  const type = run.typeOf(root.node);
  return (
    type.kind !== "pointer" ||
    type.size === "slice" ||
    (root !== run.parameters[0] ? type.isConst || isScalar(type.child) : isPlainData(type.child))
  );
}

/** Whether it is the old slice of a `realloc`, rather than a pointer into a container. */
export function isReallocated({ stale, takenAt, target }: Pointer): boolean {
  return stale?.cause === "moved" && !takenAt && target === target.storage;
}

/** A loop that uses every element uses the one that has gone stale, or that an earlier loop freed. */
function checkWalkedElement(run: Run, state: State, place: Place, node: Node): void {
  const { object } = place;
  if (!object.step.startsWith("[each") || !object.parent) return;
  const inElement = (own: Place, element: Value): Value =>
    own === object || !own.parent ? element : fieldOf(inElement(own.parent, element), own.step);
  for (const element of state.block(object.parent).elements) {
    const value = inElement(place, element);
    if (value.kind !== "pointer" || deferAround(node)) continue;
    if (value.stale) reportStale(run, state, value, node, "use");
    else if (
      state.block(value.target.storage).release?.isOfEvery &&
      isAfterLoop(state.block(value.target.storage).release?.event.node, node)
    ) {
      reportIfFreed(run, state, value.target.storage, node, "use");
    }
  }
}

function isAfterLoop(release: Node | undefined, use: Node): boolean {
  let loop = release;
  while (loop && loop.kind !== "for" && loop.kind !== "while") loop = loop.parent;
  return loop !== undefined && loop.end < use.start;
}

/** A small struct with no container or allocator of its own, as a list's element is. */
function isPlainData(type: Type): boolean {
  if (type.kind !== "declared" || memberNamed(type.node, "deinit")) return false;
  return type.node.members.every(
    (member) => member.kind !== "field" || member.type?.kind === "identifier" || member.type?.kind === "unary",
  );
}

/** Whichever element it is, a loop has freed it since. */
function checkFreedElement(run: Run, state: State, element: Place, node: Node): void {
  const blocks = originsOf(state, element)
    .flatMap((origin) => storageOf(origin) ?? [])
    .filter(({ id }) => state.blocks.get(id));
  const [first] = blocks;
  if (!first || node.kind !== "jump" || state.block(element.storage).hasPlainElements) return;
  if (blocks.every((place) => state.block(place).release?.isOfEvery)) reportIfFreed(run, state, first, node, "return");
}
