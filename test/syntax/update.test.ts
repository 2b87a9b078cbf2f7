import { describe, expect, it } from "vitest";
import type { Node } from "../../server/src/syntax/ast";
import type { SyntaxFile } from "../../server/src/syntax/syntax-file";
import { textOf, walk } from "../../server/src/syntax/walk";
import { edited, parse, randomFrom, snapshot, stdSource } from "./support";

const SOURCE = `// First.
fn Generic(comptime T: type) type {
    before();
    return struct {
        fn inner(a: T) void {
            one(); // Inside.
        }

        field: T,
    };
}

/// Last.
fn outer() void {
    two();
}

const last = 1;
`;

function nodesOutside(file: SyntaxFile, name: string) {
  const nodes: Node[] = [];
  walk(file.root, (node) => {
    const isEditedBody = node.kind === "block" && node.parent?.kind === "function" && node.parent.name === name;
    if (!isEditedBody) nodes.push(node);
    return !isEditedBody;
  });
  return nodes;
}

describe("an edit in a body", () => {
  it.each([
    ["inner", "one();", "one(); more();"],
    ["inner", "one();", "if (a) {"],
    ["inner", "one();", "}"],
    ["inner", "one();", 'print("'],
    ["inner", "Inside.\n        }", "Inside.\n"],
    ["Generic", "before();", ""],
    ["Generic", "field: T", "other: T"],
    ["outer", "two();", "two(.{"],
    ["outer", "    two", "}\n    two"],
    ["outer", "two();", "} else {"],
    ["outer", "two();\n}", "two();\n"],
  ])("renews only %s when %j becomes %j and back", (name, before, after) => {
    const file = parse(SOURCE);
    const fn = file.functions.find((candidate) => candidate.name === name);
    const nodes = nodesOutside(file, name);
    snapshot(file);
    for (const text of [SOURCE.replace(before, after), SOURCE]) {
      const change = file.update(text);
      expect(change.kind === "bodies" && change.functions.length === 1 && change.functions[0]).toBe(fn);
      expect(nodesOutside(file, name).filter((node, index) => node !== nodes[index])).toEqual([]);
      expect(snapshot(file)).toBe(snapshot(parse(text)));
    }
  });
});

describe("an edit between members", () => {
  it.each([
    ["// First.", "// First, and longer.", "Generic"],
    ["/// Last.\n", "", "outer"],
    ["/// Last.", "/// Last.\n/// And more.", "outer"],
    ["\n        field", "\n        // Why.\n\n        field", undefined],
    ["T,\n", "T,\n        // No more.\n", undefined],
    ["last = 1;\n", "last = 1;\n// End.", undefined],
  ])("keeps every node when %j becomes %j and back", (before, after, documented) => {
    const file = parse(SOURCE);
    const nodes = nodesOutside(file, "");
    for (const text of [SOURCE.replace(before, after), SOURCE]) {
      const change = file.update(text);
      expect(change.kind === "comments" && change.documented?.name).toBe(documented);
      expect(nodesOutside(file, "").filter((node, index) => node !== nodes[index])).toEqual([]);
      expect(snapshot(file)).toBe(snapshot(parse(text)));
    }
  });
});

describe("any other edit", () => {
  it("changes nothing if the text is the same", () => {
    expect(parse(SOURCE).update(`\uFEFF${SOURCE}`)).toEqual({ kind: "none" });
  });

  it.each([
    ["a signature", SOURCE.replace("outer()", "outer(a: u8)")],
    ["a constant", SOURCE.replace("last = 1", "last = 2")],
    ["a new function", SOURCE.replace("two();", "}\nfn added() void {")],
    ["a declaration made a comment", SOURCE.replace("const last", "// const last")],
    ["two bodies", SOURCE.replace("one", "uno").replace("two", "dos")],
  ])("changes the declarations: %s", (_, text) => {
    const file = parse(SOURCE);
    expect(file.update(text)).toEqual({ kind: "declarations" });
    expect(snapshot(file)).toBe(snapshot(parse(text)));
  });

  it("leaves a replaced tree readable", () => {
    const file = parse(SOURCE);
    const outer = file.functions.at(-1)!;
    file.update("const a = 1;");
    expect(outer.body!.statements[0]).toMatchObject({ callee: { name: "two" } });
  });
});

it("follows edits with bodies that were never read", () => {
  const file = parse(SOURCE);
  file.update(SOURCE.replace("one();", "one(); more();"));
  expect(textOf(file.functions.at(-1)!.body!)).toBe("{\n    two();\n}");
});

it.each([
  ["a small file", SOURCE, 1500],
  ["std's BitStack", stdSource("BitStack.zig"), 300],
  ["std's priority queue", stdSource("priority_queue.zig").slice(0, 9000), 200],
])("gives the tree of a cold parse after random edits of %s", (_, original, rounds) => {
  const random = randomFrom(rounds);
  const file = parse(original);
  let bodyEdits = 0;
  for (let round = 0; round < rounds; round++) {
    const text = random(3) === 0 ? original : edited(file.text, random);
    if (file.update(text).kind === "bodies") bodyEdits++;
    // Unchecked rounds leave parts of the tree unread for the next edit.
    if (random(4) > 0) expect(snapshot(file), text).toBe(snapshot(parse(text)));
  }
  expect(bodyEdits).toBeGreaterThan(rounds / 10);
});
