// Tells whether a summary still says the same to its callers after an edit.
import type { Node } from "../syntax/ast";
import { Place } from "./place";
import type { Summary } from "./summary";

/** Members that only say where in the callee something happened; callers see no more than that it did. */
const LOCATIONS = new Set([
  "event",
  "allocated",
  "moved",
  "emptied",
  "grownAsCopy",
  "takenAt",
  "storedAt",
  "insertedAt",
]);

const globalIds = new WeakMap<Node, number>();
let lastGlobalId = 0;

export function fingerprint(summary: Summary): string {
  const names = new Map<Place, number>(summary.parameters.map((place, position) => [place, position]));
  const nameOf = (place: Place): string => {
    if (place.parent) {
      const step = place.isElement ? `[${place.step.startsWith("[each") ? "each" : ""}]` : place.step;
      return `${nameOf(place.parent)}.${step}${place.isArena ? "!" : ""}`;
    }
    if (place.origin === "global") {
      if (!globalIds.has(place.node)) globalIds.set(place.node, ++lastGlobalId);
      return `global${globalIds.get(place.node)}`;
    }
    if (!names.has(place)) names.set(place, names.size);
    return `${place.origin}${names.get(place)}`;
  };
  return JSON.stringify(summary, (key, value: unknown) => {
    if (LOCATIONS.has(key)) return value !== undefined;
    if (key === "version") return value !== 0;
    if (key === "shape" && isShape(value)) return [value.hasSentinel, value.isAligned];
    if (value instanceof Place) return nameOf(value);
    if (value instanceof Map) return [...(value as Map<unknown, unknown>)];
    return typeof value === "number" ? String(value) : value;
  });
}

function isShape(value: unknown): value is { hasSentinel: boolean; isAligned: boolean } {
  return typeof value === "object" && value !== null && "hasSentinel" in value;
}
