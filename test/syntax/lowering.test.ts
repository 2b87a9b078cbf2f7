import { describe, expect, it } from "vitest";
import { functionsOf, grouped, parse, parser, snapshot, stdSource } from "./support";

function statement(text: string) {
  const [fn] = parse(`fn f() void {\n    ${text}\n}`).functions;
  expect(fn!.problem).toBeUndefined();
  return fn!.body!.statements[0]!;
}

describe("precedence", () => {
  it.each([
    "‹!‹‹a.b›()››",
    "‹*‹‹std.ArrayList›(u8)››",
    "‹?‹[]const ‹a.B›››",
    "‹E!‹‹a.B›(u8)››",
    "‹‹try ‹f()›› orelse x›",
    "‹‹try ‹f()›› + 1›",
    "‹‹a catch |e| b› catch c›",
    "‹a[‹i + 1› .. ‹j - 1›]›",
    "‹&‹‹[_]‹a.B››{ c, d }››",
    "‹a orelse ‹return .b››",
    "‹a * ‹if (b) c else ‹d + 1›››",
    "‹a = ‹b + 1››",
  ])("%s", (expected) => {
    expect(grouped(statement(`${expected.replace(/[‹›]/g, "")};`))).toBe(expected);
  });

  it("reads `x += 1` and `_ = f()` as assignments", () => {
    expect(statement("x += 1;")).toMatchObject({ kind: "assign", operator: "+=" });
    expect(statement("_ = f();")).toMatchObject({ kind: "assign", target: { name: "_" } });
  });
});

describe("declarations", () => {
  it("gives a function's signature", () => {
    const [fn] = parse("pub inline fn f(comptime T: type, x: anytype, _: u8) !void {}").functions;
    expect(fn).toMatchObject({
      name: "f",
      isPublic: true,
      returnType: { kind: "error-union-type", errors: undefined },
    });
    expect(fn!.parameters.map(({ name, isComptime, type }) => [name, isComptime, type?.kind])).toEqual([
      ["T", true, "identifier"],
      ["x", false, undefined],
      ["_", false, "identifier"],
    ]);
  });

  it("lists tests, comptime blocks, prototypes and nested functions in source order", () => {
    const file = parse(`
      fn Outer() type { return struct { fn inner() void {} }; }
      extern "c" fn prototype() void;
      test "a title" {}
      test {}
      comptime {}`);
    expect(file.functions.map(({ role, name, id, body }) => [role, name, id.text, body?.kind])).toEqual([
      ["function", "Outer", "Outer", "block"],
      ["function", "inner", "inner", "block"],
      ["function", "prototype", "prototype", undefined],
      ["test", "a title", "a title", "block"],
      ["test", "", "test", "block"],
      ["comptime", "", "comptime", "block"],
    ]);
  });

  it.each([
    ["struct { u8, a.B }", ["0: identifier", "1: field-access"]],
    ["enum(u8) { a, b = 2, _ }", ["a: undefined", "b: undefined", "_: undefined"]],
    ["union(enum) { a, b: u8 }", ["a: undefined", "b: identifier"]],
    ["struct {}", []],
  ])("names the fields of %s", (text, expected) => {
    const container = statement(`${text};`);
    const members = container.kind === "container" ? container.members : undefined;
    expect(members?.map((member) => member.kind === "field" && `${member.name}: ${member.type?.kind}`)).toEqual(
      expected,
    );
  });

  it("tells literals from quoted names", () => {
    expect(statement('f(null, @"null", @"a b".@"if".c, 1.5, "é", \\\\a\n\\\\b\n);')).toMatchObject({
      args: [
        { kind: "literal", type: "null" },
        { kind: "identifier", name: "null" },
        { name: "c", object: { name: "if", object: { name: "a b" } } },
        { type: "float", text: "1.5" },
        { type: "string", text: '"é"' },
        { type: "string", text: "\\\\a\n\\\\b" },
      ],
    });
  });
});

describe("older Zig", () => {
  it("reads usingnamespace, async, await and string clobbers", () => {
    const file = parse(`
      pub usingnamespace @import("a.zig");
      fn f(frame: anyframe->u8) void {
          var pending = async g(1);
          _ = try await pending;
          suspend { resume @frame(); }
          asm volatile ("nop" : : : "memory", "cc");
      }`);
    expect(file.root.members.map(({ kind }) => kind)).toEqual(["usingnamespace", "function"]);
    expect(functionsOf(file)).toEqual(["f"]);
    expect(file.functions[0]!.body!.statements[0]).toMatchObject({ value: { kind: "opaque", form: "async" } });
  });
});

describe("ordinary files", () => {
  it.each([
    ["CRLF", "// a\r\nfn f() void {\r\n    g(x);\r\n}\r\n"],
    ["a byte-order mark", "\uFEFF// a\nfn f() void {\n    g(x);\n}"],
    ["tabs", "// a\nfn f()\tvoid {\n\tg(x);\n}"],
    ["emoji and braces in strings", '// a\nfn f() void {\n    _ = "😀 } // \\""; _ = \'}\'; g(x);\n}'],
    ["a lone surrogate and a NUL in a comment", "fn f() void { // \uD800 \0 }\n    g(x);\n}"],
  ])("keeps spans right with %s", (_, text) => {
    const file = parse(text);
    expect(grouped(file.functions[0]!.body!.statements.at(-1)!)).toBe("‹g(x)›");
    expect(file.comments.map(({ start, end }) => file.text.slice(start, end))).toEqual([
      /\/\/ [a\uD800].*/.exec(text)![0],
    ]);
  });
});

describe("a scan", () => {
  it.each([stdSource("array_list.zig"), "\uFEFFfn broken() void { a b }\nconst = ;\nfn f() void { g(); }"])(
    "gives the same tree after a transfer (%#)",
    (text) => {
      const scan = parser.scan(text);
      const received = structuredClone(scan, { transfer: [scan.buffer] });
      expect(snapshot(parser.parse("/main.zig", text, received))).toBe(snapshot(parse(text)));
    },
  );

  it("is used in place of a parse", () => {
    const file = parser.parse("/main.zig", "test { a + b; }", parser.scan("test { a - b; }"));
    expect(file.functions[0]!.body!.statements[0]).toMatchObject({ operator: "-" });
  });
});
