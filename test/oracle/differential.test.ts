// Generated programs, run with Zig down every path, against what the linter reports.
// DIFFERENTIAL_PROGRAMS raises the count, which prints the disagreements of the further seeds.
import { beforeAll, expect, it } from "vitest";
import { comparePrograms, OUTCOMES } from "./differential-compare";
import type { Comparison } from "./differential-compare";

const PROGRAMS = Number(process.env.DIFFERENTIAL_PROGRAMS ?? 400);

// Today's wrong answers, by seed. Take a seed out when the model learns its case.
/** After `a and b` was false, the model forgets that one of them is. */
const KNOWN_FALSE_ALARMS = [72];
/** A list that is empty on some merged paths is released twice; an element that a loop freed is popped and freed. */
const KNOWN_MISSES = [136, 295];

let comparisons: Comparison[];

beforeAll(() => {
  comparisons = comparePrograms(Array.from({ length: PROGRAMS }, (_, seed) => seed));
});

function expectOnly(known: number[], isWrong: (ran: number, reported: number) => boolean) {
  const wrong = comparisons.filter(({ ran, reported }) => isWrong(OUTCOMES.indexOf(ran), OUTCOMES.indexOf(reported)));
  const news = wrong
    .filter(({ seed }) => !known.includes(seed))
    .map(({ source, ran, reported, messages }) =>
      [source, `ran: ${ran}; reported: ${reported}`, ...messages].join("\n"),
    );
  const seeds = wrong.map(({ seed }) => seed);
  expect(seeds, news.join("\n\n")).toEqual(known.filter((seed) => seed < PROGRAMS));
}

it.each(OUTCOMES)("generates programs whose outcome is %s", (outcome) => {
  expect(comparisons.filter(({ ran }) => ran === outcome).length).toBeGreaterThan(PROGRAMS / 20);
});

it("reports nothing graver than what happens, known false alarms aside", () => {
  expectOnly(KNOWN_FALSE_ALARMS, (ran, reported) => reported > ran);
});

it("reports the gravest thing that happens, known misses aside", () => {
  expectOnly(KNOWN_MISSES, (ran, reported) => reported < ran);
});
