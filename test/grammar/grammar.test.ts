import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import oniguruma from "vscode-oniguruma";
import textmate, { type IGrammar } from "vscode-textmate";
import { describe, expect, test } from "vitest";
import manifest from "../../package.json";

const OUR_SCOPE = manifest.contributes.grammars.find((grammar) => grammar.language === "zig")!.scopeName;
const STAND_IN = { scopeName: "source.zig", path: "test/editor/stand-in/zig.tmLanguage.json", injectTo: undefined };

await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")));

/** Loads a scope from contributed grammars as VS Code does, which applies injections by prefix. */
async function load(scope: string, contributed: { scopeName: string; path: string; injectTo?: string[] }[]) {
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async (name) => {
      const grammar = contributed.find(({ scopeName }) => scopeName === name);
      return grammar && JSON.parse(readFileSync(grammar.path, "utf8"));
    },
    getInjections: (name) =>
      contributed
        .filter(({ injectTo }) => injectTo?.some((target) => `${name}.`.startsWith(`${target}.`)))
        .map(({ scopeName }) => scopeName),
  });
  return (await registry.loadGrammar(scope))!;
}

function tokenize(grammar: IGrammar, text: string) {
  let state = textmate.INITIAL;
  return text.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.map((token) => ({
      text: line.slice(token.startIndex, token.endIndex),
      scopes: token.scopes.slice(1),
    }));
  });
}

const scopeOf = (grammar: IGrammar, source: string, text: string) =>
  tokenize(grammar, source)
    .find((token) => token.text === text)
    ?.scopes.at(-1);

const alone = await load(OUR_SCOPE, manifest.contributes.grammars);
const oursBound = await load(OUR_SCOPE, [...manifest.contributes.grammars, STAND_IN]);
const theirsBound = await load("source.zig", [...manifest.contributes.grammars, STAND_IN]);
const theirsAlone = await load("source.zig", [STAND_IN]);

describe("with no other Zig grammar", () => {
  test.each([
    ["pub fn main() void {}", "pub", "storage.modifier"],
    ["pub fn main() void {}", "main", "entity.name.function"],
    ["pub fn main() void {}", "void", "support.type.primitive"],
    ["errdefer list.deinit(gpa);", "errdefer", "keyword.control"],
    ["errdefer list.deinit(gpa);", "deinit", "entity.name.function"],
    ["var deferred: u21 = 0;", "deferred", "variable.other"],
    ["var list: std.ArrayList(u8) = .empty;", "ArrayList", "entity.name.type"],
    ['const std = @import("std");', "@import", "support.function.builtin"],
    ['const @"a // b" = 1;', '@"a // b"', "variable.other.quoted"],
    ['"a\\u{1F600} // b"', "\\u{1F600}", "constant.character.escape"],
    ['"a\\q"', "\\q", "invalid.illegal.escape"],
    ["'\"' + x", "x", "variable.other"],
    ['"never closed\nconst', "const", "storage.type"],
    ['\\\\ raw " // text', '\\\\ raw " // text', "string.quoted.multiline"],
    ["/// Doc.", "/// Doc.", "comment.line.documentation"],
    ["//// Rule.", "//// Rule.", "comment.line.double-slash"],
    ["x = 0x1.8p-3;", "0x1.8p-3", "constant.numeric"],
    ["items[1_000..2]", "1_000", "constant.numeric"],
    ["items[1_000..2]", "..", "keyword.operator"],
  ])("in %j, %j is %s", (source, text, scope) => {
    expect(scopeOf(alone, source, text)).toBe(`${scope}.zig`);
  });
});

describe("beside a grammar for source.zig", () => {
  const source = 'const std = @import("std");\npub fn main() void {\n    // Note.\n    var n: u8 = 42;\n}\nvar m = 1;';

  test("we never register that scope", () => {
    expect(manifest.contributes.grammars.map(({ scopeName }) => scopeName)).not.toContain("source.zig");
  });

  test.each([source, `\n${source}`])("its tokens stay the same, whichever grammar the language is bound to", (text) => {
    expect(tokenize(oursBound, text)).toEqual(tokenize(theirsAlone, text));
    expect(tokenize(theirsBound, text)).toEqual(tokenize(theirsAlone, text));
  });
});

describe.each([
  ["ours alone", alone],
  ["ours over theirs", oursBound],
  ["theirs", theirsBound],
])("suppression comments under %s", (_name, grammar) => {
  const marked = (source: string) =>
    tokenize(grammar, source)
      .filter(({ scopes }) => scopes.at(-1)?.endsWith(".zig-alloc-lint"))
      .map(({ text }) => text);

  test("the directive and the rules stand out, and the reason does not", () => {
    expect(marked("f(); // zig-alloc-lint: ignore missing-free, double-free -- kept until exit")).toEqual([
      "zig-alloc-lint: ignore",
      "missing-free",
      "double-free",
    ]);
    expect(marked("// zig-alloc-lint: ignore-file stale-pointer")).toEqual([
      "zig-alloc-lint: ignore-file",
      "stale-pointer",
    ]);
  });

  test("look-alikes are left alone", () => {
    expect(marked('"// zig-alloc-lint: ignore missing-free"')).toEqual([]);
    expect(marked("// Write // zig-alloc-lint: ignore missing-free")).toEqual([]);
    expect(marked("// zig-alloc-lint: ignored")).toEqual([]);
  });
});
