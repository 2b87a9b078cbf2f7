// Shows a rule's page in the Markdown preview. The text comes from the server, so no network is needed.
// The manifest's `workbench.editorAssociations` makes a diagnostic's link open as a preview too.
import * as vscode from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { RULE_PAGE_SCHEME, type RulePage, rulePageUri, RULES_REQUEST } from "../../server/src/lsp/protocol";

export function registerRulePages(client: LanguageClient): vscode.Disposable {
  const rules = (): Promise<RulePage[]> => client.sendRequest(RULES_REQUEST);
  return vscode.Disposable.from(
    vscode.workspace.registerTextDocumentContentProvider(RULE_PAGE_SCHEME, {
      provideTextDocumentContent: async (uri) =>
        (await rules()).find(({ id }) => pageUri(id).path === uri.path)?.markdown,
    }),
    vscode.commands.registerCommand("zigAllocLint.explain", async (given?: string) => {
      const id = given ?? (await pickRule(await rules()));
      if (id) await vscode.commands.executeCommand("markdown.showPreviewToSide", pageUri(id));
    }),
  );
}

function pageUri(id: string): vscode.Uri {
  return vscode.Uri.parse(rulePageUri(id));
}

async function pickRule(rules: RulePage[]): Promise<string | undefined> {
  const items = rules.map(({ id, summary }) => ({ label: id, detail: summary }));
  return (await vscode.window.showQuickPick(items, { placeHolder: "Which rule?", matchOnDetail: true }))?.label;
}
