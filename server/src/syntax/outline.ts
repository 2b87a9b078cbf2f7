// Splits a file into regions by its braces, or by its indentation where they do not balance.

import { endByLayout, indentAt, startsLine } from "./layout";
import { MAX_RECOVERIES_PER_LINE, MAX_REGION_DEPTH } from "./limits";
import { Region } from "./region";
import { endOfLine, MODIFIERS, Skimmer } from "./skimmer";

export interface Outline {
  readonly root: Region;
  readonly isBalanced: boolean;
}

export function outlineFile(text: string): Outline {
  const root = new Region("file", 0, 0);
  if (new RegionScan(text, root, text.length, false).run()) return { root, isBalanced: true };
  const recovered = new Region("file", 0, 0);
  new RegionScan(text, recovered, text.length, true).run();
  return { root: recovered, isBalanced: false };
}

/** Outlines the region that opens where `like` does, if its braces balance before `limit`. */
export function outlineBalanced(text: string, like: Region, limit: number): Region | undefined {
  const region = new Region(like.kind, like.start, like.depth);
  return new RegionScan(text, region, limit, false).run() ? region : undefined;
}

const CONTAINER_KEYWORDS = new Set(["struct", "enum", "union", "opaque"]);

/** A brace after one of these belongs to a function's return type. */
const BEFORE_TYPE_BRACE = new Set(["switch", "error", ":", "."]);

const STATEMENT_WORDS = new Set("{ else while for try catch defer errdefer return".split(" "));

/** One pass over one region. A lenient pass takes `limit` as the region's end, whatever the braces say. */
class RegionScan {
  private readonly skimmer: Skimmer;
  private readonly holdsMembers: boolean;
  /** For each open `(` or `[`, the token before it. */
  private readonly brackets: string[] = [];
  private braces = 0;
  /** The previous token; after a bracketed group, the token before the group. */
  private head = "";
  private atMemberStart = true;
  private memberStart: number;
  /** The kind of body that the current member still has to open. */
  private awaited: Region["kind"] | undefined = undefined;
  /** The end of the line of the last recovery. */
  private lineEnd = -1;
  private recoveriesOnLine = 0;

  constructor(
    private readonly text: string,
    private readonly region: Region,
    private readonly limit: number,
    private readonly isLenient: boolean,
  ) {
    this.skimmer = new Skimmer(text, region.kind === "file" ? 0 : region.start + 1);
    this.holdsMembers = !region.isBody;
    this.memberStart = region.start;
  }

  /** Fills the region in. False if the braces prove not to balance. */
  run(): boolean {
    const { skimmer, region, limit } = this;
    for (let kind = skimmer.next(limit); kind !== "end"; kind = skimmer.next(limit)) {
      if (kind === "}" && this.braces === 0 && !this.isLenient) {
        region.end = skimmer.end;
        region.isClosed = true;
        return region.kind !== "file";
      }
      const declares = kind === "pub" || kind === "test" || (kind === "fn" && skimmer.peek(limit) === "name");
      if (!this.isLenient && this.isOutOfPlace(kind, declares)) return false;
      if (this.holdsMembers) this.trackMembers(kind, declares);
      if (!this.trackNesting(kind)) return false;
    }
    if (region.kind === "file") region.end = limit;
    return region.kind === "file" && this.braces === 0;
  }

  /** A declaration among statements, or the reverse, shows a misplaced brace even where the count comes out even. */
  private isOutOfPlace(kind: string, declares: boolean): boolean {
    if (!this.holdsMembers || this.braces > 0) return declares && this.region.depth < MAX_REGION_DEPTH;
    if (!this.atMemberStart) return false;
    // A tuple's field may be an `if` or a `switch`, but hardly ever on a line of its own.
    return kind === "if" || kind === "switch" ? startsLine(this.text, this.skimmer.start) : STATEMENT_WORDS.has(kind);
  }

