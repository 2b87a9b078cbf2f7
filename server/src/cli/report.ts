// What `check` found, as plain data that needs neither the sources nor the analysis to be shown.

import { portableRelative } from "../project/paths";
import type { RuleId, Severity } from "../project/rule-ids";

/** Both start at 1, and columns count UTF-16 code units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export interface Range {
  readonly start: Position;
  readonly end: Position;
}

export interface Place {
  /** Relative to the working directory, with forward slashes. */
  readonly path: string;
  readonly range: Range;
}

/** The first line of a range, cut at the range's ends. */
export interface Excerpt {
  readonly before: string;
  readonly marked: string;
  readonly after: string;
}

export interface Remark extends Place {
  readonly message: string;
  readonly excerpt: Excerpt;
}

/** What a finding is known by when lines have moved. */
export interface Identity {
  readonly rule: RuleId;
  readonly scope: string;
  /** The reported line, without its comment and with its spacing evened out. */
  readonly code: string;
}

export interface ReportedFix {
  readonly title: string;
  readonly safe: boolean;
  readonly preferred: boolean;
  readonly edits: readonly (Place & { readonly text: string })[];
}

export interface ReportedFinding extends Remark, Identity {
  readonly severity: Severity;
  readonly trace: readonly Remark[];
  readonly fixes: readonly ReportedFix[];
}

export interface ReportedSkip {
  readonly path: string;
  readonly line: number;
  readonly reason: string;
}

export interface FileReport {
  /** Set if none of the file could be analysed. */
  readonly refusal?: "unreadable" | "encoding" | "size";
  readonly findings: readonly ReportedFinding[];
  readonly skipped: readonly ReportedSkip[];
  readonly unusedSuppressions: readonly Remark[];
  /** Misspelt suppression comments. */
  readonly mistakes: readonly Remark[];
}

export interface Report {
  readonly filesChecked: number;
  readonly findings: readonly ReportedFinding[];
  readonly skipped: readonly ReportedSkip[];
  /** Empty unless they were asked for. */
  readonly unusedSuppressions: readonly Remark[];
}

export function shownPath(path: string): string {
  return portableRelative(process.cwd(), path) || ".";
}

export function placeText({ path, range }: Place): string {
  return `${path}:${range.start.line}:${range.start.column}`;
}

export function identityKey({ rule, scope, code }: Identity): string {
  return JSON.stringify([rule, scope, code]);
}

export function failsTheRun({ severity }: { readonly severity: Severity }): boolean {
  return severity === "error" || severity === "warning";
}

/** Gives each key a suffix that tells it from the equal keys before it. */
export function numbered(keys: readonly string[]): string[] {
  const seen = new Map<string, number>();
  return keys.map((key) => {
    const ordinal = (seen.get(key) ?? 0) + 1;
    seen.set(key, ordinal);
    return `${key}:${ordinal}`;
  });
}
