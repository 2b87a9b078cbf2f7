import { describe, expect, it } from "vitest";
import { disagreements, marksIn, readCases } from "./oracle/cases-files";
import { engineFor, lint, MAIN } from "./support/lint";

const cases = readCases();
const names = new Set(cases.map(({ name }) => name));

describe.each(cases)("$name", ({ name, text, isBad }) => {
  it("gets exactly the findings that it marks", () => {
    expect(disagreements(text, lint(text))).toEqual([]);
    expect(engineFor({ [MAIN]: text }).check(MAIN).skipped).toEqual([]);
  });

  it("says what it shows and, if bad, has a mark and a repaired twin", () => {
    expect(text).toMatch(/^\/\/! \S/);
    expect(marksIn(text).length > 0).toBe(isBad);
    expect(names).toContain(name.replace(/(\.bad|\.good)?\.zig$/, ".good.zig"));
  });
});
