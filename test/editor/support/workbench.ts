// What a user does in the workbench, with mouse and keys.
import type { Page } from "playwright-core";
import { vi } from "vitest";

const EDITOR = ".editor-instance .monaco-editor";

export const eventually = <T>(check: () => T | Promise<T>) => vi.waitFor(check, { timeout: 60_000, interval: 100 });

/** Menus and hovers sometimes fail to open just after start-up, so an attempt waits briefly and is made again. */
const BRIEFLY = { timeout: 4000 };

export class Workbench {
  constructor(readonly page: Page) {}

  get squiggle() {
    return this.page.locator(`${EDITOR} :is(.squiggly-warning, .squiggly-error)`);
  }

  get statusItem() {
    return this.page.locator(".statusbar-item", { hasText: "Alloc lint" });
  }

  notification(text: string | RegExp) {
    return this.page.locator(".notification-toast", { hasText: text });
  }

  pickerRow(text: string | RegExp) {
    return this.page.locator(".quick-input-list .monaco-list-row", { hasText: text }).first();
  }

  /** `>` starts a command, and a bare name finds a file. */
  async goTo(query: string) {
    await eventually(async () => {
      await this.page.keyboard.press("Escape");
      await this.page.keyboard.press("F1");
      await this.page.locator(".quick-input-box input").fill(query, BRIEFLY);
      await this.pickerRow(query.replace(">", "")).click(BRIEFLY);
    });
  }

  /** Clicks the first character of `text` in the editor. */
  async click(text: string) {
    const point = await eventually(() => this.page.locator(`${EDITOR} .view-lines`).first().evaluate(pointOf, text));
    await this.page.mouse.click(point.x, point.y);
    return point;
  }

  hover(text: string, expected: string | RegExp) {
    return eventually(async () => {
      await this.page.keyboard.press("Escape");
      const { x, y } = await this.click(text);
      await this.page.mouse.move(x + 2, y);
      const hover = this.page.locator(".monaco-hover:visible", { hasText: expected });
      await hover.waitFor(BRIEFLY);
      return hover;
    });
  }

  /** Opens the light bulb's menu at `text`, and waits for an entry. */
  async openFixes(text: string, entry: string) {
    await eventually(async () => {
      await this.page.keyboard.press("Escape");
      await this.click(text);
      await this.page.keyboard.press("Control+.");
      await this.page.locator(".action-widget .monaco-list-row", { hasText: entry }).first().waitFor(BRIEFLY);
    });
  }

  /** The TextMate scopes at `text`, innermost first. */
  async scopesAt(text: string) {
    await this.click(text);
    await this.goTo(">Inspect Editor Tokens and Scopes");
    const scopes = await this.page.locator(".tiw-metadata-scopes").first().innerText();
    await this.page.keyboard.press("Escape");
    return scopes.trim().split(/\s+/);
  }

  async text() {
    const lines = await this.page.locator(`${EDITOR} .view-line`).allTextContents();
    return lines.join("\n").replaceAll("\u00a0", " ");
  }
}

/** Runs in the browser. */
function pointOf(lines: Element, text: string) {
  const line = [...lines.children].find((each) => each.textContent.replaceAll("\u00a0", " ").includes(text))!;
  let offset = line.textContent.replaceAll("\u00a0", " ").indexOf(text);
  const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()!.textContent!.length <= offset) offset -= walker.currentNode.textContent!.length;
  const range = document.createRange();
  range.setStart(walker.currentNode, offset);
  range.setEnd(walker.currentNode, offset + 1);
  const { x, y, width, height } = range.getBoundingClientRect();
  return { x: x + width / 3, y: y + height / 2 };
}
