// The default output, laid out like the Zig compiler's so that editors and eyes already know it.

import { SEVERITIES, type Severity } from "../../project/rule-ids";
import { placeText, type Remark, type Report, type ReportedFinding } from "../report";
import { type Colors, count, displayWidth, printable } from "../terminal";

type Paint = (text: string) => string;

const SEVERITY_COLORS = { error: "red", warning: "yellow", info: "blue", hint: "cyan" } as const;
const GUTTER_WIDTH = 5;

export function formatText(report: Report, colors: Colors): string {
  const blocks = [
    ...report.findings.map((finding) => findingBlock(finding, colors)),
    ...report.unusedSuppressions.map((unused) => remarkLines(unused, "unused suppression", colors.yellow, colors)),
  ];
  return blocks.map((lines) => `${lines.join("\n")}\n\n`).join("") + formatSummary(report, colors);
}

/** What was skipped stands beside the totals, so that silence is never taken for a clean result. */
export function formatSummary(report: Report, colors: Colors): string {
  const { filesChecked, findings, skipped, unusedSuppressions } = report;
  const totals: [number, string][] = [
    ...SEVERITIES.map((severity): [number, string] => [countOf(findings, severity), severity]),
    [unusedSuppressions.length, "unused suppression"],
  ];
  const found = totals.filter(([amount]) => amount > 0).map((total) => count(...total));
  const skips = skipped.length > 0 ? `; ${skipped.length} skipped` : "";
  return [
    ...skipped.map(({ path, line, reason }) => colors.dim(printable(`${path}:${line}: skipped: ${reason}`))),
    colors.bold(`Checked ${count(filesChecked, "file")}: ${found.join(", ") || "no findings"}${skips}.`),
    ...fixAdvice(findings),
    "",
  ].join("\n");
}

function findingBlock(finding: ReportedFinding, colors: Colors): string[] {
  const { severity, rule, message, trace, fixes } = finding;
  const fix = fixes.find(({ preferred }) => preferred);
  return [
    ...remarkLines(
      { ...finding, message: `${message} [${rule}]` },
      severity,
      colors[SEVERITY_COLORS[severity]],
      colors,
    ),
    ...trace.flatMap((step) => [
      `  ${printable(placeText(step))}: ${colors.cyan("note:")} ${printable(step.message)}`,
      // A step at the finding itself would only repeat the excerpt above.
      ...(placeText(step) === placeText(finding) ? [] : excerptLines(step, colors.cyan, colors)),
    ]),
    ...(fix ? [`  ${colors.green(fix.safe ? "fix:" : "unsafe fix:")} ${printable(fix.title)}`] : []),
  ];
}

function remarkLines(remark: Remark, label: string, paint: Paint, colors: Colors): string[] {
  const heading = `${printable(placeText(remark))}: ${paint(`${label}:`)} ${printable(remark.message)}`;
  return [colors.bold(heading), ...excerptLines(remark, paint, colors)];
}

function excerptLines({ range, excerpt }: Remark, paint: Paint, colors: Colors): string[] {
  const shown = (text: string): string => printable(text).replaceAll("\t", "    ");
  const gutter = String(range.start.line).padStart(GUTTER_WIDTH);
  const indent = " ".repeat(displayWidth(shown(excerpt.before)));
  const carets = "^".repeat(Math.max(displayWidth(shown(excerpt.marked)), 1));
  return [
    `${colors.dim(`${gutter} |`)} ${shown(excerpt.before + excerpt.marked + excerpt.after)}`,
    `${colors.dim(`${" ".repeat(gutter.length)} |`)} ${indent}${paint(carets)}`,
  ];
}

function fixAdvice(findings: readonly ReportedFinding[]): string[] {
  const fixes = findings.flatMap((finding) => finding.fixes.find(({ preferred }) => preferred) ?? []);
  const safe = fixes.filter((fix) => fix.safe).length;
  const ways = [
    ...(safe > 0 ? [`${safe} with --fix`] : []),
    ...(fixes.length > safe ? [`${fixes.length - safe} with --fix --unsafe-fixes`] : []),
  ];
  return ways.length > 0 ? [`Fixable: ${ways.join(", ")}.`] : [];
}

function countOf(findings: readonly ReportedFinding[], severity: Severity): number {
  return findings.filter((finding) => finding.severity === severity).length;
}
