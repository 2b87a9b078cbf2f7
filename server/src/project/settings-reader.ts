// Checks written settings one key at a time, so that each mistake is named and the rest still count.

import { findNodeAtLocation, getNodeValue, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import * as v from "valibot";
import { isRuleId, RULE_IDS } from "./rule-ids";
import { RULE_LEVELS, settingsSchema, type WrittenSettings } from "./settings-schema";
import { unknownName } from "./unknown-name";

export interface SettingsProblem {
  /** The settings file; undefined for the editor's settings. */
  readonly path: string | undefined;
  /** Starts at 1. */
  readonly line: number;
  readonly message: string;
}

export interface CheckedSettings {
  readonly values: WrittenSettings;
  readonly problems: readonly SettingsProblem[];
}

type Complain = (keys: string[], message: string) => void;

const SCHEMAS = new Map<string, v.GenericSchema>(Object.entries(settingsSchema.entries));

export function readSettingsFile(path: string, text: string): CheckedSettings {
  const problems: SettingsProblem[] = [];
  const complainAt = (offset: number, message: string): void => {
    problems.push({ path, line: text.slice(0, offset).split("\n").length, message });
  };
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors[0]) complainAt(errors[0].offset, `not valid JSON (${printParseErrorCode(errors[0].error)})`);
  else if (tree && tree.type !== "object") complainAt(tree.offset, "the settings must be a JSON object");
  if (!tree || problems.length > 0) return { values: {}, problems };

  const values = keepValid(Object.entries(getNodeValue(tree) as object), (keys, message) => {
    complainAt(findNodeAtLocation(tree, keys)?.offset ?? 0, message);
  });
  return { values, problems };
}

/** An editor sends its own settings along, and "" or null for one that is not set. */
export function readEditorSettings(section: Readonly<Record<string, unknown>>): CheckedSettings {
  const problems: SettingsProblem[] = [];
  const given = Object.entries(section).filter(([key, value]) => SCHEMAS.has(key) && (value ?? "") !== "");
  const values = keepValid(given, (_, message) => problems.push({ path: undefined, line: 1, message }));
  return { values, problems };
}

function keepValid(entries: [string, unknown][], complain: Complain): WrittenSettings {
  const valid: Record<string, unknown> = {};
  for (const [key, written] of entries) {
    const schema = SCHEMAS.get(key);
    if (!schema) {
      complain([key], unknownName("setting", key, [...SCHEMAS.keys()]));
      continue;
    }
    const value = key === "rules" && isObject(written) ? keepValidRules(written, complain) : written;
    const issue = v.safeParse(schema, value).issues?.[0];
    if (issue) complain([key], `\`${key}\` ${issue.message}`);
    else valid[key] = value;
  }
  return v.parse(settingsSchema, valid);
}

function keepValidRules(rules: object, complain: Complain): Record<string, unknown> {
  const valid: Record<string, unknown> = {};
  for (const [id, level] of Object.entries(rules) as [string, unknown][]) {
    if (!isRuleId(id)) complain(["rules", id], unknownName("rule", id, RULE_IDS));
    else if (RULE_LEVELS.some((known) => known === level)) valid[id] = level;
    else if (typeof level === "string") complain(["rules", id], unknownName("severity", level, RULE_LEVELS));
    else complain(["rules", id], `\`${id}\` must be one of ${RULE_LEVELS.map((known) => `"${known}"`).join(", ")}`);
  }
  return valid;
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
