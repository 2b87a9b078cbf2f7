import { beforeAll, expect, it } from "vitest";
import { runZigTests } from "./cases-build";
import type { Verdict } from "./cases-build";
import { KNOWN_WRONG, readCases } from "./cases-files";

const cases = [...readCases(), ...readCases(KNOWN_WRONG)];
let verdicts: Map<string, Verdict>;

beforeAll(() => {
  verdicts = runZigTests(Object.fromEntries(cases.map(({ name, text }) => [name, text])));
});

it.each(cases.filter(({ isBad }) => !isBad))("$name passes with Zig", ({ name }) => {
  const { passed, output } = verdicts.get(name)!;
  expect(passed, output).toBe(true);
});

it.each(cases.filter(({ isBad }) => isBad))("$name fails with Zig", ({ name }) => {
  expect(verdicts.get(name)!.passed).toBe(false);
});
