// Uses the installed .vsix as a person would. Each of the two windows also has a stand-in for the official extension.
import { chmodSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { scratch } from "../support/scratch";
import * as zig from "../lsp/support/sources";
import { startCodeServer } from "./support/code-server";
import { packageExtension, packageStandIn } from "./support/packages";
import { eventually, Workbench } from "./support/workbench";

const LEAKED_NAME = "list: std";
const FIX = "defer list.deinit(gpa)";

const vsix = packageExtension();

async function openWindow(folder: string, standInPublisher: string, flags: string[], env = {}) {
  const extensions = [vsix, await packageStandIn(standInPublisher)];
  const { page, open, stop } = await startCodeServer({ extensions, flags, env });
  await open({ folder }, { openFile: path.join(folder, "leak.zig") });
  return { ui: new Workbench(page), stop };
}

describe("in a trusted folder, with the stand-in loaded first", () => {
  const folder = scratch({
    ".zigversion": "0.16.0\n",
    "leak.zig": zig.LEAK,
    "late.zig": zig.LEAK,
    "broken.zig": zig.CLEAN + zig.BROKEN_FUNCTION,
    "managed.zig": zig.MANAGED,
  });
  const onDisk = (name: string) => readFileSync(path.join(folder, name), "utf8");
  let ui: Workbench;

  beforeAll(async () => {
    const window = await openWindow(folder, "aaa", ["--disable-workspace-trust"]);
    ui = window.ui;
    return window.stop;
  });

  async function expectSaved(name: string, text: string | RegExp) {
    await eventually(async () => {
      await ui.page.keyboard.press("Control+s");
      expect(onDisk(name)).toEqual(typeof text === "string" ? text : expect.stringMatching(text));
    });
  }

  test("a leak is underlined, and a hover gives len and capacity", async () => {
    await ui.squiggle.waitFor();
    expect(await (await ui.hover(LEAKED_NAME, "missing-deinit")).innerText()).toContain("`list`");
    expect(await (await ui.hover("list.items", "capacity")).innerText()).toMatch(/len.*1.*33/s);
  });

  test("the language is bound to our grammar, and the stand-in's colours stay", async () => {
    expect(await ui.scopesAt("var")).toEqual([
      "keyword.control.stand-in",
      "meta.block.stand-in",
      "source.zig.alloc-lint",
    ]);
    expect(await ui.scopesAt("return")).toEqual(["meta.block.stand-in", "source.zig.alloc-lint"]);
  });

  test("the quick fix repairs it, and one undo takes that back", async () => {
    await ui.openFixes(LEAKED_NAME, FIX);
    await ui.page.keyboard.press("Enter");
    await ui.squiggle.waitFor({ state: "detached" });
    await expectSaved("leak.zig", zig.CLEAN);
    await ui.page.keyboard.press("Control+z");
    await ui.squiggle.waitFor();
    await expectSaved("leak.zig", zig.LEAK);
  });

  test("a fix is not applied if the file changed while its menu was open", async () => {
    await ui.goTo("late.zig");
    await ui.openFixes(LEAKED_NAME, FIX);
    const changed = `// Moved down.\n${zig.LEAK}`;
    writeFileSync(path.join(folder, "late.zig"), changed);
    await eventually(async () => expect(await ui.text()).toContain("Moved down"));
    await ui.page.keyboard.press("Enter");
    await ui.notification("not applied").waitFor();
    expect(await ui.text()).not.toContain("deinit");
  });

  test("the status item gives the version, its source and the skipped function", async () => {
    await ui.goTo("broken.zig");
    await eventually(async () => expect(await ui.statusItem.innerText()).toContain("Zig 0.16.0, 1 skipped"));
    await ui.statusItem.click();
    expect(await ui.pickerRow("Skipped").innerText()).toContain("broken");
    expect(await ui.page.locator(".quick-input-title").innerText()).toContain("from .zigversion");
  });

  test("a migration opens the refactor preview, and Apply makes all of it", async () => {
    await ui.goTo("managed.zig");
    await ui.goTo(">Migrate This File to Unmanaged Lists");
    await ui.page.locator(".bulk-edit-panel").getByText("managed.zig").first().waitFor();
    expect(onDisk("managed.zig")).toBe(zig.MANAGED);
    await ui.page.locator(".bulk-edit-panel").getByRole("button", { name: "Apply" }).click();
    await ui.notification("2 lists migrated").waitFor();
    await ui.goTo("managed.zig");
    await expectSaved("managed.zig", /first\.append\(gpa, 1\).*second\.append\(gpa, 2\)/s);
  });

  test("one click on a diagnostic's rule shows its page, with no network", async () => {
    await ui.goTo("leak.zig");
    await (await ui.hover(LEAKED_NAME, "missing-deinit")).locator("a.code-link").click();
    const page = ui.page.frameLocator("iframe.webview").frameLocator("#active-frame");
    expect(await page.locator("h1").innerText()).toContain("missing-deinit");
  });

  test("the log can be shown", async () => {
    await ui.goTo(">Zig Alloc Lint: Show Log");
    expect(await ui.page.locator(".output-view .view-line", { hasText: "Node" }).innerText()).toContain(
      "zig-alloc-lint",
    );
  });

  test("the walkthrough opens", async () => {
    await ui.goTo(">Open Walkthrough");
    await ui.pickerRow("Zig Alloc Lint").click();
    expect(await ui.page.locator(".getting-started-step").first().innerText()).toContain("Find and fix a leak");
  });

  test("the workspace check shows its progress, and can be cancelled", async () => {
    const long =
      zig.CLEAN +
      Array.from({ length: 100 }, (_, n) =>
        zig.CLEAN.slice(zig.CLEAN.indexOf("\n")).replace("count", `count${n}`),
      ).join("");
    for (let index = 0; index < 2000; index++) writeFileSync(path.join(folder, `${index}.zig`), long);
    await ui.goTo(">Check Workspace");
    await ui
      .notification(/\d+ of 2004/)
      .getByRole("button", { name: "Cancel" })
      .click();
    expect(await ui.notification("Stopped after").innerText()).toContain("2004 Zig files");
  });
});

describe("in Restricted Mode, with the stand-in loaded last", () => {
  const bin = scratch({ zig: '#!/bin/sh\n: > "$0.ran"\necho 0.15.2\n' });
  let ui: Workbench;

  beforeAll(async () => {
    chmodSync(path.join(bin, "zig"), 0o755);
    const env = { PATH: `${bin}${path.delimiter}${process.env.PATH}` };
    const window = await openWindow(scratch({ "leak.zig": zig.LEAK }), "zzz", [], env);
    ui = window.ui;
    return window.stop;
  });

  test("a leak is underlined, and no compiler is run", async () => {
    await ui.page.locator(".statusbar-item", { hasText: "Restricted Mode" }).waitFor();
    expect(await (await ui.hover(LEAKED_NAME, "missing-deinit")).innerText()).toContain("`list`");
    expect(existsSync(path.join(bin, "zig.ran"))).toBe(false);
  });

  test("the language is bound to the stand-in's grammar", async () => {
    expect(await ui.scopesAt("var")).toEqual(["keyword.control.stand-in", "meta.block.stand-in", "source.zig"]);
  });

  test("once the folder is trusted, the compiler gives the version", async () => {
    await ui.goTo(">Manage Workspace Trust");
    await ui.page
      .getByRole("button", { name: /^Trust\b/ })
      .first()
      .click();
    await ui.goTo("leak.zig");
    await eventually(async () => expect(await ui.statusItem.innerText()).toContain("Zig 0.15.2"));
  });
});
