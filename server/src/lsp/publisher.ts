// Decides when findings are worked out and how they reach the editor: by pull where it offers that, else by push.
import { setTimeout as sleep } from "node:timers/promises";
import type { Connection, Diagnostic, InitializeParams } from "vscode-languageserver";
import type { Report } from "../engine/check";
import { diagnosticsOf, statusOf } from "./diagnostics";
import type { TextChange } from "./open-document";
import { type InitializationOptions, STATUS_NOTIFICATION } from "./protocol";
import { SteadyReports } from "./steady-reports";
import type { Workspace } from "./workspace";

/** How long after a keystroke other work waits. Longer delays the callers' findings; shorter lets typing feel them. */
const TYPING_PAUSE_MS = 200;
/** How long other work runs before it lets waiting messages in. It can stop only between files. */
const SLICE_MS = 10;
/** Long enough for a message to pass through the connection's queues, which one turn of the event loop is not. */
const BREATH_MS = 1;

export class Publisher {
  private readonly reports: SteadyReports;
  private readonly clientPulls: boolean;
  private readonly linksRules: boolean;
  /** Open documents that the editor has pulled. Pushing them too would show each finding twice. */
  private readonly pulled = new Set<string>();
  /** The files that have pushed findings on show. */
  private readonly pushed = new Set<string>();
  private readonly sentStatuses = new Map<string, string>();
  private readonly due = new Set<string>();
  /** Closed files are shown once the user has asked for a check of the workspace. */
  private showsClosedFiles = false;
  private isRefreshDue = false;
  private isWorking = false;
  private lastEditAt = -Infinity;
  private sliceStart = 0;

  constructor(
    private readonly connection: Connection,
    private readonly workspace: Workspace,
    private readonly client: InitializeParams,
    private readonly settled: () => Promise<void>,
  ) {
    this.reports = new SteadyReports((path) => workspace.folderOf(path).project.file(path));
    this.clientPulls = client.capabilities.textDocument?.diagnostic !== undefined;
    this.linksRules = (client.initializationOptions as InitializationOptions | undefined)?.opensRulePages === true;
  }

  get listedPaths(): string[] {
    return [...this.pushed];
  }

  pull(path: string): Diagnostic[] {
    if (this.workspace.documents.has(path)) this.pulled.add(path);
    this.send(path, []);
    return this.diagnose(path).diagnostics;
  }

  /** Checks one file of the workspace, and from now on keeps closed files' findings on show. */
  list(path: string): Report {
    this.showsClosedFiles = true;
    const { report, diagnostics } = this.diagnose(path);
    if (!this.pulled.has(path)) this.send(path, diagnostics);
    return report;
  }

  opened(path: string): void {
    this.pushSoon(path);
    this.othersMayDiffer(path);
  }

  edited(path: string, changes: readonly TextChange[]): void {
    this.lastEditAt = performance.now();
    for (const change of changes) this.reports.edited(path, change);
    this.pushSoon(path);
    this.othersMayDiffer(path);
  }

  closed(path: string): void {
    this.reports.forget(path);
    this.pulled.delete(path);
    this.sentStatuses.delete(path);
    this.send(path, []);
    this.changedOnDisk([path]);
  }

  changedOnDisk(paths: readonly string[]): void {
    this.reports.release();
    if (this.showsClosedFiles) for (const path of paths) if (path.endsWith(".zig")) this.due.add(path);
    this.saved();
  }

  /** Closed files with findings follow saves rather than keystrokes, since there may be hundreds. */
  saved(): void {
    for (const path of this.pushed) this.due.add(path);
    this.othersMayDiffer(undefined);
  }

  settingsChanged(): void {
    for (const path of this.workspace.documents.keys()) this.reports.forget(path);
    this.saved();
  }

  /** Work that nobody is waiting on awaits this between files. */
  async yieldToTyping(): Promise<void> {
    if (performance.now() - this.sliceStart < SLICE_MS) return;
    do await sleep(Math.max(BREATH_MS, this.lastEditAt + TYPING_PAUSE_MS - performance.now()));
    while (performance.now() < this.lastEditAt + TYPING_PAUSE_MS);
    await this.settled();
    this.sliceStart = performance.now();
  }

  private pushSoon(path: string): void {
    if (this.clientPulls) return;
    const document = this.workspace.documents.get(path);
    const version = document?.version;
    // The pause lets a burst of edits through, and only the last of them is checked.
    void sleep(BREATH_MS)
      .then(this.settled)
      .then(() => document?.version === version && this.push(path));
  }

  private othersMayDiffer(changed: string | undefined): void {
    for (const path of this.workspace.documents.keys()) {
      if (path === changed) continue;
      this.isRefreshDue = true;
      if (!this.clientPulls) this.due.add(path);
    }
    if (!this.isWorking && (this.isRefreshDue || this.due.size > 0)) void this.catchUp();
  }

  private async catchUp(): Promise<void> {
    this.isWorking = true;
    try {
      while (this.isRefreshDue || this.due.size > 0) {
        await this.yieldToTyping();
        if (this.isRefreshDue) this.askToRefresh();
        const [path] = this.due;
        if (path !== undefined && this.due.delete(path)) this.push(path);
      }
    } finally {
      this.isWorking = false;
    }
  }

  private askToRefresh(): void {
    this.isRefreshDue = false;
    const { diagnostics, inlayHint } = this.client.capabilities.workspace ?? {};
    if (this.clientPulls && diagnostics?.refreshSupport) void this.connection.languages.diagnostics.refresh();
    if (inlayHint?.refreshSupport) void this.connection.languages.inlayHint.refresh();
  }

  private push(path: string): void {
    if (this.pulled.has(path)) return;
    const isOpen = this.workspace.documents.has(path);
    const isShown = isOpen || (this.showsClosedFiles && this.workspace.holds(path));
    this.send(path, isShown ? this.diagnose(path).diagnostics : []);
  }

  private send(path: string, diagnostics: Diagnostic[]): void {
    const document = this.workspace.documents.get(path);
    const isAwaited = document !== undefined && !this.clientPulls;
    if (diagnostics.length > 0) this.pushed.add(path);
    else if (!this.pushed.delete(path) && !isAwaited) return;
    void this.connection.sendDiagnostics({ uri: this.workspace.uriOf(path), version: document?.version, diagnostics });
  }

  private diagnose(path: string): { report: Report; diagnostics: Diagnostic[] } {
    const fresh = this.check(path);
    const isOpen = this.workspace.documents.has(path);
    const report = isOpen ? this.reports.steady(path, fresh) : fresh;
    if (isOpen) this.sendStatus(path, report);
    return { report, diagnostics: diagnosticsOf(this.workspace, report, this.linksRules) };
  }

  private check(path: string): Report {
    const { project, engine } = this.workspace.folderOf(path);
    const skip = (reason: string): Report => ({
      findings: [],
      unusedSuppressions: [],
      skipped: [{ path, offset: 0, reason }],
    });
    try {
      return project.isExcluded(path) ? skip("the settings exclude this file") : engine.check(path);
    } catch (error) {
      this.connection.console.error(`Checking ${path} failed: ${error instanceof Error ? error.stack : String(error)}`);
      return skip("the analysis failed; the log says why");
    }
  }

  private sendStatus(path: string, report: Report): void {
    const status = statusOf(this.workspace, path, report);
    const serialized = JSON.stringify(status);
    if (this.sentStatuses.get(path) === serialized) return;
    this.sentStatuses.set(path, serialized);
    void this.connection.sendNotification(STATUS_NOTIFICATION, status);
  }
}
