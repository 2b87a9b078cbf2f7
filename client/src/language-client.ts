import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { type InitializationOptions, SETTINGS_SECTION } from "../../server/src/lsp/protocol";
import { tickedForPreview } from "./preview";
import { runServerCommand } from "./server-commands";

export function createClient(context: vscode.ExtensionContext, log: vscode.LogOutputChannel): LanguageClient {
  const server = {
    // The editor's own runtime serves as Node, so users need none.
    command: process.execPath,
    args: [context.asAbsolutePath("dist/cli.js"), "lsp"],
    options: { cwd: context.extensionPath, env: { ...process.env, ELECTRON_RUN_AS_NODE: "1" } },
  };
  const client: LanguageClient = new LanguageClient(SETTINGS_SECTION, "Zig Alloc Lint", server, {
    documentSelector: ["file", "untitled"].map((scheme) => ({ language: "zig", scheme })),
    outputChannel: log,
    initializationOptions: (): InitializationOptions => ({
      isTrusted: vscode.workspace.isTrusted,
      opensRulePages: true,
    }),
    middleware: {
      executeCommand: (command, args) => runServerCommand(client, command, args),
      workspace: {
        handleApplyEdit: (params, next) =>
          next({ ...params, edit: tickedForPreview(params.edit) }, new vscode.CancellationTokenSource().token),
      },
    },
  });
  return client;
}
