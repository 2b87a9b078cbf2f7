// A small LSP client that drives the bundled server over standard input and output.
import { spawn } from "node:child_process";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from "vscode-jsonrpc/node";
import type { ClientCapabilities, CodeAction, Diagnostic, Range, WorkspaceEdit } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { onTestFinished, vi } from "vitest";
import { runInto, scratch } from "../../support/scratch";
import { positionOf } from "./sources";

const cli = path.join(runInto("esbuild.mjs"), "cli.js");

export const PULL = { textDocument: { diagnostic: {} } };

interface Options {
  files?: Record<string, string>;
  /** Folders among `files`. By default the root is the only one. */
  folders?: string[];
  capabilities?: ClientCapabilities;
  initializationOptions?: object;
  env?: Record<string, string>;
}

export type Client = Awaited<ReturnType<typeof connect>>;

export const eventually = <T>(check: () => T | Promise<T>) => vi.waitFor(check, { timeout: 30_000, interval: 10 });

/** Each finding as `rule@line`, with lines from 0. */
export const summary = (diagnostics: Diagnostic[]) =>
  diagnostics.map(({ code, range }) => `${code}@${range.start.line}`);

export async function connect({
  files,
  folders = ["."],
  capabilities = PULL,
  initializationOptions,
  env,
}: Options = {}) {
  const root = scratch({ ".zigversion": "0.16.0\n", ...files });
  const server = spawn(process.execPath, [cli, "lsp", "--stdio"], { env: { ...process.env, ...env } });
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  onTestFinished(() => {
    connection.dispose();
    server.kill();
  });

  const messages: { method: string; params: unknown }[] = [];
  connection.onNotification((method, params) => void messages.push({ method, params }));
  connection.onUnhandledProgress((params) => void messages.push({ method: "$/progress", params }));
  /** What the editor answers when asked for a folder's settings, by URI. */
  const settings = new Map<string, object>();
  connection.onRequest((method, params) => {
    messages.push({ method, params });
    if (method === "workspace/applyEdit") return { applied: true };
    if (method !== "workspace/configuration") return null;
    return (params as { items: { scopeUri: string }[] }).items.map(({ scopeUri }) => settings.get(scopeUri) ?? {});
  });
  connection.listen();

  const uri = (name: string) => (name.includes(":") ? name : pathToFileURL(path.join(root, name)).href);
  const workspaceFolders = folders.map((name) => ({ name, uri: uri(name) }));
  await connection.sendRequest("initialize", {
    processId: process.pid,
    capabilities,
    workspaceFolders,
    initializationOptions,
  });
  await connection.sendNotification("initialized", {});

  const documents = new Map<string, TextDocument>();
  const textDocument = (name: string) => ({ uri: uri(name) });
  /** The parameters of each message of one method that the server has sent. */
  const received = <Params>(method: string) =>
    messages.filter((message) => message.method === method).map(({ params }) => params as Params);

  async function change(name: string, event: { range?: Range; text: string }) {
    const document = documents.get(name)!;
    TextDocument.update(document, [event], document.version + 1);
    await connection.sendNotification("textDocument/didChange", {
      textDocument: { uri: document.uri, version: document.version },
      contentChanges: [event],
    });
  }

  function rangeOf(name: string, needle: string) {
    const document = documents.get(name)!;
    const start = positionOf(document.getText(), needle);
    return { start, end: document.positionAt(document.offsetAt(start) + needle.length) };
  }

  const pull = async (name: string) =>
    (
      await connection.sendRequest<{ items: Diagnostic[] }>("textDocument/diagnostic", {
        textDocument: textDocument(name),
      })
    ).items;

  return {
    root,
    server,
    connection,
    settings,
    uri,
    received,
    change,
    rangeOf,
    pull,
    findings: async (name: string) => summary(await pull(name)),
    async open(name: string, text: string) {
      documents.set(name, TextDocument.create(uri(name), "zig", 1, text));
      await connection.sendNotification("textDocument/didOpen", {
        textDocument: { uri: uri(name), languageId: "zig", version: 1, text },
      });
    },
    close: (name: string) => connection.sendNotification("textDocument/didClose", { textDocument: textDocument(name) }),
    replace: (name: string, old: string, text: string) => change(name, { range: rangeOf(name, old), text }),
    changedOnDisk: (...names: string[]) =>
      connection.sendNotification("workspace/didChangeWatchedFiles", {
        changes: names.map((name) => ({ uri: uri(name), type: 2 })),
      }),
    /** The findings last pushed for a file. */
    pushed(name: string) {
      const all = received<{ uri: string; diagnostics: Diagnostic[] }>("textDocument/publishDiagnostics");
      const last = all.findLast((params) => params.uri === uri(name));
      return last && summary(last.diagnostics);
    },
    codeActions: (name: string, needle: string, only?: string[]) =>
      connection.sendRequest<CodeAction[]>("textDocument/codeAction", {
        textDocument: textDocument(name),
        range: rangeOf(name, needle),
        context: { diagnostics: [], only },
      }),
    execute: (command: string, target?: object) =>
      connection.sendRequest("workspace/executeCommand", { command: `zigAllocLint.${command}`, arguments: [target] }),
    /** The text of a file under an edit. A closed file's is taken from `files`. */
    edited(name: string, edit: WorkspaceEdit) {
      const document = documents.get(name) ?? TextDocument.create(uri(name), "zig", 0, files![name]!);
      const versioned = edit.documentChanges?.flatMap((each) =>
        "edits" in each && each.textDocument.uri === uri(name) ? each.edits : [],
      );
      const edits = versioned?.filter((each) => "newText" in each) ?? edit.changes?.[uri(name)];
      return TextDocument.applyEdits(document, edits ?? []);
    },
  };
}
