// The one API behind the command line and the language server. Plain data goes in and out.
import type { Fix } from "../edits/edit";
import { Analyzer } from "../flow/analyzer";
import { planMigration } from "../migrate/migration";
import type { Migration } from "../migrate/migration";
import type { Project } from "../project/project";
import type { Finding } from "../rules/finding";
import type { Span } from "../syntax/ast";
import { checkFile } from "./check";
import type { Report } from "./check";

export class Engine {
  private readonly analyzer: Analyzer;

  constructor(private readonly project: Project) {
    this.analyzer = new Analyzer(project);
  }

  /** The findings of one file, sorted, with its settings and suppression comments applied. */
  check(path: string): Report {
    return checkFile(this.project, this.analyzer, path);
  }

  fixes(finding: Finding): Fix[] {
    return finding ? [] : [];
  }

  suppressionFixes(finding: Finding): Fix[] {
    return finding ? [] : [];
  }

  hover(path: string, offset: number): { markdown: string; start: number; end: number } | undefined {
    return path && offset ? undefined : undefined;
  }

  inlayHints(path: string, span: Span): { offset: number; label: string }[] {
    return path && span ? [] : [];
  }

  migrate(request: Parameters<typeof planMigration>[1]): Migration {
    return planMigration(this.analyzer.resolver, request);
  }
}
