// `--format sarif`: SARIF 2.1.0, as code scanning services read it.

import { isAbsolute, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { version } from "../../../../package.json";
import { pathsOf } from "../../edits/edit";
import { RULE_IDS, type Severity } from "../../project/rule-ids";
import { rulePage, ruleSummary } from "../../rules/pages";
import { digest } from "../digest";
import {
  identityKey,
  numbered,
  type Place,
  type Range,
  type Report,
  type ReportedFinding,
  type ReportedFix,
} from "../report";
import { printable } from "../terminal";

const LEVELS: Record<Severity, string> = { error: "error", warning: "warning", info: "note", hint: "note" };
const SOURCE_ROOT = "%SRCROOT%";
/** Services match results across runs by this name, so a new recipe for the value needs a new one. */
const FINGERPRINT = "zigAllocLint/v1";

export function formatSarif(report: Report): string {
  const prints = numbered(report.findings.map((finding) => digest(finding.path + identityKey(finding))));
  const run = {
    tool: { driver: { name: "zig-alloc-lint", version, rules: rules() } },
    originalUriBaseIds: { [SOURCE_ROOT]: { uri: pathToFileURL(process.cwd() + sep).href } },
    columnKind: "utf16CodeUnits",
    invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications(report) }],
    results: report.findings.map((finding, index) => ({
      ...result(finding),
      partialFingerprints: { [FINGERPRINT]: prints[index] },
    })),
  };
  const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
  return `${JSON.stringify(log, null, 2)}\n`;
}

function rules(): object[] {
  return RULE_IDS.map((id) => ({
    id,
    shortDescription: { text: ruleSummary(id) },
    help: { text: ruleSummary(id), markdown: rulePage(id) },
  }));
}

function result(finding: ReportedFinding): object {
  const steps = finding.trace.map((step) => ({ location: { ...location(step), message: message(step.message) } }));
  return {
    ruleId: finding.rule,
    ruleIndex: RULE_IDS.indexOf(finding.rule),
    level: LEVELS[finding.severity],
    message: message(finding.message),
    locations: [location(finding)],
    codeFlows: steps.length > 0 ? [{ threadFlows: [{ locations: steps }] }] : undefined,
    fixes: finding.fixes.map(fix),
  };
}

function fix({ title, safe, edits }: ReportedFix): object {
  return {
    description: message(title),
    artifactChanges: pathsOf(edits).map((path) => ({
      artifactLocation: artifact(path),
      replacements: edits
        .filter((edit) => edit.path === path)
        .map(({ range, text }) => ({ deletedRegion: region(range), insertedContent: { text } })),
    })),
    properties: { safe },
  };
}

function notifications({ skipped, unusedSuppressions }: Report): object[] {
  return [
    ...skipped.map(({ path, line, reason }) => ({
      level: "warning",
      message: message(`Skipped: ${reason}`),
      locations: [{ physicalLocation: { artifactLocation: artifact(path), region: { startLine: line } } }],
    })),
    ...unusedSuppressions.map((unused) => ({
      level: "warning",
      message: message(`Unused suppression: ${unused.message}`),
      locations: [location(unused)],
    })),
  ];
}

function location({ path, range }: Place): object {
  return { physicalLocation: { artifactLocation: artifact(path), region: region(range) } };
}

/** A file on another Windows drive has no relative path. */
function artifact(path: string): object {
  if (isAbsolute(path)) return { uri: pathToFileURL(path).href };
  return { uri: path.split("/").map(encodeURIComponent).join("/"), uriBaseId: SOURCE_ROOT };
}

function region({ start, end }: Range): object {
  return { startLine: start.line, startColumn: start.column, endLine: end.line, endColumn: end.column };
}

/** In a SARIF message `{0}` is a placeholder and `[a](b)` a link, and Zig code can look like either. */
function message(text: string): object {
  const literal = printable(text).replaceAll(/[{}]/g, "$&$&");
  return { text: literal.includes("](") ? literal.replaceAll(/[\\[\]]/g, "\\$&") : literal };
}
