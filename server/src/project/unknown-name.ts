import { closest } from "fastest-levenshtein";

/** Words a misspelt name together with the nearest right one. */
export function unknownName(kind: string, name: string, known: readonly string[]): string {
  return `unknown ${kind} \`${name}\`; did you mean \`${closest(name, known)}\`?`;
}
