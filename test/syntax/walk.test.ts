import { describe, expect, it } from "vitest";
import { LineIndex, linesOf } from "../../server/src/syntax/lines";
import { docCommentOf, enclosingFunction, fileOf, nodeAt, textOf, walk } from "../../server/src/syntax/walk";
import { parse } from "./support";

const SOURCE = `/// Not this one.
const a = 1;
/// First line.
// An aside.
///   Second line.
pub fn f(x: u8) void {
    g(x.y);
}
`;

describe("walking", () => {
  const file = parse(SOURCE);

  it("goes in pre-order, and skips the children where told", () => {
    const kinds: string[] = [];
    walk(file.functions[0]!, ({ kind }) => {
      kinds.push(kind);
      return kind !== "parameter" && kind !== "call";
    });
    expect(kinds).toEqual(["function", "name", "parameter", "identifier", "block", "call"]);
  });

  it("finds the innermost node, and its function and file", () => {
    const node = nodeAt(file, SOURCE.indexOf("y)"));
    expect(textOf(node)).toBe("x.y");
    expect(enclosingFunction(node)).toBe(file.functions[0]);
    expect(enclosingFunction(file.functions[0]!)).toBeUndefined();
    expect(fileOf(node)).toBe(file);
    expect(nodeAt(file, SOURCE.length)).toBe(file.root);
  });

  it("reads a doc comment", () => {
    expect(file.root.members.map(docCommentOf)).toEqual(["Not this one.", "First line.\n  Second line."]);
    expect(docCommentOf(file.functions[0]!.parameters[0]!)).toBe("");
  });
});

describe("lines", () => {
  const lines = new LineIndex("a😀b\r\n\ncd");

  it("count columns in UTF-16 code units", () => {
    expect([3, 6, 9].map((offset) => lines.position(offset))).toEqual([
      { line: 0, column: 3 },
      { line: 1, column: 0 },
      { line: 2, column: 2 },
    ]);
    expect(lines.offset(2, 1)).toBe(8);
    expect([0, 1, 2, 3].map((line) => lines.lineText(line))).toEqual(["a😀b", "", "cd", ""]);
  });

  it("clamp what lies outside", () => {
    expect([lines.offset(0, 99), lines.offset(99, 0)]).toEqual([4, 9]);
    expect(lines.position(99)).toEqual({ line: 2, column: 2 });
  });

  it("are cached until an update", () => {
    const file = parse(SOURCE);
    expect(linesOf(file)).toBe(linesOf(file));
    file.update("const b = 2;");
    expect(linesOf(file).lineText(0)).toBe("const b = 2;");
  });
});
