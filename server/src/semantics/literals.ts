import type { Literal, Node } from "../syntax/ast";

/** The number that an integer or plain character literal spells, if JavaScript holds it exactly. */
export function integerOf({ type, text }: Literal): number | undefined {
  if (type === "character") return text.length === 3 ? text.charCodeAt(1) : undefined;
  if (type !== "integer") return undefined;
  const value = Number(text.replaceAll("_", ""));
  return Number.isSafeInteger(value) ? value : undefined;
}

/** The bytes in a one-line string literal. */
export function stringLength({ type, text }: Literal): number | undefined {
  if (type !== "string" || !text.startsWith('"')) return undefined;
  let bytes = 0;
  for (let at = 1; at < text.length - 1; at++) {
    if (text[at] === "\\") {
      if (text[at + 1] === "u") return undefined;
      at += text[at + 1] === "x" ? 3 : 1;
      bytes++;
    } else {
      const code = text.codePointAt(at) ?? 0;
      if (code > 0xffff) at++;
      bytes += utf8Length(code);
    }
  }
  return bytes;
}

/** A lone surrogate stands for one byte that is not UTF-8. */
function utf8Length(code: number): number {
  if (code < 0x80 || (code >= 0xd800 && code <= 0xdfff)) return 1;
  return code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
}

/** Exact integer arithmetic, for the operators that sizes and counts are written with. */
export function fold(operator: string, left: number, right: number): number | undefined {
  const result = OPERATIONS.get(operator)?.(left, right);
  return Number.isSafeInteger(result) ? result : undefined;
}

const OPERATIONS = new Map<string, (left: number, right: number) => number>([
  ["+", (left, right): number => left + right],
  ["-", (left, right): number => left - right],
  ["*", (left, right): number => left * right],
  ["/", (left, right): number => Math.trunc(left / right)],
  ["%", (left, right): number => left % right],
  ["<<", (left, right): number => left * 2 ** right],
]);

export function isUndefined(node: Node | undefined): boolean {
  return node?.kind === "literal" && node.type === "undefined";
}
