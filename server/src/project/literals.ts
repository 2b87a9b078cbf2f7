import type { Node } from "../syntax/ast";

/** What a one-line string literal says. Names and paths need no escapes but `\\` and `\"`. */
export function stringValue(node: Node | undefined): string | undefined {
  if (node?.kind !== "literal" || !node.text.startsWith('"')) return undefined;
  return node.text.slice(1, -1).replaceAll(/\\([\\"])/g, "$1");
}

/** The value of `.name = value` in a struct literal. */
export function fieldValue(node: Node | undefined, name: string): Node | undefined {
  return node?.kind === "struct-init" ? node.fields.find((field) => field.name === name)?.value : undefined;
}

/** The string in `@import("...")`. */
export function importSpecifier(node: Node | undefined): string | undefined {
  return node?.kind === "builtin" && node.name === "@import" ? stringValue(node.args[0]) : undefined;
}
