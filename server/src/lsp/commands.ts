// What `workspace/executeCommand` does.
import {
  type CancellationToken,
  type ClientCapabilities,
  type Connection,
  ErrorCodes,
  type ExecuteCommandParams,
  ResponseError,
  WorkDoneProgressReporter,
} from "vscode-languageserver";
import type { Edit } from "../edits/edit";
import type { Migration } from "../migrate/migration";
import { safeFixEdits } from "./fix-all";
import { logNote, tell } from "./messages";
import { migrateFile, migrateList, migrateWorkspace, summaryOf } from "./migrations";
import type { OpenDocument } from "./open-document";
import { Commands, type CommandTarget } from "./protocol";
import type { Publisher } from "./publisher";
import type { Workspace } from "./workspace";
import { checkWorkspace, type Progress } from "./workspace-check";
import { workspaceEditOf } from "./workspace-edits";

export class CommandRunner {
  constructor(
    private readonly connection: Connection,
    private readonly workspace: Workspace,
    private readonly publisher: Publisher,
    private readonly capabilities: ClientCapabilities,
  ) {}

  async run(params: ExecuteCommandParams, token: CancellationToken, reporter: WorkDoneProgressReporter): Promise<void> {
    const { workspace } = this;
    const target = params.arguments?.[0] as CommandTarget | undefined;
    switch (params.command) {
      case Commands.checkWorkspace:
        return checkWorkspace(this.connection, workspace, this.publisher, await this.progress(token, reporter));
      case Commands.fixAll:
        return this.fixAll(this.documentOf(target).path);
      case Commands.migrateList: {
        const document = this.documentOf(target);
        if (!target?.position) throw new ResponseError(ErrorCodes.InvalidParams, "Give the position of the list.");
        return this.offer(migrateList(workspace, document.path, document.offsetAt(target.position)));
      }
      case Commands.migrateFile:
        return this.offer(migrateFile(workspace, this.documentOf(target).path));
      case Commands.migrateWorkspace:
        return this.offer(migrateWorkspace(workspace));
      default:
        throw new ResponseError(ErrorCodes.InvalidParams, `There is no command ${params.command}.`);
    }
  }

  private documentOf(target: CommandTarget | undefined): OpenDocument {
    const document = typeof target?.uri === "string" ? this.workspace.document(target.uri) : undefined;
    if (!document) throw new ResponseError(ErrorCodes.InvalidParams, "This command needs an open Zig file.");
    return document;
  }

  /** The client's own progress bar where it sent one, else a new one. */
  private async progress(token: CancellationToken, given: WorkDoneProgressReporter): Promise<Progress> {
    if (!WorkDoneProgressReporter.isNullInstance(given)) return { reporter: given, cancellations: [token] };
    const reporter = await this.connection.window.createWorkDoneProgress();
    return { reporter, cancellations: [token, reporter.token] };
  }

  private async fixAll(path: string): Promise<void> {
    const edits = safeFixEdits(this.workspace.folderOf(path), path);
    if (edits.length === 0) tell(this.connection, "No finding in this file has a safe fix.");
    else await this.apply("Apply all safe fixes", edits);
  }

  private async offer(migration: Migration): Promise<void> {
    const { connection, workspace } = this;
    for (const note of migration.keptManaged) logNote(connection, workspace, "Kept managed", note);
    for (const note of migration.changedSignatures) logNote(connection, workspace, "Signature changed", note);
    for (const note of migration.needsPerson) logNote(connection, workspace, "Left for you", note);
    const label = "Migrate to unmanaged lists";
    if (migration.edits.length === 0 || (await this.apply(label, migration.edits, label))) {
      tell(connection, summaryOf(migration));
    }
  }

  private async apply(label: string, edits: readonly Edit[], previewLabel?: string): Promise<boolean> {
    const edit = workspaceEditOf(this.workspace, this.capabilities, edits, previewLabel);
    const metadata = { isRefactoring: previewLabel !== undefined };
    return (await this.connection.workspace.applyEdit({ label, edit, metadata })).applied;
  }
}
