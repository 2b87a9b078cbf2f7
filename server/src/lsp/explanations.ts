// Hovers, inlay hints and rule pages.
import { type Hover, type InlayHint, MarkupKind, type Position, type Range } from "vscode-languageserver";
import { RULE_IDS } from "../rules/finding";
import { rulePage, ruleSummary } from "../rules/pages";
import type { OpenDocument } from "./open-document";
import type { RulePage } from "./protocol";
import type { Workspace } from "./workspace";

export function hoverAt(workspace: Workspace, document: OpenDocument, position: Position): Hover | undefined {
  const { path } = document;
  const hover = workspace.folderOf(path).engine.hover(path, document.offsetAt(position));
  if (!hover) return undefined;
  return {
    contents: { kind: MarkupKind.Markdown, value: hover.markdown },
    range: workspace.rangeOf({ ...hover, path }),
  };
}

export function inlayHintsIn(workspace: Workspace, document: OpenDocument, range: Range): InlayHint[] {
  const { engine, settings } = workspace.folderOf(document.path);
  if (settings.inlayHints === false) return [];
  const span = { start: document.offsetAt(range.start), end: document.offsetAt(range.end) };
  return engine
    .inlayHints(document.path, span)
    .map(({ offset, label }) => ({ position: document.positionAt(offset), label, paddingLeft: true }));
}

export function rulePages(): RulePage[] {
  return RULE_IDS.map((id) => ({ id, summary: ruleSummary(id), markdown: rulePage(id) }));
}
