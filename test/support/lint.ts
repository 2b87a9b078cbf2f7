import { resolve } from "node:path";
import { Engine } from "../../server/src/engine/engine";
import type { ProjectOptions } from "../../server/src/project/options";
import { projectFor } from "./project";

/** Where `lint` puts its text. */
export const MAIN = resolve("/main.zig");

/** An engine over files in memory; relative names lie under `/`. Zig 0.16 unless `options` are given. */
export function engineFor(files: Record<string, string>, options: ProjectOptions = { zigVersion: "0.16" }) {
  return new Engine(projectFor(files, options));
}

/** The findings of one file, each with its line (from 1) and the source text that it underlines. */
export function lint(text: string, options?: ProjectOptions) {
  return engineFor({ [MAIN]: text }, options)
    .check(MAIN)
    .findings.map((finding) => ({
      ...finding,
      line: text.slice(0, finding.start).split("\n").length,
      text: text.slice(finding.start, finding.end),
    }));
}
