// Types of std that have no row, and whose methods keep nothing: hashes, ciphers, encoders, borrowed big integers.

import type { StdType } from "./rows";
import { functionAt, onlyBorrows, spellingAt } from "./std";
import { overloaded, plainType, row } from "./tables/builders";

const MAKES = { isStatic: true, returns: "self" } as const;

export const PLAIN: StdType = plainType("plain", {
  init: overloaded(row([], MAKES), row([1], MAKES), row([2], MAKES)),
});

const NAMESPACES = new Set(["crypto", "hash", "base64", "unicode", "Random"]);
const TYPES = new Set(["math.big.int.Mutable", "math.big.int.Const"]);

/** std names its types, and only its types, with a capital. */
export function isPlainType(path: string): boolean {
  if (TYPES.has(path)) return true;
  const parts = path.split(".");
  const initial = parts.at(-1)?.[0] ?? "";
  if (!NAMESPACES.has(parts[0] ?? "") || initial === initial.toLowerCase()) return false;
  return onlyBorrows(path) && !spellingAt(path) && !functionAt(path);
}
