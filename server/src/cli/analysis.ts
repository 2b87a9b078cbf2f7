// The engine as the commands use it. Loaded on demand, as a run that the cache answers needs none of it.

import { Engine } from "../engine/engine";
import { type FileSystem, reasonOf } from "../project/file-system";
import { Project, type ProjectOptions } from "../project/project";
import { suppressionsOf } from "../project/suppressions";
import type { Finding } from "../rules/finding";
import { loadParser } from "../syntax/parser";
import type { SyntaxFile } from "../syntax/syntax-file";
import { Locator } from "./locator";
import { type FileReport, type ReportedFinding, type ReportedFix, shownPath } from "./report";
import { tuneRuntime } from "./runtime";
import { ScanPool } from "./scan-pool";
import { mapWithProgress } from "./terminal";

export interface AnalysisRequest {
  readonly fileSystem: FileSystem;
  readonly options: ProjectOptions;
  /** The files that are about to be needed, in that order. */
  readonly paths: readonly string[];
  /** Threads in all; undefined leaves it to the machine and the amount of work. */
  readonly jobs: number | undefined;
}

type Checked = ReturnType<Engine["check"]>;

export class Analysis {
  readonly engine: Engine;
  readonly locator: Locator;

  private constructor(readonly project: Project) {
    this.engine = new Engine(project);
    this.locator = new Locator(project);
  }

  static async start({ fileSystem, options, paths, jobs }: AnalysisRequest): Promise<Analysis> {
    const pool = new ScanPool(paths, jobs);
    const parser = await loadParser();
    tuneRuntime();
    const parse = (path: string, text: string): SyntaxFile => parser.parse(path, text, pool.take(path, text));
    return new Analysis(new Project({ parse }, fileSystem, options));
  }

  /** A fault of ours costs the file that set it off, and no other. */
  check(path: string): Checked {
    try {
      return this.engine.check(path);
    } catch (error) {
      const reason = `the analysis failed, which is a bug in zig-alloc-lint: ${reasonOf(error)}`;
      return { findings: [], skipped: [{ path, offset: 0, reason }], unusedSuppressions: [] };
    }
  }

  /** Trying a fix drops summaries that later files would reuse, so all checking comes first. */
  reports(paths: readonly string[], withFixes: boolean): Map<string, FileReport> {
    const checked = mapWithProgress("Checking", paths, (path) => ({ path, result: this.check(path) }));
    return new Map(
      mapWithProgress("Trying fixes", checked, ({ path, result }) => [path, this.report(path, result, withFixes)]),
    );
  }

  private report(path: string, { findings, skipped, unusedSuppressions }: Checked, withFixes: boolean): FileReport {
    const { locator } = this;
    const file = this.project.file(path);
    return {
      refusal: this.project.refusal(path)?.cause,
      findings: findings.map((finding) => this.reported(finding, withFixes)),
      skipped: skipped.map(({ path, offset, reason }) => ({
        path: shownPath(path),
        line: locator.position(path, offset).line,
        reason,
      })),
      unusedSuppressions: unusedSuppressions.map((unused) => locator.remark(unused, unused.message)),
      mistakes: file ? suppressionsOf(file).mistakes.map((mistake) => locator.remark(mistake, mistake.message)) : [],
    };
  }

  private reported(finding: Finding, withFixes: boolean): ReportedFinding {
    const { locator } = this;
    return {
      ...locator.remark(finding, finding.message),
      ...locator.identity(finding),
      severity: finding.severity,
      trace: finding.trace.map((step) => locator.remark(step, step.message)),
      fixes: withFixes ? this.fixes(finding) : [],
    };
  }

  private fixes(finding: Finding): ReportedFix[] {
    return this.engine.fixes(finding).map(({ title, safe, preferred, edits }) => ({
      title,
      safe,
      preferred,
      edits: edits.map((edit) => ({ ...this.locator.place(edit), text: edit.text })),
    }));
  }
}
