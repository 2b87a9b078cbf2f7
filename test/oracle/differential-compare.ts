// Runs generated programs with the real compiler, and sets what they did beside what the linter says.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { engineFor, MAIN } from "../support/lint";
import { runZig } from "../support/zig";
import { CASE_VERSION } from "./cases-build";
import { generateProgram } from "./differential-programs";

/** Mildest first. After a misuse the heap means nothing, so only the gravest outcome of a program is compared. */
export const OUTCOMES = ["clean", "leak_on_error", "leak", "misuse"] as const;

export type Outcome = (typeof OUTCOMES)[number];

export interface Comparison {
  readonly seed: number;
  readonly source: string;
  readonly ran: Outcome;
  readonly reported: Outcome;
  readonly messages: readonly string[];
}

const HARNESS = "differential-harness.zig";
const harness = readFileSync(new URL(HARNESS, import.meta.url), "utf8");
const prelude = readFileSync(new URL("differential-prelude.zig", import.meta.url), "utf8");

export function comparePrograms(seeds: readonly number[]): Comparison[] {
  const sources = seeds.map((seed) => generateProgram(`program${seed}`, seed));
  const table = seeds.map((seed) => `program${seed}`).join(", ");
  const main = `pub fn main(init: std.process.Init.Minimal) !void { try harness.run(init, &.{ ${table} }); }\n`;
  const ran = runAll(prelude + sources.join("") + main, seeds.length);
  const reported = lintAll(sources);
  return seeds.map((seed, index) => ({ seed, source: sources[index]!, ran: ran[index]!, ...reported[index]! }));
}

function runAll(text: string, count: number): Outcome[] {
  const directory = mkdtempSync(join(tmpdir(), "differential-"));
  try {
    writeFileSync(join(directory, HARNESS), harness);
    writeFileSync(join(directory, "main.zig"), text);
    const executable = join(directory, "programs.exe");
    const build = runZig(CASE_VERSION, ["build-exe", "main.zig", "-fstrip", `-femit-bin=${executable}`], directory);
    if (build.status !== 0) throw new Error(`The generated programs do not compile:\n${build.stderr}`);
    return Array.from({ length: count }, (_, index) => runOne(executable, index));
  } finally {
    rmSync(directory, { recursive: true });
  }
}

function runOne(executable: string, index: number): Outcome {
  const { stderr, status, error } = spawnSync(executable, [String(index)], { encoding: "utf8" });
  if (error) throw error;
  // An unmanaged list is undefined after `deinit`, so its next use crashes before any allocator hears of it.
  if (status !== 0) return "misuse";
  const outcome = OUTCOMES.find((each) => each === stderr);
  if (!outcome) throw new Error(`Program ${index} printed: ${stderr}`);
  return outcome;
}

function lintAll(sources: readonly string[]): Pick<Comparison, "reported" | "messages">[] {
  const text = prelude + sources.join("");
  const { findings, skipped } = engineFor({ [MAIN]: text, [HARNESS]: harness }).check(MAIN);
  const faults = [...skipped, ...findings.filter(({ start }) => start < prelude.length)];
  if (faults.length > 0) throw new Error(`Skipped, or reported in the prelude: ${JSON.stringify(faults)}`);
  let end = prelude.length;
  return sources.map((source) => {
    const start = end;
    end += source.length;
    const own = findings.filter((finding) => finding.start >= start && finding.start < end);
    return {
      reported: OUTCOMES.findLast((outcome) => own.some(({ rule }) => outcomeOf(rule) === outcome)) ?? "clean",
      messages: own.map(({ rule, message }) => `${rule}: ${message}`),
    };
  });
}

function outcomeOf(rule: string): Outcome {
  if (rule === "managed-migration" || rule === "needless-owned-slice") return "clean";
  if (rule === "missing-errdefer") return "leak_on_error";
  return ["missing-free", "missing-deinit", "leaked-elements"].includes(rule) ? "leak" : "misuse";
}
