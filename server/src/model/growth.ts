// How far a container's buffer grows, as each version of std computes it for x86_64.

/** The target that the figures hold for: `std.atomic.cache_line` differs on others. */
export const GROWTH_TARGET = "x86_64";

const CACHE_LINE = 128;

export function grownCapacity(
  typeName: string,
  minor: number,
  current: number,
  needed: number,
  elementSize: number | undefined,
): number | undefined {
  if (needed <= current) return current;
  if (typeName !== "ArrayList" || !elementSize) return undefined;
  const step = minor < 14 ? 8 : Math.max(1, Math.floor(CACHE_LINE / elementSize));
  if (minor >= 16) return needed + Math.floor(needed / 2) + step;
  let capacity = current;
  while (capacity < needed) capacity += Math.floor(capacity / 2) + step;
  return capacity;
}
