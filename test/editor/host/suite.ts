// The tests share one window with two folders: `old` on Zig 0.15 and `new` on Zig 0.16.
import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import * as vscode from "vscode";
import * as zig from "../../lsp/support/sources";
import {
  at,
  codeOf,
  diagnostics,
  eventually,
  execute,
  expectFindings,
  findings,
  folder,
  hoverText,
  open,
  replace,
  test,
  write,
} from "./harness";

export { run } from "./harness";

const LEAKED = [`missing-deinit@${zig.LEAK_LINE}`];

const configure = (name: string, key: string, value: unknown) =>
  vscode.workspace
    .getConfiguration("zigAllocLint", folder(name))
    .update(key, value, vscode.ConfigurationTarget.WorkspaceFolder);

test("a stale pointer is an error with its trace", async () => {
  const { uri } = await open("new/stale.zig", zig.STALE);
  await expectFindings(uri, ["stale-pointer@8"]);
  const { severity, message, relatedInformation } = diagnostics(uri)[0]!;
  assert.equal(severity, vscode.DiagnosticSeverity.Error);
  assert.match(message, /head/);
  assert(relatedInformation!.some(({ location }) => location.range.start.line === 7));
});

test("with no other extension, the grammar tells strings from code", async () => {
  const document = await open("new/grammar.zig", 'const x = f(")", 1);');
  const editor = vscode.window.activeTextEditor!;
  await eventually(async () => {
    editor.selection = new vscode.Selection(at(document, "("), at(document, "("));
    await execute("editor.action.jumpToBracket");
    assert.deepEqual(editor.selection.active, at(document, ");"));
  });
});

test("the preferred fix releases the list", async () => {
  const document = await open("new/fix.zig", zig.LEAK);
  await expectFindings(document.uri, LEAKED);
  const { range } = diagnostics(document.uri)[0]!;
  const actions = await execute<vscode.CodeAction[]>(
    "vscode.executeCodeActionProvider",
    document.uri,
    range,
    "quickfix",
    9,
  );
  await vscode.workspace.applyEdit(actions.find(({ isPreferred }) => isPreferred)!.edit!);
  assert.equal(document.getText(), zig.CLEAN);
  await expectFindings(document.uri, []);
});

test("fix-all is a command, and `source.fixAll` does not run it", async () => {
  const document = await open("new/all.zig", zig.LEAK);
  await expectFindings(document.uri, LEAKED);
  await execute("editor.action.fixAll");
  assert.equal(document.getText(), zig.LEAK);
  await execute("zigAllocLint.fixAll");
  await eventually(() => assert.equal(document.getText(), zig.CLEAN));
});

test("each folder's hovers follow its own Zig version", async () => {
  const older = await open("old/hover.zig", zig.CLEAN);
  const newer = await open("new/hover.zig", zig.CLEAN);
  await eventually(async () => assert.match(await hoverText(older, "list.items"), /\b32\b/));
  await eventually(async () => assert.match(await hoverText(newer, "list.items"), /\b33\b/));
});

test("inlay hints give len and capacity until the setting turns them off", async () => {
  const { uri, lineCount } = await open("new/hints.zig", zig.CLEAN);
  const all = new vscode.Range(0, 0, lineCount - 1, 0);
  const labels = async () =>
    (await execute<vscode.InlayHint[]>("vscode.executeInlayHintProvider", uri, all)).map(({ label }) => label);
  await eventually(async () => assert((await labels()).includes("len 1 · cap 33")));
  await configure("new", "inlayHints", false);
  await eventually(async () => assert.deepEqual(await labels(), []));
});

test("a folder's settings apply at once, and to that folder only", async () => {
  const changed = await open("old/settings.zig", zig.LEAK);
  const other = await open("new/settings.zig", zig.LEAK);
  await expectFindings(changed.uri, LEAKED);
  await configure("old", "rules", { "missing-deinit": "off" });
  await expectFindings(changed.uri, []);
  await expectFindings(other.uri, LEAKED);
  await configure("old", "rules", undefined);
  await expectFindings(changed.uri, LEAKED);
});

test("an untitled file is checked", async () => {
  const document = await vscode.workspace.openTextDocument({ language: "zig", content: zig.LEAK });
  await vscode.window.showTextDocument(document);
  await expectFindings(document.uri, LEAKED);
});

