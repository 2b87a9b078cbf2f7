// Look-ups into the tables of what std does. Paths are dotted, without the leading `std.`.

import type { Row, Spelling, StdType, StdValue } from "./rows";
import { ALLOCATORS } from "./tables/allocators";
import { ARRAY_LIST } from "./tables/array-list";
import { BORROWING } from "./tables/borrowing";
import { byName, type Section } from "./tables/builders";
import { FILES } from "./tables/files";
import { MAPS } from "./tables/maps";
import { MULTI_ARRAY_LIST } from "./tables/multi-array-list";
import { OWNERS } from "./tables/owners";
import { PROCESS } from "./tables/process";
import { QUEUES } from "./tables/queues";
import { SETS } from "./tables/sets";
import { SLICES } from "./tables/slices";
import { TOOLCHAIN } from "./tables/toolchain";
import { WRITERS } from "./tables/writers";

const SECTIONS: readonly Section[] = [
  ARRAY_LIST,
  MULTI_ARRAY_LIST,
  MAPS,
  QUEUES,
  SETS,
  ALLOCATORS,
  WRITERS,
  SLICES,
  FILES,
  PROCESS,
  OWNERS,
  TOOLCHAIN,
];

/** Every entry by its name or path, for code that goes through them all. */
export const STD = {
  types: byName(...SECTIONS.flatMap(({ types = [] }) => types.map((type) => ({ [type.name]: type })))),
  spellings: byName(...SECTIONS.map((section) => section.spellings)),
  functions: byName(...SECTIONS.map((section) => section.functions)),
  values: byName(...SECTIONS.map((section) => section.values)),
} as const;

export function stdType(name: string): StdType | undefined {
  return STD.types[name];
}

export function spellingAt(path: string): Spelling | undefined {
  return STD.spellings[path];
}

/** Whether a value of this spelling stores its allocator in that version of Zig. */
export function isManaged({ managed }: Spelling, minor: number): boolean {
  return typeof managed === "number" ? minor < managed : managed;
}

/** A free function, or one that is called on a type without type arguments, as `Io.Dir.cwd` is. */
export function functionAt(path: string): Row | undefined {
  return STD.functions[path] ?? staticMethodAt(path);
}

export function valueAt(path: string): StdValue | undefined {
  return STD.values[path];
}

/** Whether a function with no row is known to neither keep nor free its arguments. */
export function onlyBorrows(path: string): boolean {
  if (functionAt(path)) return false;
  for (let end = path.length; end > 0; end = path.lastIndexOf(".", end - 1)) {
    const borrows = BORROWING[path.slice(0, end)];
    if (borrows !== undefined) return borrows;
  }
  return false;
}

function staticMethodAt(path: string): Row | undefined {
  const dot = path.lastIndexOf(".");
  const spelling = dot < 0 ? undefined : spellingAt(path.slice(0, dot));
  if (!spelling || spelling.parameters) return undefined;
  const method = stdType(spelling.type)?.methods[path.slice(dot + 1)];
  if (!method?.isStatic) return undefined;
  // With no receiver, "self" would mean nothing to the caller.
  return method.returns === "self" ? { ...method, returns: { std: spelling.type, element: spelling.element } } : method;
}
