// The language server: which message leads where.
import {
  type Connection,
  createConnection,
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  DocumentDiagnosticReportKind,
  type InitializeParams,
  MessageType,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from "vscode-languageserver/node";
import { version } from "../../../package.json";
import { loadParser } from "../syntax/parser";
import { CODE_ACTION_KINDS, CodeActions } from "./code-actions";
import { CommandRunner } from "./commands";
import { Configuration } from "./configuration";
import { hoverAt, inlayHintsIn, rulePages } from "./explanations";
import { tell } from "./messages";
import type { OpenDocument } from "./open-document";
import { Commands, type InitializationOptions, RULES_REQUEST, SERVER_NAME, SETTINGS_SECTION } from "./protocol";
import { Publisher } from "./publisher";
import { isZon, pathOf } from "./uris";
import { pathsThatMatter, WATCHERS } from "./watched-files";
import { Workspace } from "./workspace";

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  diagnosticProvider: { identifier: SERVER_NAME, interFileDependencies: true, workspaceDiagnostics: false },
  codeActionProvider: { codeActionKinds: CODE_ACTION_KINDS, resolveProvider: true },
  executeCommandProvider: { commands: Object.values(Commands), workDoneProgress: true },
  hoverProvider: true,
  inlayHintProvider: true,
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

interface Session {
  readonly connection: Connection;
  readonly client: InitializeParams;
  readonly workspace: Workspace;
  readonly configuration: Configuration;
  readonly publisher: Publisher;
}

/** Serves on standard input and output. The process ends when the client says so or goes away. */
export function startServer(): void {
  const connection = createConnection(process.stdin, process.stdout);
  // The connection answers a failing request with an error. This does as much for work that no request awaits.
  process.on("unhandledRejection", (error) => {
    connection.console.error(error instanceof Error ? (error.stack ?? error.message) : String(error));
  });
  connection.onInitialize(async (client) => {
    const options = client.initializationOptions as InitializationOptions | undefined;
    const workspace = new Workspace(await loadParser(), options?.isTrusted !== false);
    const configuration = new Configuration(connection, workspace, client);
    const publisher = new Publisher(connection, workspace, client, () => configuration.settled);
    const session = { connection, client, workspace, configuration, publisher };
    followDocuments(session);
    followSurroundings(session);
    answerRequests(session);
    return { capabilities: CAPABILITIES, serverInfo: { name: SERVER_NAME, version } };
  });
  connection.listen();
}

function followDocuments({ connection, workspace, publisher }: Session): void {
  connection.onDidOpenTextDocument(({ textDocument }) => {
    const document = workspace.open(textDocument);
    if (document) publisher.opened(document.path);
  });
  connection.onDidChangeTextDocument(({ textDocument, contentChanges }) => {
    const document = workspace.document(textDocument.uri);
    if (!document) return;
    const changes = contentChanges.map((event) => document.apply(event, textDocument.version));
    publisher.edited(document.path, changes);
    workspace.textChanged(document);
  });
  connection.onDidSaveTextDocument(() => publisher.saved());
  connection.onDidCloseTextDocument(({ textDocument }) => {
    const document = workspace.document(textDocument.uri);
    if (!document) return;
    workspace.close(document);
    publisher.closed(document.path);
  });
}

function followSurroundings({ connection, client, workspace, configuration, publisher }: Session): void {
  const { didChangeConfiguration, didChangeWatchedFiles, workspaceFolders } = client.capabilities.workspace ?? {};
  const showOnceSettled = (): Promise<void> => configuration.settled.then(() => publisher.settingsChanged());
  connection.onInitialized(() => {
    connection.console.info(`${SERVER_NAME} ${version} on Node ${process.versions.node}`);
    configuration.reload();
    if (didChangeConfiguration?.dynamicRegistration) {
      void connection.client.register(DidChangeConfigurationNotification.type, { section: SETTINGS_SECTION });
    }
    if (didChangeWatchedFiles?.dynamicRegistration) {
      void connection.client.register(DidChangeWatchedFilesNotification.type, { watchers: WATCHERS });
    }
    if (workspaceFolders) {
      connection.workspace.onDidChangeWorkspaceFolders((event) => {
        configuration.foldersChanged(event);
        void showOnceSettled();
      });
    }
  });
  connection.onDidChangeConfiguration(({ settings }) => {
    configuration.settingsChanged(settings);
    void showOnceSettled();
  });
  connection.onDidChangeWatchedFiles(({ changes }) => {
    const paths = pathsThatMatter(changes, workspace, publisher.listedPaths);
    if (paths.length === 0) return;
    workspace.changedOnDisk(paths);
    publisher.changedOnDisk(paths);
  });
}

function answerRequests({ connection, client, workspace, configuration, publisher }: Session): void {
  const codeActions = new CodeActions(workspace, client.capabilities);
  const commands = new CommandRunner(connection, workspace, publisher, client.capabilities);

  async function about<Answer>(uri: string, answer: (document: OpenDocument) => Answer): Promise<Answer | undefined> {
    await configuration.settled;
    const document = workspace.document(uri);
    return document && answer(document);
  }

  connection.languages.diagnostics.on(async ({ textDocument }) => {
    await configuration.settled;
    const path = pathOf(textDocument.uri);
    return { kind: DocumentDiagnosticReportKind.Full, items: isZon(path) ? [] : publisher.pull(path) };
  });
  connection.onHover(({ textDocument, position }) =>
    about(textDocument.uri, (document) => hoverAt(workspace, document, position)),
  );
  connection.languages.inlayHint.on(({ textDocument, range }) =>
    about(textDocument.uri, (document) => inlayHintsIn(workspace, document, range)),
  );
  connection.onCodeAction((params) =>
    about(params.textDocument.uri, (document) => codeActions.provide(document, params)),
  );
  connection.onCodeActionResolve((action) => {
    const resolved = codeActions.resolve(action);
    if (!resolved) tell(connection, "The fix was not applied: the text has changed. Ask again.", MessageType.Warning);
    return resolved ?? action;
  });
  connection.onExecuteCommand(async (params, token, reporter) => {
    await configuration.settled;
    await commands.run(params, token, reporter);
  });
  connection.onRequest(RULES_REQUEST, rulePages);
}
