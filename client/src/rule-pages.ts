// Shows a rule's page in the Markdown preview. The text comes from the server, so no network is needed.
import * as vscode from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { type RulePage, RULES_REQUEST } from "../../server/src/lsp/protocol";

export const EXPLAIN_COMMAND = "zigAllocLint.explain";

const SCHEME = "zig-alloc-lint";

export function registerRulePages(client: LanguageClient): vscode.Disposable {
  const rules = (): Promise<RulePage[]> => client.sendRequest(RULES_REQUEST);
  return vscode.Disposable.from(
    vscode.workspace.registerTextDocumentContentProvider(SCHEME, {
      provideTextDocumentContent: async (uri) =>
        (await rules()).find(({ id }) => pageUri(id).path === uri.path)?.markdown,
    }),
    vscode.commands.registerCommand(EXPLAIN_COMMAND, async (given?: string) => {
      const id = given ?? (await pickRule(await rules()));
      if (id) await vscode.commands.executeCommand("markdown.showPreviewToSide", pageUri(id));
    }),
  );
}

function pageUri(id: string): vscode.Uri {
  return vscode.Uri.from({ scheme: SCHEME, path: `/${id}.md` });
}

async function pickRule(rules: RulePage[]): Promise<string | undefined> {
  const items = rules.map(({ id, summary }) => ({ label: id, detail: summary }));
  return (await vscode.window.showQuickPick(items, { placeHolder: "Which rule?", matchOnDetail: true }))?.label;
}
