// A quick look at Zig text that tells code from comments and strings, and words from punctuation.

/** `async` and `await` are absent: they have been plain names since Zig 0.15. */
export const KEYWORDS: ReadonlySet<string> = new Set(
  `addrspace align allowzero and anyframe asm break callconv catch comptime const continue defer else enum errdefer
  error export extern fn for if inline linksection noalias noinline nosuspend opaque or orelse packed pub resume return
  struct suspend switch test threadlocal try union unreachable var volatile while`
    .split(/\s+/)
    .map(internalize),
);

/** What may stand between the start of a declaration and its keyword, beside the library's name after `extern`. */
export const MODIFIERS: ReadonlySet<string> = new Set(["pub", "export", "extern", "inline", "noinline", "threadlocal"]);

export class Skimmer {
  /** Where the last token starts. */
  start = 0;

  constructor(
    readonly text: string,
    /** Where the last token ends and the search for the next begins. */
    public end = 0,
  ) {}

  /** Like `nextOrComment`, past any comments. */
  next(limit: number): string {
    let kind = this.nextOrComment(limit);
    while (kind === "comment") kind = this.nextOrComment(limit);
    return kind;
  }

  /** A keyword, one punctuation character, "name", "builtin", "number", "string", "character", "text-line" (of a
   * multiline string), "unclosed", "comment", or "end" if no token starts before `limit`. */
  nextOrComment(limit: number): string {
    const text = this.text;
    const start = skipBlanks(text, this.end, limit);
    this.start = start;
    this.end = start;
    if (start >= limit) return "end";
    const code = text.charCodeAt(start);
    if (isWordCode(code)) return code <= NINE ? this.number() : this.word();
    this.end = start + 1;
    if (code === QUOTE) return this.quoted(QUOTE, "string");
    if (code === APOSTROPHE) return this.quoted(APOSTROPHE, "character");
    if (code === SLASH && text.charCodeAt(start + 1) === SLASH) return this.restOfLine("comment");
    if (code === BACKSLASH && text.charCodeAt(start + 1) === BACKSLASH) return this.restOfLine("text-line");
    if (code === AT) return this.afterAt();
    return text.charAt(start);
  }

  /** The kind of the next token, which stays unread. */
  peek(limit: number): string {
    const { start, end } = this;
    const kind = this.next(limit);
    this.start = start;
    this.end = end;
    return kind;
  }

  private word(): string {
    const text = this.text;
    let end = this.start;
    let hash = 0;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (!isWordCode(code)) break;
      hash = mix(hash, code);
    }
    this.end = end;
    const keyword = KEYWORDS_BY_HASH.get(hash);
    return keyword?.length === end - this.start && text.startsWith(keyword, this.start) ? keyword : "name";
  }

  private number(): string {
    this.skipWord();
    if (this.text.charCodeAt(this.end) === DOT && isWordCode(this.text.charCodeAt(this.end + 1))) {
      this.end++;
      this.skipWord();
    }
    return "number";
  }

  private afterAt(): string {
    if (this.text.charCodeAt(this.end) === QUOTE) {
      this.end++;
      return this.quoted(QUOTE, "name");
    }
    this.skipWord();
    return this.end > this.start + 1 ? "builtin" : "@";
  }

  private skipWord(): void {
    while (isWordCode(this.text.charCodeAt(this.end))) this.end++;
  }

  private quoted(quote: number, kind: string): string {
    const text = this.text;
    let end = this.end;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code === NEWLINE) break;
      if (code === quote) {
        this.end = end + 1;
        return kind;
      }
      if (code === BACKSLASH && end + 1 < text.length && text.charCodeAt(end + 1) !== NEWLINE) end++;
    }
    this.end = end;
    return "unclosed";
  }

  private restOfLine(kind: string): string {
    const end = endOfLine(this.text, this.start);
    this.end = this.text.charCodeAt(end - 1) === RETURN ? end - 1 : end;
    return kind;
  }
}

export function skipBlanks(text: string, offset: number, limit = text.length): number {
  while (offset < limit) {
    const code = text.charCodeAt(offset);
    if (code !== SPACE && code !== NEWLINE && code !== TAB && code !== RETURN) break;
    offset++;
  }
  return offset;
}

/** The offset of the line's `\n`, or the end of the text. */
export function endOfLine(text: string, offset: number): number {
  const end = text.indexOf("\n", offset);
  return end < 0 ? text.length : end;
}

/** The engine's one shared copy of a string, which compares with a literal by address. */
export function internalize(text: string): string {
  return Object.keys({ __proto__: null, [text]: true })[0] ?? text;
}

const TAB = 9;
const NEWLINE = 10;
const RETURN = 13;
const SPACE = 32;
const QUOTE = 34;
const APOSTROPHE = 39;
const DOT = 46;
const SLASH = 47;
const NINE = 57;
const AT = 64;
const BACKSLASH = 92;

/** Looking words up by hash spares a substring for each name in the file. */
const KEYWORDS_BY_HASH = new Map(
  [...KEYWORDS].map((keyword) => [[...new TextEncoder().encode(keyword)].reduce(mix, 0), keyword]),
);

function mix(hash: number, code: number): number {
  return (hash * 31 + code) & 0xff_ffff;
}

/** A letter, a digit or `_`. */
function isWordCode(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95 || (code >= 48 && code <= NINE);
}
