// Where the grammar falls short of Zig, and what it is shown instead.

import type { Span } from "./ast";
import type { Region } from "./region";
import type { Skimmer } from "./skimmer";

export function regionStandIn(region: Region): string {
  if (region.kind === "function") return ";";
  if (region.isBody) return "{}";
  // The grammar has no empty container. One that lacks its closing brace lacks what follows the brace too.
  return region.isClosed ? "{a}" : "{a};";
}

/** The grammar reserves words that Zig does not, such as `type` and `async`, so it sees nearly every name as `a`. */
export function nameStandIn(skimmer: Skimmer, limit: number): string {
  const { text, start, end } = skimmer;
  // The `c` of `[*c]` is a token of its own.
  if (end - start === 1) return text.charAt(start);
  if (text.charAt(end) !== " ") return "a";
  for (const word of FORMER_KEYWORDS) {
    if (word.length === end - start && text.startsWith(word, start) && OPERAND_WORDS.has(skimmer.peek(limit))) {
      return word;
    }
  }
  return "a";
}

/** Whether the token starts a type that the grammar does not allow here, but does allow after a `?`. */
export function needsTypeMask(previous: string, kind: string, depth: number, skimmer: Skimmer): boolean {
  if (kind === "if") {
    // With a space between, `*` multiplies; and outside a signature, `!` is likely to negate.
    if (previous === "*") return skimmer.text[skimmer.start - 1] === "*";
    return previous === "!" ? depth === 0 : BEFORE_CHILD_TYPE.has(previous);
  }
  const startsFieldType = depth === 0 && (previous === ":" || previous === "," || previous === "");
  if (!startsFieldType) return false;
  return kind === "error" || kind === "(" || (previous === ":" && kind === "name" && isLabel(skimmer));
}

/** An `asm` from its third colon on. Since Zig 0.15 an expression stands there, which the grammar does not know. */
export function clobbersOf(afterAsm: Skimmer, limit: number): Span | undefined {
  let depth = 0;
  let colons = 0;
  let start: number | undefined;
  for (let kind = afterAsm.next(limit); !ENDS_ASM.has(kind); kind = afterAsm.next(limit)) {
    depth += nestingChange(kind);
    if (depth <= 0 && kind !== "volatile") return start === undefined ? undefined : { start, end: afterAsm.start };
    if (depth === 1 && kind === ":" && ++colons === 3) start = afterAsm.start;
  }
  return undefined;
}

export function nestingChange(kind: string): number {
  if (kind === "(" || kind === "[" || kind === "{") return 1;
  return kind === ")" || kind === "]" || kind === "}" ? -1 : 0;
}

/** Keywords in older Zig and names today. Only as keywords do they come before one of `OPERAND_WORDS`. */
const FORMER_KEYWORDS = ["async", "await", "usingnamespace"];
const OPERAND_WORDS = new Set(["name", "builtin", "if", "switch", "struct"]);

const BEFORE_CHILD_TYPE = new Set(["]", "const", "volatile", "allowzero"]);
const ENDS_ASM = new Set(["end", "asm"]);

function isLabel({ text, end }: Skimmer): boolean {
  return text[end] === ":";
}
