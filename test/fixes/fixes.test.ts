import { describe, expect, test } from "vitest";
import { applyEdits } from "../../server/src/edits/edit";
import { Engine } from "../../server/src/engine/engine";
import { lint, MAIN } from "../support/lint";
import { projectFor } from "../support/project";
import { fixAll, fixesOf, HEADER, open, sourcesIn } from "./support";

const inFunction = (body: string, parameters = "") =>
  `${HEADER}fn run(gpa: Allocator${parameters}) !usize {\n${body.slice(1)}}\n`;

const LEAK = inFunction(`
    var list: std.ArrayList(u8) = .empty; // The bytes so far.
    // One is enough.
    try list.append(gpa, 1);
    return list.items.len;
`);

const ELEMENTS = inFunction(`
    var names: std.ArrayList([]u8) = try .initCapacity(gpa, 1);
    defer names.deinit(gpa);
    names.appendAssumeCapacity(try gpa.dupe(u8, "ada"));
    return names.items.len;
`);

describe("where no fix is sure", () => {
  const { project, engine, findings } = open(sourcesIn("fixes/declined", ".zig")[0]!.text);

  test("every function has its finding", () => {
    const declared = project.file(MAIN)!.functions;
    const reported = new Set(findings().map(({ scope }) => scope.split(".").at(-1)));
    expect(declared.map(({ name }) => name).filter((name) => !reported.has(name))).toEqual(["last", "rename", "fill"]);
  });

  test.each(findings())("none is offered in $scope", (finding) => expect(engine.fixes(finding)).toEqual([]));

  test("memory that code out of sight may have freed gets no `defer`", () => {
    const source = inFunction(
      `
    const name = try gpa.dupe(u8, "ada");
    if (isSkipped) return 0;
    sink.take(name);
    return 1;
`,
      ", sink: anytype, isSkipped: bool",
    );
    const [fix, ...others] = fixesOf(source);
    expect(others).toEqual([]);
    expect(fix?.text).toContain("if (isSkipped) {\n        gpa.free(name);\n        return 0;\n    }");
    expect(fix?.text).not.toContain("defer");
    expect(fix?.safe).toBe(false);
  });

  test("a finding of an older text gets none", () => {
    const { project, engine, findings } = open(LEAK);
    const [finding] = findings();
    project.setText(MAIN, `\n\n${LEAK}`);
    expect(engine.fixes(finding!)).toEqual([]);
  });
});

describe("safety", () => {
  test("a plain `defer` is safe and preferred", () => {
    expect(fixesOf(LEAK)).toMatchObject([{ title: "Add `defer list.deinit(gpa)`", safe: true, preferred: true }]);
  });

  test("it is not where a view goes to code out of sight", () => {
    const source = LEAK.replace("Allocator)", "Allocator, sink: anytype)").replace(
      "return",
      "sink.see(list.items);\n    return",
    );
    expect(fixesOf(source)).toMatchObject([{ title: "Add `defer list.deinit(gpa)`", safe: false }]);
  });

  test("handing memory to the callers is not", () => {
    const source = fixAll(LEAK).text.replace("!usize", "![]u8").replace("items.len", "items");
    expect(fixesOf(source)).toMatchObject([{ title: "Hand the buffer over with `toOwnedSlice`", safe: false }]);
  });

  test("of two ways to keep a pointer good, one is preferred", () => {
    const source = fixAll(LEAK).text.replace(
      "return list.items.len",
      "const first = &list.items[0];\n    try list.append(gpa, 2);\n    return first.*",
    );
    expect(fixesOf(source).map(({ title, preferred }) => [title, preferred])).toEqual([
      ["Take `first` after `append`", true],
      ["Keep an index instead of the pointer", false],
    ]);
  });
});

describe("a file's format", () => {
  const cases = sourcesIn("fixes/cases", ".zig").map(({ name, text }) => ({ name, text, fixed: fixAll(text).text }));
  const withCrlf = (text: string) => text.replaceAll("\n", "\r\n");
  const withTabs = (text: string) => text.replaceAll(/^(?: {4})+/gm, (lead) => "\t".repeat(lead.length / 4));

  test.each(cases)("CRLF in $name", ({ text, fixed }) => expect(fixAll(withCrlf(text)).text).toBe(withCrlf(fixed)));

  test.each(cases)("tabs in $name", ({ text, fixed }) => expect(fixAll(withTabs(text)).text).toBe(withTabs(fixed)));

  test("offsets leave out a byte-order mark, and count characters beyond the basic plane", () => {
    const source = `// 𝒵ig\n${LEAK}`;
    expect(fixAll(`\uFEFF${source}`).text).toBe(`// 𝒵ig\n${fixAll(LEAK).text}`);
  });

  test("comments stay with their statements", () => {
    expect(fixAll(LEAK).text).toContain("// The bytes so far.\n    defer list.deinit(gpa);\n    // One is enough.\n");
  });

  test("the comment of a removed release stays", () => {
    const source = fixAll(LEAK).text.replace(
      "    return",
      "    errdefer list.deinit(gpa); // Again.\n    try list.append(gpa, 2);\n    return",
    );
    expect(fixAll(source).text).toContain("\n    // Again.\n    try list.append(gpa, 2);");
  });

  test("a new name shadows nothing", () => {
    const taken = `${ELEMENTS}\nconst name = 1;\nconst item = 2;\n`;
    expect(fixAll(taken).text).toContain("for (names.items) |element| gpa.free(element);");
  });
});

