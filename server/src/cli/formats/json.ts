// `--format json`. Scripts rely on this shape: add to it freely, and change none of it.

import type { Place, Remark, Report } from "../report";

const SCHEMA_VERSION = 1;

export function formatJson({ filesChecked, findings, skipped, unusedSuppressions }: Report): string {
  const output = {
    schemaVersion: SCHEMA_VERSION,
    filesChecked,
    findings: findings.map(({ path, rule, severity, message, range, trace, fixes }) => ({
      path,
      rule,
      severity,
      message,
      range,
      trace: trace.map(withoutExcerpt),
      fixes: fixes.map(({ title, safe, edits }) => ({ title, safe, edits })),
    })),
    skipped,
    unusedSuppressions: unusedSuppressions.length > 0 ? unusedSuppressions.map(withoutExcerpt) : undefined,
  };
  return `${JSON.stringify(output, null, 2)}\n`;
}

function withoutExcerpt({ path, range, message }: Remark): Place & { message: string } {
  return { path, range, message };
}
