// Declarations, assignments and captures.
import { isNamedIn } from "../semantics/scopes";
import { behindPointer, elementOf, isAllocator, isScalar } from "../semantics/types";
import type { Assign, Capture, Destructure, Expression, FieldAccess, VariableDecl } from "../syntax/ast";
import { fileOf } from "../syntax/walk";
import { access, reportIfFreed, reportStale } from "./access";
import { address, holder } from "./addresses";
import { isArenaName } from "./allocators";
import { handleAt, measureOf } from "./buffers";
import { addElement, doubtElements, dropElement, holdsOnlyReferences } from "./elements";
import { escape } from "./escape";
import { arithmetic, evaluate } from "./expressions";
import { forgetAliases } from "./forgetting";
import { collectLosses } from "./leaks";
import { countOf } from "./lengths";
import { fieldOf, read, write } from "./memory";
import { ANY, negated, sum } from "./ranges";
import type { Run } from "./run";
import type { State } from "./state";
import { emptyHandle } from "./std-allocations";
import { stdFieldRow } from "./std-fields";
import { asPointer, identified, load, store } from "./store";
import { UNKNOWN, forEachLeaf, storageOf } from "./values";
import type { Pointer, Value } from "./values";

export function declare(run: Run, node: VariableDecl, states: State[]): State[] {
  if (!node.value || run.resolver.meaning(node).kind !== "value") return states;
  const current = evaluate(run, node.value, states);
  for (const state of current) {
    bind(run, state, node, state.pop());
    if (isArrayOfEmptyLists(run, node)) {
      // One list stands for all of them.
      const list = emptyHandle({ run, state, event: { node: node.value, name: "" } });
      addElement(run, state, run.variable(node, "local"), list, node);
      state.update(list.buffer, { holder: node });
    }
  }
  keepInScope(run, node);
  return current;
}

export function bind(run: Run, state: State, declaration: VariableDecl | Capture, value: Value): void {
  if (declaration.name === "_") return;
  const place = run.variable(declaration, "local");
  const type = run.typeOf(declaration);
  const named = identified(run, state, value, declaration);
  if (named.kind === "symbolic" && isAllocator(type)) {
    const { arenas } = run.resolver.sources.hints(fileOf(declaration));
    named.place.isArena ||= isArenaName(declaration.name) || isNamedIn(declaration, arenas);
  }
  state.blocks.set(place.id, undefined);
  store(run, state, place, named, declaration, isScalar(type));
}

/** The variable ends with the innermost open scope. */
function keepInScope(run: Run, declaration: VariableDecl | Capture): void {
  run.scopes.at(-1)?.locals.push(run.variable(declaration, "local"));
}

export function assign(run: Run, node: Assign, states: State[]): State[] {
  const { target, value, operator } = node;
  if (isDiscard(target)) {
    const current = evaluate(run, value, states);
    for (const state of current) state.pop();
    return current;
  }
  const field = containerFieldIn(run, target);
  if (field) return assignContainerField(run, node, field, states);
  if (isPartOfSlice(run, target)) return assignPartOfSlice(run, node, target, states);
  // As in Zig, the address is worked out before the value.
  const current = evaluate(run, value, address(run, target, states));
  for (const state of current) {
    const right = state.pop();
    const place = asPointer(run, state, state.pop(), target);
    if (operator === "=") assignTo(run, state, place, right, node, target);
    else {
      const old = load(run, state, place.target, target);
      assignTo(run, state, place, arithmetic(run, state, operator.slice(0, -1), old, right, target), node, target);
    }
  }
  return current;
}

export function destructure(run: Run, node: Destructure, states: State[]): State[] {
  let current = evaluate(run, node.value, states);
  node.targets.forEach((target, position) => {
    if (isDiscard(target)) return;
    const part = (tuple: Value): Value => fieldOf(tuple, String(position));
    if (target.kind === "variable") {
      for (const state of current) bind(run, state, target, part(state.peek()));
      keepInScope(run, target);
      return;
    }
    current = address(run, target, current);
    for (const state of current) assignTo(run, state, state.pop() as Pointer, part(state.peek()), node, target);
  });
  for (const state of current) state.pop();
  return current;
}

function isDiscard(target: Expression): boolean {
  return target.kind === "identifier" && target.name === "_";
}