  private trackMembers(kind: string, declares: boolean): void {
    const { text, skimmer } = this;
    const mayDeclare = declares || ((kind === "const" || kind === "var") && this.startsVariable());
    if (mayDeclare && this.braces > 0 && this.isLenient && startsLine(text, skimmer.start)) {
      if (indentAt(text, skimmer.start) <= indentAt(text, this.memberStart)) this.braces = 0;
    }
    if (this.braces > 0) return;
    if (this.atMemberStart || (mayDeclare && !MODIFIERS.has(this.head))) {
      this.memberStart = skimmer.start;
      this.region.memberStarts.push(skimmer.start - this.region.start);
      this.brackets.length = 0;
      this.awaited = kind === "comptime" && skimmer.peek(this.limit) === "{" ? "comptime" : undefined;
    }
    if (declares && kind !== "pub") this.awaited = kind === "fn" ? "function" : "test";
    this.atMemberStart = kind === ";" || kind === "}" || (kind === "," && this.brackets.length === 0);
  }

  /** Tells `const x` from the `const` of a pointer type. */
  private startsVariable(): boolean {
    const { text, skimmer } = this;
    if (!startsLine(text, skimmer.start)) return false;
    const ahead = new Skimmer(text, skimmer.end);
    if (ahead.next(this.limit) !== "name") return false;
    const after = ahead.next(this.limit);
    return after === "=" || after === ":";
  }

  private trackNesting(kind: string): boolean {
    switch (kind) {
      case "(":
      case "[":
        this.brackets.push(kind === "(" ? this.head : kind);
        break;
      case ")":
      case "]":
        this.head = this.brackets.pop() ?? kind;
        return true;
      case "{":
        return this.openBrace();
      case "}":
        if (this.braces > 0) this.braces--;
        break;
      case "string":
        // The library's name in `extern "c" fn` is part of the modifier.
        if (this.head === "extern") return true;
        break;
    }
    this.head = kind;
    return true;
  }

  private openBrace(): boolean {
    const kind = this.region.depth < MAX_REGION_DEPTH ? this.regionKind() : undefined;
    if (kind === undefined || (this.isLenient && !this.countRecovery())) {
      this.braces++;
      this.head = "{";
      return true;
    }
    const opened = new Region(kind, this.skimmer.start, this.region.depth + 1);
    const child = this.isLenient ? this.recover(opened) : outlineBalanced(this.text, opened, this.limit);
    if (child === undefined) return false;
    this.region.children.push(child);
    this.skimmer.end = child.end;
    this.head = "}";
    if (child.isBody || !child.isClosed) this.atMemberStart = true;
    return true;
  }

  private regionKind(): Region["kind"] | undefined {
    if (CONTAINER_KEYWORDS.has(this.head)) return "container";
    if (this.braces > 0 || this.brackets.length > 0 || BEFORE_TYPE_BRACE.has(this.head)) return undefined;
    return this.awaited;
  }

  private countRecovery(): boolean {
    if (this.skimmer.start > this.lineEnd) {
      this.lineEnd = Math.min(endOfLine(this.text, this.skimmer.start), this.limit);
      this.recoveriesOnLine = 0;
    }
    return ++this.recoveriesOnLine <= MAX_RECOVERIES_PER_LINE;
  }

  private recover(region: Region): Region {
    const { text, limit } = this;
    if (!region.isBody) {
      const oneLine = outlineBalanced(text, region, this.lineEnd);
      if (oneLine !== undefined) return oneLine;
    }
    const indent = indentAt(text, region.isBody ? this.memberStart : region.start);
    const { end, isClosed } = endByLayout(text, region, indent, limit);
    const unformatted = isClosed ? undefined : outlineBalanced(text, region, end);
    if (unformatted !== undefined) return unformatted;
    region.end = end;
    region.isClosed = isClosed;
    new RegionScan(text, region, isClosed ? end - 1 : end, true).run();
    return region;
  }
}