describe("trying a fix", () => {
  test.each(sourcesIn("fixes/cases", ".zig"))("changes no later answer in $name", ({ text }) => {
    const used = open(text);
    const findings = used.findings();
    const backwards = findings.toReversed().map((finding) => used.engine.fixes(finding));
    expect(used.text()).toBe(text);
    expect(used.findings()).toEqual(findings);
    const fresh = open(text);
    expect(findings.map((finding) => fresh.engine.fixes(finding))).toEqual(backwards.toReversed());
  });

  test("in several bodies leaves the rest of the analysis alone", () => {
    const caller = "\nfn first(gpa: Allocator) !u8 {\n    const bytes = try run(gpa);\n    return bytes[0];\n}\n";
    const { project, engine, findings } = open(
      fixAll(LEAK).text.replace("!usize", "![]u8").replace("items.len", "items") + caller,
    );
    const changes = new Set<string>();
    const [finding] = findings();
    project.onChange((_, { kind }) => changes.add(kind));
    expect(engine.fixes(finding!)[0]?.edits.map(({ text }) => text.trim())).toEqual([
      "try list.toOwnedSlice(gpa)",
      "defer gpa.free(bytes);",
    ]);
    expect([...changes]).toEqual(["bodies"]);
  });

  test("reads the callee's file for the allocator and for `deinit`", () => {
    const store = `${HEADER}pub const Store = struct {
    gpa: Allocator,
    pub fn name(store: Store) ![]u8 {
        return store.gpa.dupe(u8, "ada");
    }
};
`;
    const main =
      'const Store = @import("store.zig").Store;\n\nfn run(store: Store) !usize {\n    const name = try store.name();\n    return name.len;\n}\n';
    const engine = new Engine(projectFor({ [MAIN]: main, "store.zig": store }, { zigVersion: "0.16" }));
    const [finding] = engine.check(MAIN).findings;
    expect(engine.fixes(finding!).map(({ title }) => title)).toEqual(["Add `defer store.gpa.free(name)`"]);
  });
});

describe("suppressions", () => {
  const suppressed = (source: string) => {
    const { engine, findings } = open(source);
    return engine.suppressionFixes(findings()[0]!).map((fix) => ({ ...fix, text: applyEdits(source, fix.edits) }));
  };

  test("each silences the finding, and is never applied unasked", () => {
    const fixes = suppressed(LEAK);
    expect(fixes.map(({ preferred, safe, text }) => [preferred, safe, lint(text)])).toEqual([
      [false, false, []],
      [false, false, []],
    ]);
    expect(fixes[0]?.text).toContain("{\n    // zig-alloc-lint: ignore missing-deinit -- TODO: say why\n    var list");
  });

  test("the one for the file goes below the file's own comment", () => {
    const [, fix] = suppressed(`//! Counts.\r\n${LEAK.replaceAll("\n", "\r\n")}`);
    expect(fix?.text).toMatch(
      /^\/\/! Counts.\r\n\/\/ zig-alloc-lint: ignore-file missing-deinit -- TODO: say why\r\nconst std/,
    );
  });
});

describe("needless-owned-slice", () => {
  const source = inFunction(`
    var list: std.ArrayList(u8) = .empty;
    defer list.deinit(gpa);
    try list.append(gpa, 1);
    const bytes = try list.toOwnedSlice(gpa);
    defer gpa.free(bytes);
    return bytes.len;
`);

  test("is a hint at the call", () => {
    expect(lint(source)).toMatchObject([
      { rule: "needless-owned-slice", severity: "hint", text: "list.toOwnedSlice(gpa)" },
    ]);
    expect(fixAll(source).text).toContain("const bytes = list.items;\n    return");
  });

  test.each([
    ["the list is filled again", "return", "try list.append(gpa, 2);\n    return"],
    ["the slice is freed only on failure", "defer gpa.free", "errdefer gpa.free"],
    ["the slice has a sentinel", "toOwnedSlice(gpa)", "toOwnedSliceSentinel(gpa, 0)"],
    [
      "the cleanup reads the list",
      "defer list.deinit(gpa);",
      "defer list.deinit(gpa);\n    defer std.debug.assert(list.items.len == 0);",
    ],
  ])("is not reported where %s", (_, before, after) => {
    expect(lint(source.replace(before, after)).map(({ rule }) => rule)).not.toContain("needless-owned-slice");
  });
});