function assignTo(run: Run, state: State, place: Pointer, value: Value, node: Expression, target: Expression): void {
  if (place.stale) reportStale(run, state, place, target, "target");
  else access(run, state, place, target);
  const isPlain = isScalar(run.typeOf(target));
  if (!isPlain && !place.target.isInFrame && run.hasFreedBlocks) {
    forEachLeaf(value, (leaf) => {
      const memory = storageOf(leaf);
      if (memory) reportIfFreed(run, state, memory, node, "store");
    });
  }
  let overwritesBlock = false;
  if (!isPlain && run.hasOwnedBlocks) {
    forEachLeaf(read(state, place.target), (leaf) => (overwritesBlock ||= storageOf(leaf)?.origin === "heap"));
  }
  const list = place.target.isElement && place.takenAt && place.index && !isPlain ? place.target.parent : undefined;
  state.push(value);
  if (list && holdsOnlyReferences(run, state, list)) dropElement(run, state, list, node, false);
  state.pop();
  if (list?.origin === "heap") state.update(list, { hasPlainElements: true });
  store(run, state, place.target, value, node, isPlain);
  if (overwritesBlock) collectLosses(run, state, node);
  // A container that moves into an older variable is that variable's from now on.
  const variable = place.target === place.target.root ? place.target.node : undefined;
  const moved = value.kind === "handle" ? state.blocks.get(value.buffer.id)?.holder : undefined;
  if (value.kind === "handle" && variable?.kind === "variable" && moved && variable.start < moved.start)
    state.update(value.buffer, { holder: variable });
}

/** `list.items`, `list.items.len` or `list.capacity` as the target of an assignment. */
function containerFieldIn(run: Run, target: Expression): FieldAccess | undefined {
  if (target.kind !== "field-access") return undefined;
  const row = stdFieldRow(run, target);
  if (row) return row.result === "inner" ? undefined : target;
  return target.object.kind === "field-access" &&
    stdFieldRow(run, target.object)?.result !== "inner" &&
    stdFieldRow(run, target.object)
    ? target.object
    : undefined;
}

function assignContainerField(run: Run, node: Assign, field: FieldAccess, states: State[]): State[] {
  const current = evaluate(run, node.value, holder(run, field.object, states));
  const isLength = node.target !== field && node.target.kind === "field-access" && node.target.name !== "ptr";
  for (const state of current) {
    const value = state.pop();
    const home = asPointer(run, state, state.pop(), field.object).target;
    const handle = handleAt(run, state, home, field.object);
    const { buffer } = handle;
    forgetAliases(run, state, buffer, home, { node, name: "" });
    const isOwnView = value.kind === "pointer" && value.target === buffer;
    if (!isLength && !isOwnView) {
      for (const each of [handle, value]) escape(run, state, { kind: "handle", buffer: storageOf(each) ?? buffer });
      escape(run, state, value);
      store(run, state, home, UNKNOWN, node);
      continue;
    }
    const old = measureOf(state, buffer, "length");
    const operand = isOwnView ? (value.length ?? UNKNOWN) : value;
    const next =
      node.operator === "=" ? operand : arithmetic(run, state, node.operator.slice(0, -1), old, operand, node.target);
    const { added, room } = state.block(buffer);
    const length = countOf(state, next);
    const change =
      node.operator === "+="
        ? countOf(state, operand)
        : node.operator === "-="
          ? negated(countOf(state, operand))
          : ANY;
    if (node.operator !== "+=") doubtElements(run, state, buffer);
    state.update(buffer, {
      length,
      added: sum(added, change),
      room: room === Infinity || change.hi <= 0 || node.operator === "=" ? room : Math.max(0, room - change.hi),
      isFull: next.kind === "integer" && next.measure?.of === "capacity",
      isTentative: false,
      hasPlainElements: true,
      version: run.nextVersion(),
    });
  }
  return current;
}

function isPartOfSlice(run: Run, target: Expression): target is FieldAccess {
  if (target.kind !== "field-access" || (target.name !== "len" && target.name !== "ptr")) return false;
  const type = behindPointer(run.typeOf(target.object));
  return type.kind === "unknown" || (type.kind === "pointer" && type.size === "slice");
}

/** `slice.len = n` and `slice.ptr = p` leave a slice whose extent we no longer know. */
function assignPartOfSlice(run: Run, node: Assign, { object, name }: FieldAccess, states: State[]): State[] {
  const type = run.typeOf(object);
  const slices =
    type.kind === "pointer" && type.size === "one" ? holder(run, object, states) : address(run, object, states);
  const current = evaluate(run, node.value, slices);
  for (const state of current) {
    const value = state.pop();
    const { target } = asPointer(run, state, state.pop(), object);
    const old = read(state, target);
    if (name === "len" && old.kind === "pointer") write(state, target, { ...old, extent: "unknown", length: UNKNOWN });
    else if (name === "len") store(run, state, target.child(name), UNKNOWN, node, true);
    else {
      escape(run, state, old);
      escape(run, state, value);
      store(run, state, target, UNKNOWN, node);
    }
  }
  return current;
}

/** `var buckets: [4]List = @splat(.empty)` */
function isArrayOfEmptyLists(run: Run, node: VariableDecl): boolean {
  const element = node.value?.kind === "builtin" && node.value.name === "@splat" ? node.value.args[0] : undefined;
  const type = element?.kind === "enum-literal" ? elementOf(run.typeOf(node)) : undefined;
  return type?.kind === "std" && type.std.family === "container";
}
