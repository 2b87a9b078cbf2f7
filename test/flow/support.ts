import { resolve } from "node:path";
import { expect } from "vitest";
import type { Finding } from "../../server/src/rules/finding";
import { disagreements } from "../oracle/cases-files";
import { engineFor } from "../support/lint";

export const HEADER = 'const std = @import("std"); const Allocator = std.mem.Allocator;';

/** The files, each Zig file with `std` and `Allocator` declared on its first line. */
export function withHeaders(files: Record<string, string>) {
  const entries = Object.entries(files).map(([name, text]) => [name, name.endsWith(".zig") ? HEADER + text : text]);
  return Object.fromEntries(entries) as Record<string, string>;
}

export function lineAt(text: string, offset: number) {
  return text.slice(0, offset).split("\n").length;
}

/** Every Zig file is analysed in full, and gets exactly the findings that its `// expect:` comments mark. */
export function expectMarked(sources: Record<string, string>) {
  const files = withHeaders(sources);
  const engine = engineFor(files);
  const faults = Object.entries(files)
    .filter(([name]) => name.endsWith(".zig"))
    .flatMap(([name, text]) => {
      const { findings, skipped } = engine.check(resolve("/", name));
      const located = findings.map((finding) => ({ ...finding, line: lineAt(text, finding.start) }));
      return [...disagreements(text, located), ...skipped.map(({ reason }) => reason)].map(
        (each) => `${name}: ${each}`,
      );
    });
  expect(faults).toEqual([]);
}

/** The one finding of `main.zig`, with each step of its trace as `file: source: message`. */
export function traceOf(sources: Record<string, string>) {
  const files = withHeaders(sources);
  const { findings } = engineFor(files).check(resolve("/main.zig"));
  expect(findings).toHaveLength(1);
  const { message, trace } = findings[0] as Finding;
  const steps = trace.map((step) => {
    const name = Object.keys(files).find((each) => resolve("/", each) === step.path)!;
    return `${name}: ${files[name]!.slice(step.start, step.end)}: ${step.message}`;
  });
  return [message, ...steps];
}
