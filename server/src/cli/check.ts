// The `check` command.

import { compareText } from "../project/paths";
import type { Baseline } from "./baseline";
import type { CheckFlags } from "./check-flags";
import { fixingRun, plainRun, type Run } from "./check-runs";
import { Exit, type ExitCode, UsageError } from "./exit";
import { formatGithub } from "./formats/github";
import { formatJson } from "./formats/json";
import { formatStatistics } from "./formats/statistics";
import { formatSummary, formatText } from "./formats/text";
import { findInputs, type Inputs } from "./inputs";
import { failsTheRun, type FileReport, placeText, type Report } from "./report";
import { colorsFor, count, tell } from "./terminal";

export async function check(paths: readonly string[], flags: CheckFlags): Promise<ExitCode> {
  const isFixing = flags.fix ?? flags.diff;
  if (flags.unsafeFixes && !isFixing) throw new UsageError("--unsafe-fixes needs --fix or --diff");
  const inputs = await findInputs(paths, flags);
  const baseline = flags.baseline === undefined ? undefined : new (await import("./baseline")).Baseline(flags.baseline);
  const run = isFixing ? await fixingRun(inputs, flags, baseline) : await plainRun(inputs, flags);

  const files = inputs.files.flatMap((path) => {
    const report = run.reports.get(path);
    return report ? [{ ...report, path }] : [];
  });
  const report = gather(files, inputs, flags, baseline);
  for (const mistake of files.flatMap((file) => file.mistakes)) tell(`${placeText(mistake)}: ${mistake.message}`);
  if (inputs.files.length === 0) tell("no Zig files to check");

  if (flags.writeBaseline !== undefined) {
    (await import("./baseline")).writeBaseline(flags.writeBaseline, inputs.files, report.findings);
    tell(`wrote ${count(report.findings.length, "finding")} to ${flags.writeBaseline}`);
  }
  if (flags.diff || flags.writeBaseline !== undefined) {
    for (const { path, line, reason } of report.skipped) tell(`${path}:${line}: skipped: ${reason}`);
  } else {
    // Fixed source from standard input has taken standard output.
    await print(report, flags, inputs.stdin && flags.fix ? process.stderr : process.stdout);
  }

  if (complainOfTrouble(files, inputs, run)) return Exit.trouble;
  const fails = report.findings.some(failsTheRun) || report.unusedSuppressions.length > 0;
  return fails && flags.writeBaseline === undefined ? Exit.findings : Exit.clean;
}

type CheckedFile = FileReport & { readonly path: string };

function gather(files: CheckedFile[], inputs: Inputs, flags: CheckFlags, baseline: Baseline | undefined): Report {
  const findings = files.flatMap((file) => baseline?.newAmong(file.path, file.findings) ?? file.findings);
  const known = files.reduce((sum, file) => sum + file.findings.length, 0) - findings.length;
  if (known > 0) tell(`the baseline hides ${count(known, "finding")}`);
  return {
    filesChecked: files.filter(({ refusal }) => !refusal).length,
    findings: flags.quiet ? findings.filter(failsTheRun) : findings,
    skipped: [...inputs.skipped, ...files.flatMap((file) => file.skipped)].sort(
      (a, b) => compareText(a.path, b.path) || a.line - b.line,
    ),
    unusedSuppressions: flags.reportUnusedSuppressions ? files.flatMap((file) => file.unusedSuppressions) : [],
  };
}

async function print(report: Report, { format, statistics }: CheckFlags, stream: NodeJS.WriteStream): Promise<void> {
  if (format === "text") {
    const colors = colorsFor(stream);
    stream.write(statistics ? formatStatistics(report) + formatSummary(report, colors) : formatText(report, colors));
    return;
  }
  if (format === "sarif") stream.write((await import("./formats/sarif")).formatSarif(report));
  else stream.write(format === "json" ? formatJson(report) : formatGithub(report));
  if (statistics) process.stderr.write(formatStatistics(report));
}

/** A folder may hold odd files, which are only skipped. A file that was asked for by name must be text. */
function complainOfTrouble(files: CheckedFile[], inputs: Inputs, run: Run): boolean {
  const unread = files.filter(
    ({ path, refusal }) => refusal === "unreadable" || (refusal === "encoding" && inputs.named.has(path)),
  );
  const complaints = [...(inputs.hasUnreadableFolder ? inputs.skipped : []), ...unread.flatMap((file) => file.skipped)];
  for (const { path, reason } of complaints) tell(`${path}: ${reason}`);
  return complaints.length > 0 || run.failedToSave === true;
}
