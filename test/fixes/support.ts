import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { applyEdits } from "../../server/src/edits/edit";
import { Engine } from "../../server/src/engine/engine";
import { MAIN } from "../support/lint";
import { projectFor } from "../support/project";

const TESTS = fileURLToPath(new URL("..", import.meta.url));

export const HEADER = 'const std = @import("std");\nconst Allocator = std.mem.Allocator;\n\n';

/** The files beneath a folder of `test/` whose names end so. */
export function sourcesIn(folder: string, ending: string) {
  return readdirSync(join(TESTS, folder), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(ending))
    .sort()
    .map((name) => ({ name: basename(name), text: readFileSync(join(TESTS, folder, name), "utf8") }));
}

export function open(text: string) {
  const project = projectFor({ [MAIN]: text }, { zigVersion: "0.16" });
  const engine = new Engine(project);
  const findings = () => engine.check(MAIN).findings.filter(({ rule }) => rule !== "managed-migration");
  return { project, engine, findings, text: () => project.file(MAIN)!.text };
}

/** The fixes of the text's first finding, each with the text that it gives. */
export function fixesOf(source: string) {
  const { engine, findings, text } = open(source);
  const [finding] = findings();
  if (!finding) throw new Error("the text has no finding");
  return engine.fixes(finding).map((fix) => ({ ...fix, text: applyEdits(text(), fix.edits) }));
}

/** Applies preferred fixes, one at a time, until there is none. */
export function fixAll(source: string) {
  const { project, engine, findings, text } = open(source);
  const seen = new Set([text()]);
  for (;;) {
    let fix;
    for (const finding of findings()) fix ??= engine.fixes(finding).find(({ preferred }) => preferred);
    if (!fix) return { text: text(), left: findings().map(({ message }) => message) };
    project.setText(MAIN, applyEdits(text(), fix.edits));
    if (seen.has(text())) throw new Error(`"${fix.title}" undoes an earlier fix`);
    seen.add(text());
  }
}
