import type { Connection, InitializeParams, WorkspaceFoldersChangeEvent } from "vscode-languageserver";
import { SETTINGS_SECTION } from "./protocol";
import { pathOf } from "./uris";
import type { EditorSettings, Workspace } from "./workspace";

/** Keeps the workspace's folders and settings in step with the editor's. */
export class Configuration {
  /** Requests wait for this, so that no answer rests on settings that the user has already changed. */
  settled: Promise<void> = Promise.resolve();
  private folderUris: string[];
  private readonly canAsk: boolean;
  /** From a client that sends its settings instead of being asked. */
  private sent: EditorSettings = {};

  constructor(
    private readonly connection: Connection,
    private readonly workspace: Workspace,
    { capabilities, workspaceFolders, rootUri }: InitializeParams,
  ) {
    this.canAsk = capabilities.workspace?.configuration === true;
    this.folderUris = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
  }

  settingsChanged(settings: unknown): void {
    this.sent = asSettings(asSettings(settings)[SETTINGS_SECTION]);
    this.reload();
  }

  foldersChanged({ added, removed }: WorkspaceFoldersChangeEvent): void {
    const kept = this.folderUris.filter((uri) => !removed.some((folder) => folder.uri === uri));
    this.folderUris = [...kept, ...added.map(({ uri }) => uri)];
    this.reload();
  }

  reload(): void {
    this.settled = this.settled.then(async () => {
      const scopes = [...this.folderUris, undefined];
      const answers = await this.ask(scopes);
      this.workspace.configure(
        new Map(scopes.map((uri, index) => [uri && pathOf(uri), asSettings(answers[index] ?? this.sent)])),
      );
    });
  }

  private async ask(scopes: (string | undefined)[]): Promise<unknown[]> {
    if (!this.canAsk) return [];
    const items = scopes.map((scopeUri) => ({ scopeUri, section: SETTINGS_SECTION }));
    const answers: unknown = await this.connection.workspace.getConfiguration(items).catch((error: unknown) => {
      this.connection.console.error(`Cannot read the editor's settings: ${String(error)}`);
    });
    return Array.isArray(answers) ? answers : [];
  }
}

function asSettings(value: unknown): EditorSettings {
  return typeof value === "object" ? { ...value } : {};
}
