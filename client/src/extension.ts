// The extension starts the language server and shows its status. All analysis happens in the server.
import * as vscode from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { createClient } from "./language-client";
import { registerRulePages } from "./rule-pages";
import { StatusItem } from "./status-item";

let client: LanguageClient | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const log = vscode.window.createOutputChannel("Zig Alloc Lint", { log: true });
  const created = createClient(context, log);
  const restart = (): Promise<void> => (created.isRunning() ? created.restart() : created.start());
  context.subscriptions.push(
    log,
    new StatusItem(created),
    registerRulePages(created),
    vscode.commands.registerCommand("zigAllocLint.restart", restart),
    vscode.commands.registerCommand("zigAllocLint.showLog", () => log.show(true)),
    // The server learns of trust only as it starts.
    vscode.workspace.onDidGrantWorkspaceTrust(restart),
  );
  client = created;
  await client.start();
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}
