// What tree-sitter reads in place of a region's text. Comments, indentation and inner regions are left out, names and
// strings shrink to stand-ins, and what the grammar cannot parse is masked. Each character remembers where it came from.

import type { Span } from "./ast";
import { MAX_DEPTH, MAX_REGION_TOKENS, TOO_DEEP, TOO_LARGE, Unreadable } from "./limits";
import { clobbersOf, nameStandIn, needsTypeMask, nestingChange, regionStandIn } from "./masks";
import type { Region } from "./region";
import { Skimmer } from "./skimmer";

export interface GrammarInput {
  readonly text: string;
  /** For each character, the span of source that it stands for, counted from the region's start. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** The dots of each `a.b.c` that is given as one name, to spare tree-sitter work. */
  readonly dots: readonly number[];
}

/** Reuses its buffers, so an input is good only until the next is written. */
export class GrammarInputWriter {
  private codes = new Uint8Array(INITIAL_CAPACITY);
  private starts = new Int32Array(INITIAL_CAPACITY);
  private ends = new Int32Array(INITIAL_CAPACITY);
  private dots: number[] = [];
  private length = 0;
  private origin = 0;
  private readonly decoder = new TextDecoder();

  /** Throws `Unreadable` past a limit. */
  write(text: string, region: Region, part: Span): GrammarInput {
    this.dots = [];
    this.length = 0;
    this.origin = region.start;
    // The grammar has no entry point for a lone block.
    if (region.isBody) this.put("test", part.start, part.start);
    this.putTokens(new Skimmer(text, part.start), region, part.end);
    const { starts, ends, dots } = this;
    return { text: this.decoder.decode(this.codes.subarray(0, this.length)), starts, ends, dots };
  }

  private putTokens(skimmer: Skimmer, region: Region, limit: number): void {
    let childIndex = region.childIndexFrom(skimmer.end);
    let previous = "";
    let previousEnd = skimmer.end;
    let tokens = 0;
    let depth = 0;
    let clobbers: Span | undefined;
    for (let kind = skimmer.next(limit); kind !== "end"; kind = skimmer.next(limit)) {
      const start = skimmer.start;
      if (++tokens > MAX_REGION_TOKENS) throw new Unreadable(TOO_LARGE);
      if (start > previousEnd) this.put(" ", start, start);
      const child = kind === "{" ? region.children[childIndex] : undefined;
      if (child?.start === start) {
        this.put(regionStandIn(child), start, child.end);
        skimmer.end = child.end;
        childIndex++;
      } else if (clobbers?.start === start) {
        skimmer.end = clobbers.end;
        childIndex = region.childIndexFrom(clobbers.end);
      } else {
        if (needsTypeMask(previous, kind, depth, skimmer)) this.put("?", start, start);
        if (kind === "asm") clobbers = clobbersOf(new Skimmer(skimmer.text, skimmer.end), limit);
        depth += nestingChange(kind);
        if (depth > MAX_DEPTH) throw new Unreadable(TOO_DEEP);
        this.putToken(kind, skimmer, limit);
      }
      previous = kind;
      previousEnd = skimmer.end;
    }
  }

  private putToken(kind: string, skimmer: Skimmer, limit: number): void {
    const { text, start, end } = skimmer;
    switch (kind) {
      case "name":
        this.putDottedName(skimmer, limit);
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

  private putDottedName(skimmer: Skimmer, limit: number): void {
    const { text, start } = skimmer;
    const standIn = nameStandIn(skimmer, limit);
    let end = skimmer.end;
    while (text[end] === ".") {
      skimmer.end = end + 1;
      if (skimmer.nextOrComment(limit) !== "name" || skimmer.start !== end + 1) break;
      if (this.dots.push(end - this.origin) > MAX_REGION_TOKENS) throw new Unreadable(TOO_LARGE);
      end = skimmer.end;
    }
    skimmer.end = end;
    this.put(standIn, start, end);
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
