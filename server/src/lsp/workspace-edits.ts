import type { ClientCapabilities, TextEdit, WorkspaceEdit } from "vscode-languageserver";
import { type Edit, pathsOf } from "../edits/edit";
import type { Workspace } from "./workspace";

const PREVIEW = "preview";

/**
 * The edits as one undo step. Each document's version goes with them, so that the editor can refuse a late edit.
 * With a `previewLabel`, the editor is asked to show the edits before it applies them.
 */
export function workspaceEditOf(
  workspace: Workspace,
  capabilities: ClientCapabilities,
  edits: readonly Edit[],
  previewLabel?: string,
): WorkspaceEdit {
  const { documentChanges, changeAnnotationSupport } = capabilities.workspace?.workspaceEdit ?? {};
  const isPreviewed = previewLabel !== undefined && documentChanges && changeAnnotationSupport !== undefined;
  const files = pathsOf(edits).map((path) => ({
    textDocument: { uri: workspace.uriOf(path), version: workspace.documents.get(path)?.version ?? null },
    edits: edits
      .filter((edit) => edit.path === path)
      .sort((a, b) => a.start - b.start || a.end - b.end)
      .map((edit): TextEdit => ({
        range: workspace.rangeOf(edit),
        newText: edit.text,
        ...(isPreviewed && { annotationId: PREVIEW }),
      })),
  }));
  if (!documentChanges)
    return { changes: Object.fromEntries(files.map((file) => [file.textDocument.uri, file.edits])) };
  if (!isPreviewed) return { documentChanges: files };
  return { documentChanges: files, changeAnnotations: { [PREVIEW]: { label: previewLabel, needsConfirmation: true } } };
}
