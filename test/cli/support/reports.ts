import type { Remark, Report, ReportedFinding } from "../../../server/src/cli/report";

export function remark(path: string, line: number, [before, marked, after]: string[], message: string): Remark {
  const start = { line, column: before.length + 1 };
  const end = { line, column: start.column + marked.length };
  return { path, range: { start, end }, message, excerpt: { before, marked, after } };
}

export function finding(changes: Partial<ReportedFinding> = {}, line = 15): ReportedFinding {
  const path = changes.path ?? "src/graph.zig";
  const at = remark(path, line, ["    ", "root", ".depth = 0;"], "`root` points into `nodes`, which may have moved");
  return {
    ...at,
    rule: "stale-pointer",
    severity: "error",
    scope: "Graph.grow",
    code: "root.depth = 0;",
    trace: [remark(path, line - 2, ["    const root = ", "&nodes.items[0]", ";"], "`root` is taken here")],
    fixes: [
      {
        title: "Index the list again",
        safe: false,
        preferred: true,
        edits: [{ path, range: at.range, text: "nodes.items[0]" }],
      },
    ],
    ...changes,
  };
}

export function reportOf(...findings: ReportedFinding[]): Report {
  const skipped = [{ path: "src/odd.zig", line: 40, reason: "function `run` has a syntax error" }];
  return { filesChecked: 2, findings, skipped, unusedSuppressions: [] };
}
