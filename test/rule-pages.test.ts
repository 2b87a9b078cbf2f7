import { beforeAll, describe, expect, it } from "vitest";
import { RULE_IDS } from "../server/src/rules/finding";
import type { RuleId } from "../server/src/rules/finding";
import { rulePage, ruleSummary } from "../server/src/rules/pages";
import { runZigTests } from "./oracle/cases-build";
import type { Verdict } from "./oracle/cases-build";
import { lint } from "./support/lint";

const HEADINGS = ["What it finds", "Why it matters", "Wrong", "Right", "Limits", "Fix safety"];
/** Its wrong example is code for an older Zig, and so is built apart. */
const DOES_NOT_COMPILE = "managed-migration";
/** Its wrong example is only wasteful. */
const STILL_PASSES = "needless-owned-slice";

function example(id: RuleId, heading: "Wrong" | "Right") {
  const code = new RegExp(`^## ${heading}\n\n\`\`\`zig\n(.*?)\`\`\``, "ms").exec(rulePage(id))?.[1];
  if (code === undefined) throw new Error(`The page of ${id} has no Zig code under "${heading}".`);
  return code;
}

let verdicts: Map<string, Verdict>;

beforeAll(() => {
  const right = RULE_IDS.map((id) => [`${id}.right.zig`, example(id, "Right")]);
  const wrong = RULE_IDS.filter((id) => id !== DOES_NOT_COMPILE).map((id) => [`${id}.wrong.zig`, example(id, "Wrong")]);
  verdicts = runZigTests(Object.fromEntries([...right, ...wrong]));
});

describe.each(RULE_IDS)("the page of %s", (id) => {
  it("has its id, a summary of one sentence and the set headings", () => {
    const headings = rulePage(id).match(/^#.*/gm);
    expect(headings).toEqual([`# ${id}`, ...HEADINGS.map((heading) => `## ${heading}`)]);
    expect(ruleSummary(id)).toMatch(/^[^#.]+\.$/);
  });

  it("shows wrong code that gets this finding alone", () => {
    expect(lint(example(id, "Wrong")).map(({ rule }) => rule)).toEqual([id]);
  });

  it("shows right code that gets no finding and passes with Zig", () => {
    expect(lint(example(id, "Right"))).toEqual([]);
    const { passed, output } = verdicts.get(`${id}.right.zig`)!;
    expect(passed, output).toBe(true);
  });
});

describe.each(RULE_IDS.filter((id) => id !== DOES_NOT_COMPILE))("the wrong code of %s", (id) => {
  it("marks the line that is reported", () => {
    const code = example(id, "Wrong");
    const marked = code.split("\n").flatMap((line, index) => (line.endsWith("// reported") ? [index + 1] : []));
    expect(lint(code).map(({ line }) => line)).toEqual(marked);
  });

  it(`${id === STILL_PASSES ? "passes" : "fails"} with Zig`, () => {
    expect(verdicts.get(`${id}.wrong.zig`)!.passed).toBe(id === STILL_PASSES);
  });
});

it(`the wrong code of ${DOES_NOT_COMPILE} does not compile`, () => {
  expect(() => runZigTests({ "wrong.zig": example(DOES_NOT_COMPILE, "Wrong") })).toThrow("no member named 'init'");
});
