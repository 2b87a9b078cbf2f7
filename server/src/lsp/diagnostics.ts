// Turns the engine's report on a file into what the protocol carries.
import { type Diagnostic, DiagnosticSeverity, DiagnosticTag } from "vscode-languageserver";
import type { Report } from "../engine/check";
import type { SettingsProblem } from "../project/settings-reader";
import type { ZigVersion } from "../project/sources";
import type { Finding, Severity } from "../rules/finding";
import { type FileStatus, rulePageUri, SERVER_NAME } from "./protocol";
import type { Workspace } from "./workspace";

const SEVERITIES: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

const ORIGINS: Record<ZigVersion["source"], string> = {
  flag: "from --zig-version",
  settings: "from the settings",
  ".zigversion": "from .zigversion",
  "build.zig.zon": "from build.zig.zon",
  compiler: "from the installed compiler",
  code: "judged from the code",
  newest: "the newest release known",
};

export function diagnosticsOf(workspace: Workspace, report: Report, linksRules: boolean): Diagnostic[] {
  const findings = report.findings.map((finding) => ({
    ...diagnosticOf(workspace, finding),
    ...(linksRules && { codeDescription: { href: rulePageUri(finding.rule) } }),
  }));
  const unused = report.unusedSuppressions.map((note) => ({
    range: workspace.rangeOf(note),
    severity: DiagnosticSeverity.Hint,
    tags: [DiagnosticTag.Unnecessary],
    source: SERVER_NAME,
    message: note.message,
  }));
  return [...findings, ...unused];
}

export function diagnosticOf(workspace: Workspace, finding: Finding): Diagnostic {
  return {
    range: workspace.rangeOf(finding),
    severity: SEVERITIES[finding.severity],
    code: finding.rule,
    source: SERVER_NAME,
    message: finding.message,
    relatedInformation: finding.trace.map((step) => ({
      location: { uri: workspace.uriOf(step.path), range: workspace.rangeOf(step) },
      message: step.message,
    })),
  };
}

export function statusOf(workspace: Workspace, path: string, report: Report): FileStatus {
  const { project } = workspace.folderOf(path);
  const file = project.file(path);
  const version = file && project.zigVersion(file);
  return {
    uri: workspace.uriOf(path),
    zigVersion: version && { text: version.text, origin: ORIGINS[version.source] },
    skipped: report.skipped.map(({ offset, reason }) => ({ line: workspace.positionOf(path, offset).line, reason })),
    settingsProblems: project.settings(path).problems.map(describeProblem),
  };
}

function describeProblem({ path, line, message }: SettingsProblem): string {
  return `${path === undefined ? "The editor's settings" : `${path}:${line}`}: ${message}`;
}
