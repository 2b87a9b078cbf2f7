// Elements. A container remembers what was put in, in no order, and each access gets a stand-in for any of that.
import type { Node } from "../syntax/ast";
import { isOwned } from "./block";
import { derive, escape } from "./escape";
import { compacted } from "./join";
import { contentsOf, readLeaf } from "./memory";
import type { Place } from "./place";
import { isExact } from "./ranges";
import type { Run } from "./run";
import type { State } from "./state";
import { either, forEachLeaf, isNearParameter, MAX_CANDIDATES, mayPoint, storageOf, struct } from "./values";
import type { Pointer, Value } from "./values";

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

export function addElement(run: Run, state: State, holder: Place, element: Value, node: Node): void {
  if (!mayPoint(element)) return;
  const block = state.block(holder);
  const isFollowed = holder === holder.storage && !holder.isInFrame && !holder.isDerived && !block.isEscaped;
  const isTracked = holder.origin === "heap" || (isNearParameter(holder) && !holder.inElement);
  if (!isFollowed || !isTracked || block.elements.length >= MAX_CANDIDATES) return escape(run, state, element);
  if (block.elements.includes(element)) return;
  const elements = compacted([...block.elements, element]);
  const last = elements.at(-1);
  if (last?.kind === "either" && last.values.length > MAX_CANDIDATES) return escape(run, state, element);
  state.update(holder, { elements });
  forEachLeaf(element, (leaf) => {
    const memory = storageOf(leaf);
    if (memory?.origin !== "heap") return;
    // A view put into a list lends its buffer, and hands nothing over.
    const isLent = leaf.kind === "pointer" && (leaf.extent !== "whole" || leaf.target !== memory);
    const isFirst = !isLent && isOwned(state.block(memory)) && !state.block(memory).insertedAt;
    state.update(memory, isFirst ? { insertedAt: node, storedAt: node } : { storedAt: node });
  });
}

/** Some element has gone or been replaced, so none is surely still there. */
export function doubtElements(run: Run, state: State, holder: Place): void {
  const { elements } = state.block(holder);
  const doubted = elements.length === 0 ? elements : compacted([either(elements)]);
  state.update(holder, { elements: doubted, version: run.nextVersion() });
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
