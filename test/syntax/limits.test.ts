import { describe, expect, it } from "vitest";
import type { Node } from "../../server/src/syntax/ast";
import { MAX_DEPTH, MAX_FILE_LENGTH, MAX_REGION_TOKENS } from "../../server/src/syntax/limits";
import { childrenOf, edited, functionsOf, parse, randomFrom, snapshot, stdSource } from "./support";

function between(body: string) {
  return parse(`fn before() void {}\nfn f() void {\n    ${body}\n}\nfn after() void {}\n`);
}

function depthOf(node: Node): number {
  return childrenOf(node).reduce((depth, child) => Math.max(depth, 1 + depthOf(child)), 0);
}

const NESTINGS: [string, (count: number) => string][] = [
  ["blocks", (count) => "{".repeat(count) + "}".repeat(count)],
  ["parentheses", (count) => `_ = ${"(".repeat(count)}a${")".repeat(count)};`],
  ["terms", (count) => `_ = a${" + a".repeat(count)};`],
  ["field accesses", (count) => `_ = a${".a".repeat(count)};`],
  ["calls", (count) => `a${"()".repeat(count)};`],
  ["prefixes", (count) => `_ = ${"try ".repeat(count)}a;`],
  ["optionals", (count) => `_ = ${"?".repeat(count)}a;`],
  ["else-ifs", (count) => `${"if (a) {} else ".repeat(count)}{}`],
  ["loops", (count) => `${"while (a) ".repeat(count)}b();`],
  ["initializers", (count) => `_ = ${".{".repeat(count)}${"}".repeat(count)};`],
  ["fallbacks", (count) => `_ = ${"a + a * return ".repeat(count / 3)}a;`],
];

describe.each(NESTINGS)("nested %s", (_, nested) => {
  it("pass up to the limit", () => {
    expect(functionsOf(between(nested(MAX_DEPTH - 10)))).toEqual(["before", "f", "after"]);
  });

  it.each([MAX_DEPTH + 10, 10_000])("cost their function at %i", (count) => {
    expect(functionsOf(between(nested(count)))).toEqual(["before", "f is nested too deeply", "after"]);
  });
});

it("refuses an expression of 100,000 terms", () => {
  expect(functionsOf(between(`_ = a${" + a".repeat(100_000)};`))).toContain("f is nested too deeply");
});

it.each([
  ["containers", "const A = struct {", "};"],
  ["functions", "fn A() type { return struct {", "}; }"],
  ["containers in long chains", `const A = ${"?".repeat(300)}struct {`, "};"],
])("bounds the depth of nested %s", (_, open, close) => {
  const file = parse(open.repeat(2000) + close.repeat(2000));
  expect(depthOf(file.root)).toBeLessThanOrEqual(MAX_DEPTH);
  expect([...functionsOf(file), ...file.problems.map(({ reason }) => reason)].join()).toContain("is nested too deeply");
});

it("refuses a body or a file that is too large", () => {
  expect(functionsOf(between("a;".repeat(MAX_REGION_TOKENS)))).toEqual(["before", "f is too large", "after"]);
  expect(parse(" ".repeat(MAX_FILE_LENGTH + 1)).problems).toEqual([{ offset: 0, reason: "is too large" }]);
});

it("gives up on binary junk", () => {
  const random = randomFrom(1);
  const junk = Buffer.from(Array.from({ length: 500_000 }, () => random(256))).toString();
  expect(parse(junk).problems[0]).toMatchObject({ reason: "has a syntax error" });
});

it.each(["{", "}", "(", '"', "fn a() b {", "fn a() b {\n", "const a = struct {\n", "struct {} ", "asm (", "a;"])(
  "gets through %j 50,000 times over",
  (text) => {
    const file = parse(`${text.repeat(50_000)}}`);
    expect(file.problems.length + file.functions.filter(({ problem }) => problem).length).toBeGreaterThan(0);
  },
);

/** FUZZ_ROUNDS sets a longer run. */
it("gives a well-formed tree for seeded cuts and edits of real Zig", () => {
  const sources = ["array_list.zig", "zig/AstGen.zig", "Thread.zig", "meta.zig", "os/linux/x86_64.zig"].map(stdSource);
  const random = randomFrom(2);
  const rounds = Number(process.env.FUZZ_ROUNDS ?? 600);
  let bodies = 0;
  for (let round = 0; round < rounds; round++) {
    const source = sources[random(sources.length)]!;
    const start = random(source.length);
    let text = source.slice(start, start + random(4000));
    for (let edits = random(5); edits > 0; edits--) text = edited(text, random);
    const file = parse(text);
    expect(() => snapshot(file), text).not.toThrow();
    bodies += file.functions.filter(({ body }) => body).length;
  }
  expect(bodies).toBeGreaterThan(rounds);
});
