// Writing for people. File names and source text are the user's, and must not act on their terminal.

import picocolors from "picocolors";

export type Colors = ReturnType<typeof picocolors.createColors>;

/** A run shorter than this shows no progress at all. */
const PROGRESS_DELAY_MS = 500;
const PROGRESS_INTERVAL_MS = 100;
const CLEAR_LINE = "\r\u001B[K";

/** Controls but the tab, line separators, the marks that reorder text, and bytes that were not UTF-8. */
const UNPRINTABLE = /(?!\t)[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;
const DOUBLE_WIDTH = /[\p{Emoji_Presentation}\p{sc=Han}\p{sc=Hangul}\u3000-\u30FF\uFF01-\uFF60]/u;

/** One line of text that does nothing but show. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(0x2400 + code) : "\uFFFD"; // U+2400 pictures the controls.
  });
}

/** The columns that a terminal gives the text; near enough to put a caret under it. */
export function displayWidth(text: string): number {
  let width = 0;
  for (const character of text) {
    if (!ZERO_WIDTH.test(character)) width += DOUBLE_WIDTH.test(character) ? 2 : 1;
  }
  return width;
}

export function colorsFor(stream: NodeJS.WriteStream): Colors {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isWanted = FORCE_COLOR ? FORCE_COLOR !== "0" : stream.isTTY && TERM !== "dumb";
  // Anything but `false` would let the library decide, and `isTTY` is undefined on a pipe.
  return picocolors.createColors(!NO_COLOR && isWanted ? true : false);
}

/** A complaint or a remark, on standard error. */
export function tell(message: string): void {
  process.stderr.write(`zig-alloc-lint: ${printable(message)}\n`);
}

export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${amount} ${amount === 1 ? noun : plural}`;
}

/** Like `map`, with a counter on standard error if that is a terminal and the work lasts. */
export function mapWithProgress<Item, Result>(
  label: string,
  items: readonly Item[],
  work: (item: Item) => Result,
): Result[] {
  if (!process.stderr.isTTY || process.env.TERM === "dumb") return items.map(work);
  let nextUpdate = performance.now() + PROGRESS_DELAY_MS;
  try {
    return items.map((item, index) => {
      if (performance.now() >= nextUpdate) {
        process.stderr.write(`${CLEAR_LINE}${label} ${index + 1}/${items.length}`);
        nextUpdate = performance.now() + PROGRESS_INTERVAL_MS;
      }
      return work(item);
    });
  } finally {
    process.stderr.write(CLEAR_LINE);
  }
}
