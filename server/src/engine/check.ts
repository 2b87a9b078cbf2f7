// Checks one file.
import type { Analyzer } from "../flow/analyzer";
import { compareText } from "../project/paths";
import type { Project } from "../project/project";
import { applySuppressions } from "../project/suppressions";
import type { SuppressionNote } from "../project/suppressions";
import type { Finding, Skipped } from "../rules/finding";
import { defectsOf, findingFor } from "../rules/findings";
import { findManagedLists } from "../rules/managed-migration";
import { findNeedlessOwnedSlices } from "../rules/needless-owned-slice";
import type { FunctionDecl } from "../syntax/ast";
import type { SyntaxFile } from "../syntax/syntax-file";

export interface Report {
  readonly findings: Finding[];
  readonly skipped: Skipped[];
  readonly unusedSuppressions: SuppressionNote[];
}

export function checkFile(project: Project, analyzer: Analyzer, path: string): Report {
  const file = project.file(path);
  if (!file) {
    const reason = project.refusal(path)?.reason ?? "the file cannot be read";
    return { findings: [], skipped: [{ path, offset: 0, reason }], unusedSuppressions: [] };
  }
  const skipped = skippedIn(analyzer, file);
  const { findings, unused } = applySuppressions(file, allFindings(analyzer, file), skipped);
  const { rules } = project.settings(path);
  const configured = findings.flatMap((finding) => {
    const severity = rules[finding.rule] ?? finding.severity;
    return severity === "off" ? [] : [{ ...finding, severity }];
  });
  return { findings: configured, skipped, unusedSuppressions: unused };
}

/** At their default severities, suppressed or not. */
export function allFindings(analyzer: Analyzer, file: SyntaxFile): Finding[] {
  const defects = file.functions.flatMap((declaration) => defectsOf(analyzer, declaration));
  const { resolver } = analyzer;
  return [
    ...defects.map((defect) => findingFor(analyzer, defect)),
    ...findManagedLists(resolver, file),
    ...findNeedlessOwnedSlices(resolver, file),
  ]
    .sort((a, b) => a.start - b.start || a.end - b.end || compareText(a.rule, b.rule))
    .filter((finding, position, all) => !isSame(finding, all[position - 1]));
}

function skippedIn(analyzer: Analyzer, file: SyntaxFile): Skipped[] {
  const { path } = file;
  const functions = file.functions.flatMap((declaration) => {
    const { problem } = analyzer.analysisOf(declaration);
    return problem === undefined
      ? []
      : [{ path, offset: declaration.id.start, reason: `${nameOf(declaration)} ${problem}` }];
  });
  return [...file.problems.map((problem) => ({ path, ...problem })), ...functions].sort((a, b) => a.offset - b.offset);
}

function nameOf({ role, name }: FunctionDecl): string {
  return name === "" || role === "comptime" ? `a \`${role}\` block` : `${role} \`${name}\``;
}

function isSame(finding: Finding, other: Finding | undefined): boolean {
  return finding.start === other?.start && finding.rule === other.rule;
}
