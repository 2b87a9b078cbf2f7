import { toJsonSchema } from "@valibot/to-json-schema";
import { format } from "prettier";
import { describe, expect, test } from "vitest";
import { settingsSchema } from "../../server/src/project/settings-schema";
import { projectFor } from "../support/project";

const problemsOf = (text: string) =>
  projectFor({ "zig-alloc-lint.json": text })
    .settings("/a.zig")
    .problems.map(({ line, message }) => `${line}: ${message}`);

describe("which settings hold", () => {
  const files = {
    "zig-alloc-lint.json": '{ "zigVersion": "0.14", "rules": { "missing-free": "off" }, "arenas": ["App.scratch"] }',
    "lib/zig-alloc-lint.json": '// Comments are fine.\n{ "zigVersion": "0.15", }',
  };

  test("the nearest file, alone", () => {
    const project = projectFor(files);
    expect(project.settings("/src/deep/a.zig")).toMatchObject({ zigVersion: "0.14", arenas: ["App.scratch"] });
    expect(project.settings("/lib/a.zig")).toMatchObject({ zigVersion: "0.15", arenas: [], problems: [] });
  });

  test("a named file, in place of the nearest", () => {
    const project = projectFor(files, { configFile: "/lib/zig-alloc-lint.json" });
    expect(project.settings("/a.zig").zigVersion).toBe("0.15");
  });

  test("the editor's, beneath the file's, rule by rule", () => {
    const rules = { "missing-free": "error", "double-free": "hint" };
    const editorSettings = { zigVersion: "0.16", rules, returnsOwned: ["make"], inlayHints: true, exclude: null };
    expect(projectFor(files, { editorSettings }).settings("/a.zig")).toMatchObject({
      zigVersion: "0.14",
      rules: { "missing-free": "off", "double-free": "hint" },
      returnsOwned: ["make"],
      problems: [],
    });
  });

  test("`exclude` starts at its file, and the editor's at the workspace", () => {
    const project = projectFor(
      { "p/zig-alloc-lint.json": '{ "exclude": ["./gen", "*.pb.zig"] }' },
      { editorSettings: { exclude: ["/vendor"] }, workspaceFolders: ["/q"] },
    );
    const paths = ["/p/gen/a.zig", "/p/src/gen/a.zig", "/p/src/a.pb.zig", "/q/vendor/a.zig", "/q/gen/a.zig"];
    expect(paths.filter((path) => project.isExcluded(path))).toEqual([paths[0], paths[2], paths[3]]);
  });
});

describe("wrong settings", () => {
  test.each([
    ['{\n"zigversion": "0.16" }', "2: unknown setting `zigversion`; did you mean `zigVersion`?"],
    ['{ "rules": { "stale-ptr": "off" } }', "1: unknown rule `stale-ptr`; did you mean `stale-pointer`?"],
    ['{ "rules": { "double-free": "warn" } }', "1: unknown severity `warn`; did you mean `warning`?"],
    ['{ "rules": { "double-free": 0 } }', '1: `double-free` must be one of "error", "warning", "info", "hint", "off"'],
    ['{ "rules": ["double-free"] }', "1: `rules` must be an object of rule ids and severities"],
    ['{ "zigVersion": 0.16 }', '1: `zigVersion` must be a Zig version in quotes, such as "0.16"'],
    ['{ "exclude": "vendor" }', "1: `exclude` must be a list of strings"],
    ['{ "exclude": [\n', "2: not valid JSON (CloseBracketExpected)"],
    ["[]", "1: the settings must be a JSON object"],
  ])("%j", (text, problem) => {
    expect(problemsOf(text)).toEqual([problem]);
  });

  test("cost only themselves", () => {
    const text = '{ "arena": [], "rules": { "leak": "off", "double-free": "off" } }';
    const settings = projectFor({ "zig-alloc-lint.json": text }).settings("/a.zig");
    expect(settings.rules).toEqual({ "double-free": "off" });
    expect(settings.problems).toHaveLength(2);
  });
});

// After a change to the settings, `npx vitest run test/project/settings.test.ts --update` writes the new schema.
test("the published JSON schema is the one that the reader enforces", async () => {
  const schema = { title: "zig-alloc-lint settings", allowComments: true, ...toJsonSchema(settingsSchema) };
  const text = await format(JSON.stringify(schema), { parser: "json", printWidth: 120 });
  await expect(text).toMatchFileSnapshot("../../schemas/zig-alloc-lint.schema.json");
});
