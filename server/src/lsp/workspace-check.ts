import type { CancellationToken, Connection, WorkDoneProgressReporter } from "vscode-languageserver";
import { counted, logNote, tell } from "./messages";
import type { Publisher } from "./publisher";
import type { Workspace } from "./workspace";

export interface Progress {
  readonly reporter: WorkDoneProgressReporter;
  /** The request's own, and that of a progress bar which the server opened. */
  readonly cancellations: readonly CancellationToken[];
}

/** Publishes the findings of every file in the workspace. Those already published stay if it is cancelled. */
export async function checkWorkspace(
  connection: Connection,
  workspace: Workspace,
  publisher: Publisher,
  { reporter, cancellations }: Progress,
): Promise<void> {
  const paths = workspace.allFiles();
  const totals = { files: 0, findings: 0, skipped: 0 };
  reporter.begin("Checking Zig files", 0, undefined, true);
  try {
    for (const path of paths) {
      await publisher.yieldToTyping();
      if (cancellations.some((token) => token.isCancellationRequested)) break;
      const { findings, skipped } = publisher.list(path);
      for (const { reason, ...place } of skipped) {
        logNote(connection, workspace, "Skipped", { ...place, message: reason });
      }
      totals.files++;
      totals.findings += findings.length;
      totals.skipped += skipped.length;
      reporter.report((100 * totals.files) / paths.length, `${totals.files} of ${paths.length}`);
    }
  } finally {
    reporter.done();
  }
  const extent = totals.files < paths.length ? `Stopped after ${totals.files} of` : "Checked";
  const skipped = totals.skipped > 0 ? ` ${counted(totals.skipped, "place")} skipped, named in the log.` : "";
  tell(connection, `${extent} ${counted(paths.length, "Zig file")}: ${counted(totals.findings, "finding")}.${skipped}`);
}
