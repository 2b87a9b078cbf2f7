// Elements. A container remembers what was put in, in no order, and each access gets a stand-in for any of that.
import { isWithin } from "../semantics/scopes";
import type { Node } from "../syntax/ast";
import { isPool, drawOn } from "./allocators";
import { isOwned } from "./block";
import { derive, escape } from "./escape";
import { compacted } from "./join";
import { collectLosses } from "./leaks";
import { contentsOf, flattened, originsOf, readLeaf } from "./memory";
import { BUFFER, type Place } from "./place";
import { isExact, NATURAL } from "./ranges";
import { Reach } from "./reach";
import type { Run } from "./run";
import type { State } from "./state";
import {
  either,
  forEachLeaf,
  isNearParameter,
  isTooLarge,
  MAX_CANDIDATES,
  mayPoint,
  pointingPart,
  storageOf,
  struct,
} from "./values";
import type { Event, Pointer, Value } from "./values";

/** The element at an index. The same index gives the same place for as long as nothing can have changed it. */
export function elementAt(run: Run, state: State, view: Pointer, index: Value | undefined, node: Node): Pointer {
  const { target, extent } = view;
  const isFromStart = extent === "whole" || extent === "items" || extent === "allocated";
  const constant = isFromStart && index?.kind === "integer" && isExact(index) ? String(index.lo) : undefined;
  if (constant !== undefined && target.origin === "temporary" && readLeaf(state, target).kind === "struct") {
    return { kind: "pointer", target: target.child(constant), extent: "whole" };
  }
  const name = constant ?? (isFromStart && index?.kind === "symbolic" ? `s${index.place.id}` : undefined);
  const key = name === undefined ? `at${run.site(node, "opaque", "element").id}` : `${name}.${run.epoch}`;
  return pointerToElement(run, state, view, `${key}.${state.block(target).version}`, isFromStart ? index : undefined);
}

/** The element of one pass of a loop over all of them. */
export function eachElement(run: Run, state: State, view: Pointer, node: Node, isWalk = true): Pointer {
  const isAll = isWalk && (view.extent === "whole" || view.extent === "items");
  return pointerToElement(
    run,
    state,
    view,
    `${isAll ? "each" : "some"}${run.site(node, "opaque", "element").id}`,
    undefined,
  );
}

export function addElement(run: Run, state: State, holder: Place, value: Value, node: Node): void {
  if (
    value.kind === "pointer" &&
    value.target.origin === "constant" &&
    holder.origin === "heap" &&
    node.kind === "call"
  ) {
    if (
      value.length?.kind === "integer" &&
      value.length.lo > 0 &&
      value.target.node.kind === "literal" &&
      isWithin(value.target.node, node)
    )
      state.update(holder, { literal: value.target.node });
  }
  if (!mayPoint(value)) return;
  const element = pointingPart(value);
  if (isTooLarge(element)) return escape(run, state, element);
  const block = state.block(holder);
  const isFollowed = holder === holder.storage && !holder.isDerived && !block.isEscaped;
  const isTracked =
    holder.origin === "heap" ||
    (holder.origin === "local" && holder.isInFrame) ||
    (isNearParameter(holder) && !holder.inElement);
  if (!isFollowed || !isTracked || block.elements.length >= MAX_CANDIDATES) return escape(run, state, element);
  if (block.elements.includes(element)) return;
  const elements = compacted([...block.elements, element]);
  const last = elements.at(-1);
  if (last?.kind === "either" && isTooLarge(last)) return escape(run, state, element);
  state.update(holder, { elements });
  forEachLeaf(element, (leaf) => {
    const memory = storageOf(leaf);
    if (memory?.origin !== "heap") return;
    // A view put into a list lends its buffer, and hands nothing over.
    const isLent = leaf.kind === "pointer" && (leaf.extent !== "whole" || leaf.target !== memory);
    // Rows that are cut from one block keep all of it, however many of them a path is taken to make.
    if (isLent && node.kind === "assign" && leaf.length && state.block(holder).birth?.needs === "free")
      run.handledElements.push(memory);
    const isFirst = !isLent && !holder.isInFrame && !state.block(memory).insertedAt;
    state.update(memory, isFirst ? { insertedAt: node, storedAt: node } : { storedAt: node });
  });
}

/** Some element has gone or been replaced, so none is surely still there. */
export function doubtElements(run: Run, state: State, holder: Place): void {
  const { elements } = state.block(holder);
  const doubted = elements.length === 0 ? elements : compacted([either(elements)]);
  state.update(holder, { elements: doubted, literal: undefined, version: run.nextVersion() });
}

/** The value as a part of an element: under the fields that lead from the element to `place`. */
export function asElement(place: Place, value: Value): Value {
  if (place.object === place || !place.parent) return value;
  return asElement(place.parent, struct(new Map([[place.step, value]])));
}

function pointerToElement(run: Run, state: State, view: Pointer, key: string, index: Value | undefined): Pointer {
  const { target, column, takenAt, stale } = view;
  const element = target.child(`[${key}]`);
  const contents = contentsOf(state, target);
  if (contents.length > 0) derive(run, state, element, contents);
  const place = column === undefined ? element : element.child(column);
  return { kind: "pointer", target: place, extent: "whole", takenAt, stale, index };
}

/** A list that lies in an element has grown, so the empty list that was put there owns memory now. */
export function growOrigins(run: Run, state: State, buffer: Place, allocator: Value | undefined, event: Event): void {
  if (buffer.step !== BUFFER || !buffer.parent?.isDerived || !buffer.inElement) return;
  for (const origin of flattened(originsOf(state, buffer.parent))) {
    const block = origin.kind === "handle" ? state.blocks.get(origin.buffer.id) : undefined;
    if (origin.kind !== "handle" || !block?.birth) continue;
    const own = origin.allocator ?? allocator;
    const first =
      block.status === "empty"
        ? ({
            status: "live",
            allocator: own,
            allocated: event,
            isPooled: isPool(own),
            insertedAt: block.holder && !block.insertedAt ? undefined : event.node,
          } as const)
        : {};
    state.update(origin.buffer, { ...first, length: NATURAL, capacity: NATURAL, isTentative: false });
    drawOn(run, state, own, event);
  }
}

/** Whether every element owns memory that nothing else leads to, so that whichever is dropped leaks. */
export function holdsOnlyReferences(run: Run, state: State, buffer: Place): boolean {
  const { elements, hasPlainElements } = state.block(buffer);
  if (elements.length === 0 || hasPlainElements || buffer.origin !== "heap") return false;
  const without = state.fork();
  without.update(buffer, { elements: [] });
  const reach = new Reach(run, without).fromOutside().fromFrame();
  return flattened(elements).every((element) => {
    let isLost = false;
    forEachLeaf(element, (leaf) => {
      const memory = storageOf(leaf);
      isLost ||= memory !== undefined && isOwned(state.block(memory)) && !reach.has(memory);
    });
    return isLost;
  });
}

/** One element is gone, the last or else the first, and what only it led to is lost at `node`. */
export function dropElement(run: Run, state: State, buffer: Place, node: Node, isLast: boolean): void {
  const elements = flattened(state.block(buffer).elements);
  state.update(buffer, { elements: compacted([either(isLast ? elements.slice(0, -1) : elements.slice(1))]) });
  collectLosses(run, state, node);
}

/** The elements are gone, and what only they led to is lost at `node`. */
export function dropElements(run: Run, state: State, buffer: Place, node: Node): void {
  if (state.block(buffer).elements.length === 0) return;
  state.update(buffer, { elements: [] });
  collectLosses(run, state, node);
}
