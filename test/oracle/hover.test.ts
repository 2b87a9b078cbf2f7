import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { countsIn } from "../explain/support";
import { MAIN, engineFor } from "../support/lint";
import { ZIG_VERSIONS, minorOf, runZig } from "../support/zig";
import { generateProgram } from "./hover-programs";

const SEED = Number(process.env.HOVER_SEED ?? 1);

interface Printed {
  readonly len: number;
  readonly capacity: number;
  readonly size: number;
}

/** What each probe printed, each time it ran, with what the probe before it had printed. */
function run(version: string, program: string) {
  const directory = mkdtempSync(join(tmpdir(), "hover-oracle-"));
  try {
    writeFileSync(join(directory, "main.zig"), program);
    const { status, stderr } = runZig(version, ["run", "main.zig"], directory);
    expect(status, stderr.slice(-2000)).toBe(0);
    const probes = new Map<number, (Printed & { previous?: Printed })[]>();
    let previous: Printed | undefined;
    for (const line of stderr.trim().split("\n")) {
      const [id, len, capacity, size] = line.split(" ").map(Number) as [number, number, number, number];
      if (!probes.has(id)) probes.set(id, []);
      probes.get(id)!.push({ len, capacity, size, previous });
      previous = { len, capacity, size };
    }
    return probes;
  } finally {
    rmSync(directory, { recursive: true });
  }
}

/** Whether "3", "1–4", "at least 1" or "unknown" is true of a number. */
function allows(amount: string, actual: number) {
  if (amount === "unknown") return true;
  if (amount.startsWith("at least ")) return actual >= Number(amount.slice("at least ".length));
  const [lo, hi = lo] = amount.split("–").map(Number) as [number, number?];
  return lo <= actual && actual <= hi;
}

function holds(counts: readonly [string, string] | undefined, { len, capacity }: Printed) {
  return counts !== undefined && allows(counts[0], len) && allows(counts[1], capacity);
}

function holdsBytes(markdown: string, { len, capacity, size }: Printed) {
  const [, used, held] = /Bytes: (.+) used, (.+) held/.exec(markdown) ?? [];
  return !used || !held || (allows(used, len * size) && allows(held, capacity * size));
}

/** Whether a method's hover is true of one call, its verdict on reallocation included. */
function holdsCall(markdown: string, before: Printed, after: Printed) {
  const counts = countsIn(markdown);
  const verdict = /Reallocates: \*\*(\w+)/.exec(markdown)?.[1];
  const hasMoved = before.capacity !== after.capacity;
  if (hasMoved ? verdict === "never" || verdict === "fits" : verdict === "surely" && !markdown.includes("setCapacity"))
    return false;
  return holds(counts[0], before) && holds(counts[1], after);
}

/** Holds the hover on each probe's list, and on the method in the line above it, against what the program printed. */
function compare(version: string, program: string) {
  const probes = run(version, program);
  const engine = engineFor({ [MAIN]: program }, { zigVersion: version });
  const hover = (offset: number) => engine.hover(MAIN, offset)?.markdown ?? "";
  const tally = { steps: 0, exact: 0, bounded: 0, calls: 0, repeated: 0, wrong: [] as string[] };
  for (const match of program.matchAll(/^(.*)\n(probe\((\d+), )/gm)) {
    const [, above, opening, id] = match as unknown as [string, string, string, string];
    const runs = probes.get(Number(id));
    if (!runs) continue;
    const markdown = hover(program.indexOf(",", match.index + above.length + 1 + opening.length) - 1);
    const [counts] = countsIn(markdown);
    const refuting = runs.find((printed) => !holds(counts, printed) || !holdsBytes(markdown, printed));
    if (refuting) tally.wrong.push(`probe ${id} printed ${JSON.stringify(refuting)}: ${markdown}`);

    const isUniform = runs.every(({ len, capacity }) => len === runs[0]!.len && capacity === runs[0]!.capacity);
    tally[isUniform ? "steps" : "repeated"]++;
    if (isUniform && counts?.every((amount) => /^\d+$/.test(amount))) tally.exact++;
    if (counts?.every((amount) => /^\d/.test(amount))) tally.bounded++;

    const method = /^(?:_ = )?(?:try )?(?:holder\.)?list\.(?=\w+\(.*\);$)/.exec(above);
    if (!method || !/^probe\(\d+, (holder\.)?list/.test(lineBefore(program, match.index))) continue;
    tally.calls++;
    const explained = hover(match.index + method[0].length);
    const call = runs.find((printed) => !holdsCall(explained, printed.previous!, printed));
    if (call) tally.wrong.push(`the call above probe ${id} gave ${JSON.stringify(call)}: ${explained}`);
  }
  return tally;
}

function lineBefore(text: string, lineStart: number) {
  return text.slice(text.lastIndexOf("\n", lineStart - 2) + 1, lineStart);
}

describe.each(ZIG_VERSIONS)("hovers against Zig %s", (version) => {
  const minor = minorOf(version);

  test("where the program decides the numbers, none is wrong and 95% are exact", () => {
    const tally = compare(version, generateProgram(SEED * 100 + minor, minor, "decided", 50, 25));
    console.info(version, "decided", JSON.stringify({ ...tally, wrong: tally.wrong.length }));
    expect(tally.wrong).toEqual([]);
    expect(tally.steps).toBeGreaterThanOrEqual(1000);
    expect(tally.exact / tally.steps).toBeGreaterThanOrEqual(0.95);
  });

  test("where the input decides them, every range holds for every input", () => {
    const tally = compare(version, generateProgram(SEED * 100 + minor, minor, "open", 60, 7));
    console.info(version, "open", JSON.stringify({ ...tally, wrong: tally.wrong.length }));
    expect(tally.wrong).toEqual([]);
    // "Unknown" is never wrong, so the test must not pass on that alone.
    expect(tally.bounded / (tally.steps + tally.repeated)).toBeGreaterThanOrEqual(0.4);
  });
});
