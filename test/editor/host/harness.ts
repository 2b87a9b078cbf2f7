// A small test runner and helpers for the extension host, where vitest cannot run.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import * as vscode from "vscode";
import { positionOf } from "../../lsp/support/sources";

const PATIENCE_MS = 30_000;

const tests: { name: string; body: () => Promise<void> }[] = [];

export function test(name: string, body: () => Promise<void>) {
  tests.push({ name, body });
}

export async function run() {
  const passed: string[] = [];
  const failed: string[] = [];
  for (const { name, body } of tests) {
    await body().then(
      () => passed.push(name),
      (error) => failed.push(`${name}: ${error.stack}`),
    );
  }
  writeFileSync(process.env.SUITE_RESULTS!, JSON.stringify({ passed, failed }));
}

/** Retries `check` until it stops throwing. */
export async function eventually<T>(check: () => T | Promise<T>) {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await setTimeout(50);
    }
  }
}

export const folder = (name: string) => vscode.workspace.workspaceFolders!.find((each) => each.name === name)!.uri;

/** Writes behind the editor's back. `name` starts with a workspace folder's name. */
export function write(name: string, text: string) {
  const file = path.join(folder("new").fsPath, "..", name);
  writeFileSync(file, text);
  return vscode.Uri.file(file);
}

export async function open(name: string, text: string) {
  return (await vscode.window.showTextDocument(write(name, text), { preview: false })).document;
}

export function at(document: vscode.TextDocument, needle: string) {
  const { line, character } = positionOf(document.getText(), needle);
  return new vscode.Position(line, character);
}

export async function replace(document: vscode.TextDocument, old: string, text: string) {
  const start = at(document, old);
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, new vscode.Range(start, document.positionAt(document.offsetAt(start) + old.length)), text);
  assert(await vscode.workspace.applyEdit(edit));
}

export const diagnostics = (uri: vscode.Uri) =>
  vscode.languages.getDiagnostics(uri).filter(({ source }) => source === "zig-alloc-lint");

export const codeOf = ({ code }: vscode.Diagnostic) => code as { value: string; target: vscode.Uri };

/** Each finding as `rule@line`, with lines from 0. */
export const findings = (uri: vscode.Uri) =>
  diagnostics(uri).map((diagnostic) => `${codeOf(diagnostic).value}@${diagnostic.range.start.line}`);

export const expectFindings = (uri: vscode.Uri, expected: string[]) =>
  eventually(() => assert.deepEqual(findings(uri), expected));

export const execute = <T>(command: string, ...args: unknown[]) => vscode.commands.executeCommand<T>(command, ...args);

export async function hoverText(document: vscode.TextDocument, needle: string) {
  const hovers = await execute<vscode.Hover[]>("vscode.executeHoverProvider", document.uri, at(document, needle));
  return hovers.flatMap(({ contents }) => contents.map((part) => (part as vscode.MarkdownString).value)).join("\n");
}
