// How far a container's buffer grows, as each version of std computes it.

/** The target that the figures hold for: `std.atomic.cache_line` differs on others. */
export const GROWTH_TARGET = "x86_64";

const CACHE_LINE_BYTES = 128;

/** What every container added on each growth before Zig 0.14, and what the priority queues still add. */
const FIXED_STEP = 8;

/**
 * The capacity after making room for `needed` elements in all, or undefined where it cannot be told. For a
 * `MultiArrayList`, `elementSize` is the size of the widest field.
 */
export function grownCapacity(
  typeName: string,
  minor: number,
  current: number,
  needed: number,
  elementSize: number | undefined,
): number | undefined {
  if (needed <= current) return current;
  switch (typeName) {
    case "ArrayList":
    case "MultiArrayList":
    case "Deque":
      return listGrowth(minor, current, needed, elementSize);
    case "Io.Writer.Allocating":
      return listGrowth(minor, current, needed, 1);
    case "PriorityQueue":
    case "PriorityDequeue":
      return growUntil(needed, current, FIXED_STEP);
    default:
      return undefined;
  }
}

/** An inclusive range, whose upper end may be infinite. */
interface Bounds {
  readonly lo: number;
  readonly hi: number;
}

/** `grownCapacity` for every capacity and every need within bounds. */
export function capacityBounds(
  typeName: string,
  minor: number,
  current: Bounds,
  needed: Bounds,
  elementSize: number | undefined,
): Bounds | undefined {
  const grown = (from: number, to: number): number | undefined =>
    to > Number.MAX_SAFE_INTEGER / 2 ? Infinity : grownCapacity(typeName, minor, from, to, elementSize);
  if (needed.hi <= current.lo) return current;
  const isOneCapacity = current.lo === current.hi;
  // Growth in steps overshoots most where its last step starts just short of the need.
  const hi = grown(isOneCapacity ? current.lo : needed.hi - 1, needed.hi);
  const lo = isOneCapacity ? grown(current.lo, needed.lo) : Math.max(current.lo, needed.lo);
  if (lo === undefined || hi === undefined || lo === Infinity) return undefined;
  return { lo, hi: Math.max(current.hi, hi) };
}

function listGrowth(minor: number, current: number, needed: number, size: number | undefined): number | undefined {
  // A list of zero-sized elements never allocates, and reports a capacity beyond what a number here can hold.
  if (size === 0) return undefined;
  if (minor < 14) return growUntil(needed, current, FIXED_STEP);
  if (size === undefined) return undefined;
  const step = Math.max(1, Math.floor(CACHE_LINE_BYTES / size));
  return minor < 16 ? growUntil(needed, current, step) : grownOnce(needed, step);
}

function growUntil(needed: number, current: number, step: number): number {
  let capacity = current;
  while (capacity < needed) capacity = grownOnce(capacity, step);
  return capacity;
}

function grownOnce(capacity: number, step: number): number {
  return capacity + Math.floor(capacity / 2) + step;
}
