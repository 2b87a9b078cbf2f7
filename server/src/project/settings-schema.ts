// The shape of `zig-alloc-lint.json`. The published JSON schema is generated from it.

import * as v from "valibot";
import { RULE_IDS, type RuleId, SEVERITIES } from "./rule-ids";
import { VERSION_PATTERN } from "./version-number";

export const RULE_LEVELS = [...SEVERITIES, "off"] as const;

export type RuleLevel = (typeof RULE_LEVELS)[number];

const level = v.optional(v.picklist(RULE_LEVELS));
const levels = Object.fromEntries(RULE_IDS.map((id) => [id, level])) as Record<RuleId, typeof level>;

const LIST_MESSAGE = "must be a list of strings";
const VERSION_MESSAGE = 'must be a Zig version in quotes, such as "0.16"';
const list = v.array(v.string(LIST_MESSAGE), LIST_MESSAGE);

export const settingsSchema = v.strictObject({
  $schema: v.optional(v.string("must be a string")),
  zigVersion: setting(
    v.pipe(v.string(VERSION_MESSAGE), v.regex(VERSION_PATTERN, VERSION_MESSAGE)),
    'The Zig version that the project builds with, such as "0.16". Detected when absent.',
  ),
  rules: setting(
    v.strictObject(levels, "must be an object of rule ids and severities"),
    'A severity, or "off", for each rule whose default does not suit.',
  ),
  exclude: setting(list, "Files and folders not to report on, as .gitignore patterns relative to this file."),
  arenas: setting(list, "Allocators whose memory is released as a whole: `Type.field`, `Type.function` or `function`."),
  takesOwnership: setting(list, "Functions that keep or free what they are handed: `Type.function` or `function`."),
  returnsOwned: setting(list, "Functions whose result the caller must release: `Type.function` or `function`."),
});

export type WrittenSettings = v.InferOutput<typeof settingsSchema>;

function setting<Value>(
  schema: v.GenericSchema<Value>,
  description: string,
): v.OptionalSchema<v.GenericSchema<Value>, undefined> {
  return v.optional(v.pipe(schema, v.description(description)));
}