test("an unsaved edit to a callee updates its open caller", async () => {
  const callee = await open("new/names.zig", zig.OWNING_CALLEE);
  const caller = await open("new/caller.zig", zig.CALLER);
  await expectFindings(caller.uri, ["missing-free@4"]);
  await vscode.window.showTextDocument(callee);
  await replace(callee, zig.OWNING_CALLEE, zig.BORROWING_CALLEE);
  await expectFindings(caller.uri, []);
});

test("a callee changed outside the editor updates its open caller", async () => {
  write("old/names.zig", zig.OWNING_CALLEE);
  const caller = await open("old/caller.zig", zig.CALLER);
  await expectFindings(caller.uri, ["missing-free@4"]);
  write("old/names.zig", zig.BORROWING_CALLEE);
  await expectFindings(caller.uri, []);
});

test("while a line is typed, the other finding stays and no false one flashes", async () => {
  const document = await open("new/typing.zig", zig.STALE);
  await expectFindings(document.uri, ["stale-pointer@8"]);
  await replace(document, "    defer", "\n    defer");
  await expectFindings(document.uri, ["stale-pointer@9"]);
  const seen = new Set(findings(document.uri));
  const listener = vscode.languages.onDidChangeDiagnostics(() => seen.add(findings(document.uri).join()));
  for (const key of 'if (list.items.len > 9) { @panic("x"); }') {
    await replace(document, "\n    defer", `${key}\n    defer`);
    await setTimeout(20);
  }
  await replace(document, "\n    defer", "\n\n    defer");
  await eventually(() => assert(seen.has("stale-pointer@10")));
  listener.dispose();
  assert.deepEqual([...seen], ["stale-pointer@9", "stale-pointer@10"]);
});

test("the workspace check lists closed files of every folder, each finding once", async () => {
  const closed = [write("old/closed.zig", zig.LEAK), write("new/closed.zig", zig.LEAK)] as const;
  await execute("zigAllocLint.checkWorkspace");
  for (const uri of closed) await expectFindings(uri, LEAKED);
  const { document } = await vscode.window.showTextDocument(closed[0]);
  await replace(document, "pub fn", "\npub fn");
  await expectFindings(document.uri, [`missing-deinit@${zig.LEAK_LINE + 1}`]);
  write("new/closed.zig", zig.CLEAN);
  await expectFindings(closed[1], []);
});

test("migrating a list changes nothing until its preview is applied", async () => {
  const document = await open("new/managed.zig", zig.MANAGED);
  const cursor = at(document, "first");
  vscode.window.activeTextEditor!.selection = new vscode.Selection(cursor, cursor);
  void execute("zigAllocLint.migrateList");
  await setTimeout(2000);
  assert.equal(document.getText(), zig.MANAGED);
  await eventually(async () => {
    await execute("refactorPreview.apply");
    assert.match(document.getText(), /first\.append\(gpa, 1\)/);
  });
  assert.match(document.getText(), /second\.append\(2\)/);
});

test("zig-alloc-lint.json has schema help, and applies as it is written", async () => {
  const source = await open("old/configured.zig", zig.LEAK);
  await expectFindings(source.uri, LEAKED);
  const settings = await open("old/zig-alloc-lint.json", '{ "rules": { "missing-deinit": "off" } }');
  await expectFindings(source.uri, []);
  await eventually(async () => {
    const position = at(settings, '"rules"');
    const { items } = await execute<vscode.CompletionList>(
      "vscode.executeCompletionItemProvider",
      settings.uri,
      position,
    );
    assert.match(JSON.stringify(items.map(({ label }) => label)), /zigVersion/);
  });
});

test("a diagnostic links to its rule's page, and a command opens any rule's", async () => {
  const { uri } = await open("new/link.zig", zig.LEAK);
  await expectFindings(uri, LEAKED);
  const page = await vscode.workspace.openTextDocument(codeOf(diagnostics(uri)[0]!).target);
  assert.match(page.getText(), /^# .*missing-deinit/);
  await execute("zigAllocLint.explain", "double-free");
  await eventually(() => assert.match(vscode.window.tabGroups.activeTabGroup.activeTab!.label, /double-free/));
});

test("the server works after a restart", async () => {
  await execute("zigAllocLint.restart");
  await expectFindings((await open("new/restarted.zig", zig.LEAK)).uri, LEAKED);
});
