import * as vscode from "vscode";
import { type LanguageClient, State } from "vscode-languageclient/node";
import { Commands, type FileStatus, SETTINGS_SECTION, STATUS_NOTIFICATION } from "../../server/src/lsp/protocol";

const SHOW_STATUS_COMMAND = "zigAllocLint.showStatus";

interface MenuItem extends vscode.QuickPickItem {
  readonly run?: () => unknown;
}

/** Says which Zig version the active file is read as, and what was not analysed, so silence never means "clean". */
export class StatusItem implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem("zigAllocLint.status", vscode.StatusBarAlignment.Right);
  private readonly statuses = new Map<string, FileStatus>();
  private readonly subscriptions: vscode.Disposable;

  constructor(private readonly client: LanguageClient) {
    this.item.name = "Zig Alloc Lint";
    this.item.command = SHOW_STATUS_COMMAND;
    this.subscriptions = vscode.Disposable.from(
      this.item,
      client.onNotification(STATUS_NOTIFICATION, (status: FileStatus) => {
        this.statuses.set(status.uri, status);
        this.render();
      }),
      client.onDidChangeState(() => this.render()),
      vscode.window.onDidChangeActiveTextEditor(() => this.render()),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => {
        this.statuses.delete(uri.toString());
        this.render();
      }),
      vscode.commands.registerCommand(SHOW_STATUS_COMMAND, () => this.showMenu()),
    );
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private activeStatus(): FileStatus | undefined {
    const document = vscode.window.activeTextEditor?.document;
    return document && this.statuses.get(document.uri.toString());
  }

  private render(): void {
    const status = this.activeStatus();
    if (this.client.state === State.Stopped && vscode.window.activeTextEditor?.document.languageId === "zig") {
      this.show("$(error) Alloc lint: stopped", ["The server is not running. Click to restart it or read its log."]);
    } else if (status) {
      this.show(label(status), [versionLine(status), ...status.settingsProblems, ...status.skipped.map(skippedLine)]);
    } else {
      this.item.hide();
    }
  }

  private show(text: string, tooltipLines: string[]): void {
    this.item.text = text;
    this.item.tooltip = tooltipLines.join("\n");
    this.item.show();
  }

  private async showMenu(): Promise<void> {
    const status = this.activeStatus();
    const items: MenuItem[] = [
      ...(status?.settingsProblems ?? []).map((problem) => ({ label: "$(warning) Settings", detail: problem })),
      ...(status?.skipped ?? []).map((skipped) => ({
        label: `$(warning) ${skippedLine(skipped)}`,
        run: () => goToLine(skipped.line),
      })),
      { label: "", kind: vscode.QuickPickItemKind.Separator },
      commandItem("Check the workspace", Commands.checkWorkspace),
      commandItem("Open the settings", "workbench.action.openSettings", SETTINGS_SECTION),
      commandItem("Restart the server", "zigAllocLint.restart"),
      commandItem("Show the log", "zigAllocLint.showLog"),
    ];
    const picked = await vscode.window.showQuickPick(items, { title: status && versionLine(status) });
    await picked?.run?.();
  }
}

function label({ zigVersion, skipped, settingsProblems }: FileStatus): string {
  const parts = zigVersion ? [`Zig ${zigVersion.text.replace(/-dev.*/, "-dev")}`] : [];
  if (skipped.length > 0) parts.push(`${skipped.length} skipped`);
  if (settingsProblems.length > 0) parts.push("bad settings");
  const icon = skipped.length + settingsProblems.length > 0 ? "$(warning) " : "";
  return `${icon}Alloc lint: ${parts.join(", ")}`;
}

function versionLine({ zigVersion }: FileStatus): string {
  return zigVersion ? `Checked as Zig ${zigVersion.text}, ${zigVersion.origin}` : "This file is not checked";
}

function skippedLine({ line, reason }: FileStatus["skipped"][number]): string {
  return `Skipped at line ${line + 1}: ${reason}`;
}

function commandItem(label: string, command: string, ...args: unknown[]): MenuItem {
  return { label, run: () => vscode.commands.executeCommand(command, ...args) };
}

function goToLine(line: number): void {
  const editor = vscode.window.activeTextEditor;
  if (!editor) return;
  editor.selection = new vscode.Selection(line, 0, line, 0);
  editor.revealRange(editor.selection, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
}
