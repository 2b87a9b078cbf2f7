// The language client registers the server's commands with VS Code. This gives them their context and their progress.
import { randomUUID } from "node:crypto";
import * as vscode from "vscode";
import { ExecuteCommandRequest, type LanguageClient, WorkDoneProgress } from "vscode-languageclient/node";
import { Commands, type CommandTarget } from "../../server/src/lsp/protocol";

export async function runServerCommand(client: LanguageClient, command: string, args: unknown[]): Promise<unknown> {
  if (command === Commands.checkWorkspace) return checkWorkspace(client);
  // A code action names its target. From the palette or a key, it is the cursor.
  const target = args[0] ?? cursorTarget(client);
  return client.sendRequest(ExecuteCommandRequest.type, { command, arguments: [target] });
}

function cursorTarget(client: LanguageClient): CommandTarget | undefined {
  const editor = vscode.window.activeTextEditor;
  if (!editor) return undefined;
  const converter = client.code2ProtocolConverter;
  return { uri: converter.asUri(editor.document.uri), position: converter.asPosition(editor.selection.active) };
}

/** The language client's own progress sits in the status bar, where it has no Cancel button. */
async function checkWorkspace(client: LanguageClient): Promise<void> {
  const options = { location: vscode.ProgressLocation.Notification, title: "Checking Zig files", cancellable: true };
  await vscode.window.withProgress(options, async (progress, cancellation) => {
    const workDoneToken = randomUUID();
    let shown = 0;
    const listener = client.onProgress(WorkDoneProgress.type, workDoneToken, (step) => {
      if (step.kind !== "report") return;
      const percentage = step.percentage ?? shown;
      progress.report({ message: step.message, increment: percentage - shown });
      shown = percentage;
    });
    try {
      const params = { command: Commands.checkWorkspace, workDoneToken };
      await client.sendRequest(ExecuteCommandRequest.type, params, cancellation);
    } finally {
      listener.dispose();
    }
  });
  await vscode.commands.executeCommand("workbench.action.problems.focus");
}
