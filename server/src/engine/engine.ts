// The one API behind the command line and the language server. Plain data goes in and out.
import type { Fix } from "../edits/edit";
import { Explainer } from "../explain/explainer";
import type { Hover } from "../explain/explainer";
import type { InlayHint } from "../explain/hints";
import { Analyzer } from "../flow/analyzer";
import { planMigration } from "../migrate/migration";
import type { Migration } from "../migrate/migration";
import type { Project } from "../project/project";
import type { Finding } from "../rules/finding";
import { suppressionFixes } from "../rules/suppression-fixes";
import type { Span } from "../syntax/ast";
import { checkFile } from "./check";
import type { Report } from "./check";
import { fixesFor } from "./fixes";

export class Engine {
  private readonly analyzer: Analyzer;
  private readonly explainer: Explainer;

  constructor(private readonly project: Project) {
    this.analyzer = new Analyzer(project);
    this.explainer = new Explainer(this.analyzer);
  }

  /** The findings of one file, sorted, with its settings and suppression comments applied. */
  check(path: string): Report {
    return checkFile(this.project, this.analyzer, path);
  }

  /** Those that the model has verified, the preferred one first. */
  fixes(finding: Finding): Fix[] {
    return fixesFor(this.project, this.analyzer, finding);
  }

  suppressionFixes(finding: Finding): Fix[] {
    const file = this.project.file(finding.path);
    return file ? suppressionFixes(file, finding) : [];
  }

  hover(path: string, offset: number): Hover | undefined {
    const file = this.project.file(path);
    return file && this.explainer.hover(file, offset);
  }

  inlayHints(path: string, span: Span): InlayHint[] {
    const file = this.project.file(path);
    return file ? this.explainer.inlayHints(file, span) : [];
  }

  migrate(request: Parameters<typeof planMigration>[1]): Migration {
    return planMigration(this.analyzer.resolver, request);
  }
}
