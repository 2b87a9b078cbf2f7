import { expect, test } from "vitest";
import { applySuppressions, suppressionsOf } from "../../server/src/project/suppressions";
import { parser } from "../support/project";

/** Pretends a `missing-free` finding at each call of a name that starts with `leak`. */
function run(text: string, skippedAt?: string) {
  const file = parser.parse("/a.zig", text);
  const leaks = [...text.matchAll(/leak\w*(?=\()/g)].map(({ 0: name, index }) => ({
    rule: "missing-free" as const,
    start: index,
    name,
  }));
  const { findings, unused } = applySuppressions(file, leaks, skippedAt ? [{ offset: text.indexOf(skippedAt) }] : []);
  return {
    left: findings.map(({ name }) => name),
    unused: unused.map(({ start, end }) => text.slice(start, end)),
    mistakes: suppressionsOf(file).mistakes.map(({ message }) => message),
  };
}

test.each(["\n", "\r\n"])("a comment covers its own line or, alone, the next (%j)", (lineEnd) => {
  const text = `fn f() void {
    leakA(); // zig-alloc-lint: ignore missing-free -- kept for ever
    leakB();
    // zig-alloc-lint: ignore double-free, missing-free
    // A reason on its own line.
    leakC();
    leakD(); // see above // zig-alloc-lint: ignore missing-free
    // zig-alloc-lint: ignore missing-free

    leakE();
}`.replaceAll("\n", lineEnd);
  expect(run(text)).toEqual({ left: ["leakB", "leakE"], unused: ["double-free", "missing-free"], mistakes: [] });
});

test("`ignore-file` covers every line", () => {
  expect(run("fn f() void { leak(); }\n// zig-alloc-lint: ignore-file missing-free")).toMatchObject({ left: [] });
});

test("a string, or prose about the syntax, suppresses nothing", () => {
  const text = `fn f() void {
    leakA("// zig-alloc-lint: ignore missing-free");
    leakB(); // write zig-alloc-lint: ignore missing-free here
}`;
  expect(run(text)).toEqual({ left: ["leakA", "leakB"], unused: [], mistakes: [] });
});

test("a misspelling is named with the nearest right word", () => {
  const text = `// zig-alloc-lint: ignore mising-free
// zig-alloc-lint: ignorefile missing-free
// zig-alloc-lint: ignore -- everything
const a = leak();`;
  expect(run(text).left).toEqual(["leak"]);
  expect(run(text).mistakes).toEqual([
    "unknown rule `mising-free`; did you mean `missing-free`?",
    "unknown directive `ignorefile`; did you mean `ignore-file`?",
    expect.stringContaining("names no rule"),
  ]);
});

test("a comment in a skipped function is not called unused", () => {
  const text = `fn first() void {
    a(); // zig-alloc-lint: ignore double-free
}
fn second() void {
    b(); // zig-alloc-lint: ignore invalid-free
}`;
  expect(run(text, "first").unused).toEqual(["invalid-free"]);
});
