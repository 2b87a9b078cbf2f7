import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import manifest from "../../package.json";
import { Commands } from "../../server/src/lsp/protocol";
import { RULE_LEVELS, settingsSchema } from "../../server/src/project/settings-schema";
import { RULE_IDS } from "../../server/src/rules/finding";

const { commands, configuration } = manifest.contributes;

test("the editor has each setting of the settings file, and the one for inlay hints", () => {
  const keys = [...Object.keys(settingsSchema.entries).filter((key) => key !== "$schema"), "inlayHints"];
  expect(Object.keys(configuration.properties)).toEqual(keys.map((key) => `zigAllocLint.${key}`));
});

test("the rules setting names every rule and level", () => {
  const { propertyNames, additionalProperties } = configuration.properties["zigAllocLint.rules"];
  expect(propertyNames.enum).toEqual(RULE_IDS);
  expect(additionalProperties.enum).toEqual(RULE_LEVELS);
});

test("each of the server's commands is in the palette", () => {
  expect(commands.map(({ command }) => command)).toEqual(expect.arrayContaining(Object.values(Commands)));
});

test("the lock file names no registry, so it installs from any", () => {
  expect(readFileSync("package-lock.json", "utf8")).not.toContain('"resolved"');
});
