// Quick fixes, suppressions, fix-all and the migration's entries in the light bulb. Nothing is built until asked for.
import { createHash } from "node:crypto";
import {
  type ClientCapabilities,
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  type Position,
  uinteger,
} from "vscode-languageserver";
import { type Edit, pathsOf } from "../edits/edit";
import type { Finding } from "../rules/finding";
import { diagnosticOf } from "./diagnostics";
import { safeFixEdits } from "./fix-all";
import type { OpenDocument } from "./open-document";
import { Commands, type CommandTarget, FIX_ALL_KIND } from "./protocol";
import type { Workspace } from "./workspace";
import { workspaceEditOf } from "./workspace-edits";

export const CODE_ACTION_KINDS = [CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite, FIX_ALL_KIND];

const MIGRATIONS = [
  { command: Commands.migrateList, title: "Migrate this list, with a preview" },
  { command: Commands.migrateFile, title: "Migrate this file, with a preview" },
  { command: Commands.migrateWorkspace, title: "Migrate this workspace, with a preview" },
];

/** VS Code ignores the version on a code action's edit. So the edit is held back until the action is chosen. */
interface HeldEdits {
  readonly edits: readonly Edit[];
  /** Of the texts that the edits were made for. */
  readonly digest: string;
}

export class CodeActions {
  constructor(
    private readonly workspace: Workspace,
    private readonly capabilities: ClientCapabilities,
  ) {}

  provide(document: OpenDocument, { range, context }: CodeActionParams): CodeAction[] {
    const { path } = document;
    const folder = this.workspace.folderOf(path);
    if (folder.project.isExcluded(path)) return [];
    const isAskedFor = (kind: string): boolean | undefined =>
      context.only?.some((asked) => `${kind}.`.startsWith(`${asked}.`));
    const { findings } = folder.engine.check(path);
    const findingsBetween = (from: Position, to: Position): Finding[] =>
      findings.filter(({ start, end }) => start <= document.offsetAt(to) && document.offsetAt(from) <= end);

    const actions: CodeAction[] = [];
    if (isAskedFor(CodeActionKind.QuickFix) ?? true) {
      actions.push(...findingsBetween(range.start, range.end).flatMap((finding) => this.quickFixes(finding)));
    }
    // The cursor is as likely to be on a list's name as on its underlined type.
    const onTheseLines = findingsBetween(
      { ...range.start, character: 0 },
      { ...range.end, character: uinteger.MAX_VALUE },
    );
    const managed = onTheseLines.find(({ rule }) => rule === "managed-migration");
    if (managed && (isAskedFor(CodeActionKind.RefactorRewrite) ?? true)) {
      actions.push(...migrations({ uri: document.uri, position: document.positionAt(managed.start) }));
    }
    const safeEdits = isAskedFor(FIX_ALL_KIND) ? safeFixEdits(folder, path) : [];
    if (safeEdits.length > 0) {
      actions.push({ title: "Apply all safe zig-alloc-lint fixes", kind: FIX_ALL_KIND, ...this.carry(safeEdits) });
    }
    return actions;
  }

  /** The action with its edit, or undefined if the text has changed since it was offered. */
  resolve(action: CodeAction): CodeAction | undefined {
    const held = action.data as HeldEdits | undefined;
    if (!held) return action;
    if (held.digest !== this.digestOf(held.edits)) return undefined;
    return { ...action, edit: workspaceEditOf(this.workspace, this.capabilities, held.edits) };
  }

  private quickFixes(finding: Finding): CodeAction[] {
    const { engine } = this.workspace.folderOf(finding.path);
    const diagnostics = [diagnosticOf(this.workspace, finding)];
    return [...engine.fixes(finding), ...engine.suppressionFixes(finding)].map((fix) => ({
      title: fix.title,
      kind: CodeActionKind.QuickFix,
      isPreferred: fix.preferred,
      diagnostics,
      ...this.carry(fix.edits),
    }));
  }

  private carry(edits: readonly Edit[]): Pick<CodeAction, "edit" | "data"> {
    const { dataSupport, resolveSupport } = this.capabilities.textDocument?.codeAction ?? {};
    return dataSupport && resolveSupport?.properties.includes("edit")
      ? { data: { edits, digest: this.digestOf(edits) } satisfies HeldEdits }
      : { edit: workspaceEditOf(this.workspace, this.capabilities, edits) };
  }

  private digestOf(edits: readonly Edit[]): string {
    const hash = createHash("sha256");
    for (const path of pathsOf(edits)) hash.update(`${this.workspace.textOf(path)}\0`);
    return hash.digest("base64");
  }
}

function migrations(target: CommandTarget): CodeAction[] {
  return MIGRATIONS.map(({ command, title }) => ({
    title,
    kind: CodeActionKind.RefactorRewrite,
    command: { title, command, arguments: [target] },
  }));
}
