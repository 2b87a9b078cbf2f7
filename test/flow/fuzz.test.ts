// Half-typed code is normal input. FUZZ_INPUTS raises the count, and FUZZ_SEED picks other inputs.
import { expect, it } from "vitest";
import { Engine } from "../../server/src/engine/engine";
import { readCases } from "../oracle/cases-files";
import { MAIN } from "../support/lint";
import { projectFor } from "../support/project";
import { Random } from "../support/random";
import { edited, stdSource } from "../syntax/support";

const INPUTS = Number(process.env.FUZZ_INPUTS ?? 400);
const FIRST_SEED = Number(process.env.FUZZ_SEED ?? 0);
const STD_FILES = ["buf_map.zig", "buf_set.zig", "BitStack.zig", "json/dynamic.zig", "Build/Step/WriteFile.zig"];

const cases = readCases().map(({ text }) => text);
const stdFiles = STD_FILES.map(stdSource);

/** Most typing breaks the syntax, which keeps a function from the analysis. These edits leave nonsense that parses. */
function scrambled(text: string, random: Random) {
  const pattern = random.pick([/[A-Za-z_]\w*/g, /\.\w+\(/g, /(?<=[(,] ?)[^(),\n]+(?=[,)])/g, /^ +.*;$/gm]);
  const matches = [...text.matchAll(pattern)];
  if (matches.length === 0) return text;
  const { index, 0: old } = random.pick(matches);
  return text.slice(0, index) + random.pick(matches)[0] + text.slice(index + old.length);
}

function mutated(seed: number) {
  const random = new Random(seed);
  let text = random.pick(random.below(20) === 0 ? stdFiles : cases);
  for (let count = 1 + random.below(6); count > 0; count--) {
    text = random.below(5) === 0 ? edited(text, (bound) => random.below(bound)) : scrambled(text, random);
  }
  return random.below(10) === 0 ? text.slice(0, random.below(text.length)) : text;
}

it("analyses cut and edited Zig without a fault, and reports within the text", () => {
  const project = projectFor({ [MAIN]: "" }, { zigVersion: "0.16" });
  const engine = new Engine(project);
  let reported = 0;
  for (let seed = FIRST_SEED; seed < FIRST_SEED + INPUTS; seed++) {
    const text = mutated(seed);
    project.setText(MAIN, text);
    const { findings, skipped } = engine.check(MAIN);
    const crashes = skipped.map(({ reason }) => reason).filter((reason) => reason.includes("could not be analysed"));
    const misplaced = findings
      .flatMap((finding) => [finding, ...finding.trace])
      .filter(({ start, end }) => !(start >= 0 && start <= end && end <= text.length))
      .map(({ message }) => `out of the text: ${message}`);
    expect([...crashes, ...misplaced], `seed ${seed}:\n${text}`).toEqual([]);
    reported += findings.length;
  }
  expect(reported).toBeGreaterThan(INPUTS / 10);
});
