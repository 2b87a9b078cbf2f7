import { describe, expect, it } from "vitest";
import { functionsOf, parse, randomFrom, stdSource } from "./support";

const SOURCE = `const std = @import("std");

fn top(a: u8) void {
    first();
    TOP
    last();
}

pub const Thing = struct {
    field: u8,

    pub fn method(self: Thing) !void {
        first();
        METHOD
        last();
    }

    MEMBER
    fn sibling() void {}
};

fn Generic(comptime T: type) type {
    return struct {
        fn nested(a: T) void {
            NESTED
            last();
        }

        fn neighbour() void {}
    };
}

GLOBAL
test "last" {
    last();
}
`;
const FUNCTIONS = ["top", "method", "sibling", "Generic", "nested", "neighbour", "last"];

function withLine(place: string, line: string) {
  return SOURCE.replace(place, line).replace(/\b[A-Z]{3,}\b/g, "");
}

const HALF_TYPED = [
  "if (a) {",
  "}",
  "} else {",
  "} }",
  "}\n        if (a) {",
  "call(a,",
  "call(.{ .a = ",
  "a[1",
  ");",
  'print("unclosed {',
  "'",
  "const a = b",
  "const",
  "const a;",
  "var list: std.ArrayList(",
  "defer a.deinit()",
  "a.\nreturn;",
  "a =\nb = 1;",
  "a == b == c;",
  "while (a) |b",
  "switch (a) { .b =>",
  "fn",
  "pub fn other(",
  "#é",
];

describe.each([
  ["TOP", "top"],
  ["METHOD", "method"],
  ["NESTED", "nested"],
])("a half-typed line at %s", (place, name) => {
  const expected = FUNCTIONS.map((other) => (other === name ? `${name} has a syntax error` : other));

  it.each(HALF_TYPED)("costs only that function: %j", (line) => {
    const file = parse(withLine(place, line));
    expect(functionsOf(file)).toEqual(expected);
    expect(file.problems).toEqual([]);
    const broken = file.functions.find((fn) => fn.name === name)!;
    expect([broken.body, broken.parameters.length]).toEqual([undefined, 1]);
  });

  it.each(["}", "if (a) {", "const a = .{"])("does so without indentation too: %j", (line) => {
    expect(functionsOf(parse(withLine(place, `\n${line}`)))).toEqual(expected);
  });
});

describe.each(["MEMBER", "GLOBAL"])("a half-typed declaration at %s", (place) => {
  it.each(["const a = ", "const a = call(", "const a = .{", 'const a = "b', "name", "name:", "pub const", "}", "fn"])(
    "costs no function: %j",
    (line) => {
      const text = withLine(place, line);
      const file = parse(text);
      expect(functionsOf(file)).toEqual(FUNCTIONS);
      expect(file.problems).toHaveLength(1);
    },
  );

  it.each(["fn half(a: ", "fn half(a: u8) void {", "fn half(a: u8) {}", "pub fn half() void"])(
    "costs only itself: %j",
    (line) => {
      const names = functionsOf(parse(withLine(place, line)));
      expect(names.filter((name) => !FUNCTIONS.includes(name))).toEqual(["half has a syntax error"]);
      expect(names).toHaveLength(FUNCTIONS.length + 1);
    },
  );
});

it("keeps the name of a broken declaration, with an unknown value", () => {
  const { root, problems } = parse("pub const a = 1 +;\nb: [,\nconst c = 1;");
  expect(root.members).toMatchObject([
    { name: "a", isPublic: true, value: { form: "broken" } },
    { name: "b", type: { form: "broken" } },
    { name: "c", value: { text: "1" } },
  ]);
  expect(problems[0]).toEqual({ offset: 0, reason: "has a syntax error" });
});

it("keeps the functions of a container that is never closed", () => {
  const file = parse("const A = struct {\n    fn inner() void {}\n\nfn outer() void {}\n");
  expect(functionsOf(file)).toEqual(["inner", "outer"]);
  expect(file.functions.map((fn) => fn.parent === file.root)).toEqual([false, true]);
  expect(file.problems).toHaveLength(1);
});

it.each(["mem.zig", "os/linux.zig"])("reads %s the same by its indentation as by its braces", (path) => {
  const text = stdSource(path);
  const spans = (source: string) => parse(source).functions.map(({ start, end, problem }) => [start, end, problem]);
  expect(spans(`${text}\n)}`)).toEqual(spans(text));
});

it("keeps what lies between a missing brace and a spare one", () => {
  const text = SOURCE.replace("TOP", "if (a) {")
    .replace("NESTED", "}")
    .replace(/\b[A-Z]{3,}\b/g, "");
  const sound = functionsOf(parse(text)).filter((name) => FUNCTIONS.includes(name));
  expect(sound).toEqual(["method", "sibling", "Generic", "neighbour", "last"]);
});

it.each(["array_list.zig", "Io/Reader.zig", "json/static.zig"])("loses one function of %s to a lost brace", (path) => {
  const text = stdSource(path);
  const { functions } = parse(text);
  const leaves = functions.filter((fn, index) => fn.body && (functions[index + 1]?.start ?? Infinity) > fn.end);
  const random = randomFrom(1);
  for (let round = 0; round < 12; round++) {
    const victim = leaves[random(leaves.length)]!;
    const statements = victim.body!.statements;
    const at = round % 2 === 0 ? victim.end - 1 : (statements[random(statements.length)]?.start ?? victim.end - 1);
    const damaged = text.slice(0, at) + (round % 2 === 0 ? " " : "}") + text.slice(at + 1);
    expect(functionsOf(parse(damaged))).toEqual(
      functions.map((fn) => (fn === victim ? `${fn.name} has a syntax error` : fn.name)),
    );
  }
});
