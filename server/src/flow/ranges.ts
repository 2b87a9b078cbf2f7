// Inclusive ranges of integers. An open end is infinite.

export interface Range {
  readonly lo: number;
  readonly hi: number;
}

export const ZERO: Range = { lo: 0, hi: 0 };
export const ONE: Range = { lo: 1, hi: 1 };
export const NATURAL: Range = { lo: 0, hi: Infinity };
export const ANY: Range = { lo: -Infinity, hi: Infinity };

export function exactly(value: number): Range {
  return { lo: value, hi: value };
}

export function isExact(range: Range): boolean {
  return range.lo === range.hi;
}

export function isSame(a: Range, b: Range): boolean {
  return a.lo === b.lo && a.hi === b.hi;
}

export function sum(a: Range, b: Range): Range {
  return { lo: a.lo + b.lo, hi: a.hi + b.hi };
}

export function negated(range: Range): Range {
  return { lo: -range.hi || 0, hi: -range.lo || 0 };
}

export function atLeast(range: Range, floor: Range): Range {
  return range.lo >= floor.lo && range.hi >= floor.hi
    ? range
    : { lo: Math.max(range.lo, floor.lo), hi: Math.max(range.hi, floor.hi) };
}

export function hull(a: Range, b: Range): Range {
  return a.lo <= b.lo && a.hi >= b.hi ? a : { lo: Math.min(a.lo, b.lo), hi: Math.max(a.hi, b.hi) };
}

export function overlap(a: Range, b: Range): Range | undefined {
  const common = { lo: Math.max(a.lo, b.lo), hi: Math.min(a.hi, b.hi) };
  return common.lo <= common.hi ? common : undefined;
}

/** Opens each end of `after` that has moved since `before`, as further passes of a loop would move it further. */
export function widened(before: Range, after: Range, floor = -Infinity): Range {
  if (after.lo === before.lo && after.hi === before.hi) return after;
  return { lo: after.lo < before.lo ? floor : after.lo, hi: after.hi > before.hi ? Infinity : after.hi };
}
