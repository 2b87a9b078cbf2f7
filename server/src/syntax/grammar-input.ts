// What tree-sitter reads in place of a region's text. Comments, indentation and inner regions are left out, names and
// strings shrink to stand-ins, and what the grammar cannot parse is masked. Each character remembers where it came from.

import type { Span } from "./ast";
import { MAX_DEPTH, MAX_REGION_TOKENS, TOO_DEEP, TOO_LARGE, Unreadable } from "./limits";
import type { Region } from "./region";
import { Skimmer } from "./skimmer";

export interface GrammarInput {
  readonly text: string;
  /** For each character, the span of source that it stands for, counted from the region's start. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;
}

/** Reuses its buffers, so an input is good only until the next is written. */
export class GrammarInputWriter {
  private codes = new Uint8Array(INITIAL_CAPACITY);
  private starts = new Int32Array(INITIAL_CAPACITY);
  private ends = new Int32Array(INITIAL_CAPACITY);
  private length = 0;
  private origin = 0;
  private readonly decoder = new TextDecoder();

  /** Throws `Unreadable` past a limit. */
  write(text: string, region: Region, part: Span): GrammarInput {
    this.length = 0;
    this.origin = region.start;
    // The grammar has no entry point for a lone block.
    if (region.isBody) this.put("test", part.start, part.start);
    this.putTokens(new Skimmer(text, part.start), region, part.end);
    return { text: this.decoder.decode(this.codes.subarray(0, this.length)), starts: this.starts, ends: this.ends };
  }

  private putTokens(skimmer: Skimmer, region: Region, limit: number): void {
    let childIndex = region.childIndexFrom(skimmer.end);
    let previousEnd = skimmer.end;
    let tokens = 0;
    let depth = 0;
    let clobbers = -1;
    for (let kind = skimmer.next(limit); kind !== "end"; kind = skimmer.next(limit)) {
      const start = skimmer.start;
      if (++tokens > MAX_REGION_TOKENS) throw new Unreadable(TOO_LARGE);
      if (start > previousEnd) this.put(" ", start, start);
      const child = kind === "{" ? region.children[childIndex] : undefined;
      if (child?.start === start) {
        this.put(standIn(child), start, child.end);
        skimmer.end = child.end;
        childIndex++;
      } else if (start === clobbers) {
        skimmer.end = endOfGroup(skimmer, limit);
        while ((region.children[childIndex]?.start ?? limit) < skimmer.end) childIndex++;
      } else {
        if (kind === "(" || kind === "[" || kind === "{") depth++;
        else if (kind === ")" || kind === "]" || kind === "}") depth--;
        else if (kind === "asm") clobbers = findClobbers(new Skimmer(skimmer.text, skimmer.end), limit);
        if (depth > MAX_DEPTH) throw new Unreadable(TOO_DEEP);
        this.putToken(kind, skimmer, limit);
        // The grammar allows a field fewer types than Zig does, but allows them all after a `?`.
        if (kind === ":" && depth === 0 && needsFieldTypeMask(skimmer, limit)) this.put("?", start, start);
      }
      previousEnd = skimmer.end;
    }
  }

  private putToken(kind: string, skimmer: Skimmer, limit: number): void {
    const { text, start, end } = skimmer;
    switch (kind) {
      case "name":
        this.put(nameStandIn(skimmer, limit), start, end);
        break;
      case "builtin":
        this.put("@a", start, end);
        break;
      case "text-line":
        while (skimmer.peek(limit) === "text-line") skimmer.next(limit);
        this.put('""', start, skimmer.end);
        break;
      case "string":
        this.put('""', start, end);
        break;
      case "character":
        this.put(end - start > 2 ? "'a'" : INVALID, start, end);
        break;
      case "number":
        this.put(text.slice(start, end), start, end);
        break;
      case "unclosed":
        this.put(INVALID, start, end);
        break;
      default:
        this.put(kind > " " && kind <= "~" ? kind : INVALID, start, end);
    }
  }

  private put(characters: string, start: number, end: number): void {
    if (this.length + characters.length > this.codes.length) this.grow(2 * (this.length + characters.length));
    for (let index = 0; index < characters.length; index++) {
      this.codes[this.length] = characters.charCodeAt(index);
      this.starts[this.length] = start - this.origin;
      this.ends[this.length++] = end - this.origin;
    }
  }

  private grow(capacity: number): void {
    const { codes, starts, ends } = this;
    (this.codes = new Uint8Array(capacity)).set(codes);
    (this.starts = new Int32Array(capacity)).set(starts);
    (this.ends = new Int32Array(capacity)).set(ends);
  }
}

const INITIAL_CAPACITY = 1 << 14;

/** No Zig token holds this character. */
const INVALID = "#";

/** Words that were keywords in older Zig and are names today. As keywords, they come before a name. */
const FORMER_KEYWORDS = ["async", "await", "usingnamespace"];

function standIn(region: Region): string {
  if (region.kind === "function") return ";";
  if (region.isBody) return "{}";
  // The grammar has no empty container. One that lacks its closing brace lacks what follows the brace too.
  return region.isClosed ? "{a}" : "{a};";
}

function nameStandIn(skimmer: Skimmer, limit: number): string {
  const { text, start, end } = skimmer;
  // The `c` of `[*c]` is a token of its own.
  if (end - start === 1) return text.charAt(start);
  if (text.charAt(end) !== " ") return "a";
  for (const word of FORMER_KEYWORDS) {
    if (word.length !== end - start || !text.startsWith(word, start)) continue;
    const next = skimmer.peek(limit);
    if (next === "name" || next === "builtin") return word;
    if (word === "usingnamespace" && (next === "if" || next === "switch" || next === "struct")) return word;
  }
  return "a";
}

function needsFieldTypeMask(skimmer: Skimmer, limit: number): boolean {
  const ahead = new Skimmer(skimmer.text, skimmer.end);
  const next = ahead.next(limit);
  return next === "if" || next === "error" || next === "(" || (next === "name" && ahead.next(limit) === ":");
}

/** The offset of the third colon of an `asm`, or -1. Since Zig 0.15 an expression follows it, unknown to the grammar. */
function findClobbers(skimmer: Skimmer, limit: number): number {
  let depth = 0;
  let colons = 0;
  for (let kind = skimmer.next(limit); kind !== "end" && kind !== "asm"; kind = skimmer.next(limit)) {
    depth += nestingChange(kind);
    if (depth === 0 && kind !== "volatile") break;
    if (depth === 1 && kind === ":" && ++colons === 3) return skimmer.start;
  }
  return -1;
}

/** Reads on to the bracket that closes the current group, and gives its offset. */
function endOfGroup(skimmer: Skimmer, limit: number): number {
  let depth = 1;
  for (let kind = skimmer.next(limit); kind !== "end" && kind !== ";"; kind = skimmer.next(limit)) {
    depth += nestingChange(kind);
    if (depth === 0) break;
  }
  return skimmer.start;
}

function nestingChange(kind: string): number {
  if (kind === "(" || kind === "[" || kind === "{") return 1;
  return kind === ")" || kind === "]" || kind === "}" ? -1 : 0;
}
