// `--format github`: workflow commands, which GitHub Actions shows as annotations on a pull request.

import type { Severity } from "../../project/rule-ids";
import { placeText, type Remark, type Report } from "../report";
import { printable } from "../terminal";

const LEVELS: Record<Severity, string> = { error: "error", warning: "warning", info: "notice", hint: "notice" };

export function formatGithub({ findings, skipped, unusedSuppressions }: Report): string {
  return [
    ...findings.map((finding) => annotation(LEVELS[finding.severity], finding.rule, finding, finding.trace)),
    ...unusedSuppressions.map((unused) => annotation("warning", "unused suppression", unused, [])),
    ...skipped.map(({ path, line, reason }) =>
      command("notice", { title: "zig-alloc-lint (skipped)", file: path, line }, [`${path}:${line}: ${reason}`]),
    ),
  ].join("");
}

function annotation(level: string, title: string, remark: Remark, trace: readonly Remark[]): string {
  const { start, end } = remark.range;
  // GitHub takes columns only for an annotation within one line.
  const columns: Record<string, number> = start.line === end.line ? { col: start.column, endColumn: end.column } : {};
  return command(
    level,
    { title: `zig-alloc-lint (${title})`, file: remark.path, line: start.line, endLine: end.line, ...columns },
    [remark, ...trace].map((step) => `${placeText(step)}: ${step.message}`),
  );
}

function command(level: string, properties: Record<string, string | number>, lines: readonly string[]): string {
  const escaped = Object.entries(properties).map(
    ([name, value]) => `${name}=${printable(String(value).replaceAll(/[%\r\n:,]/g, encodeURIComponent))}`,
  );
  const message = lines.map((line) => printable(line).replaceAll("%", "%25")).join("%0A");
  return `::${level} ${escaped.join(",")}::${message}\n`;
}
