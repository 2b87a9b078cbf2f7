// The files of test/cases, and what their `// expect:` comments ask of the linter.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export interface Case {
  /** Such as `double-free/defer-beside-errdefer.bad.zig`. */
  readonly name: string;
  readonly text: string;
  readonly isBad: boolean;
}

interface Reported {
  readonly rule: string;
  readonly line: number;
  readonly severity: string;
  readonly message: string;
}

/** Cases of the same form that the model gets wrong today. */
export const KNOWN_WRONG = fileURLToPath(new URL("../flow/known-wrong", import.meta.url));

const CASES = fileURLToPath(new URL("../cases", import.meta.url));
const ADVICE = ["managed-migration", "needless-owned-slice"];
const LEAKS = ["missing-deinit", "missing-free", "missing-errdefer", "leaked-elements", "incomplete-deinit"];

export function readCases(directory = CASES): Case[] {
  return readdirSync(directory, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".zig"))
    .sort()
    .map((path) => ({
      name: path.replaceAll("\\", "/"),
      text: readFileSync(join(directory, path), "utf8"),
      isBad: path.endsWith(".bad.zig"),
    }));
}

/** Each line, from 1, that ends in `// expect: RULE` or `// expect: RULE|RULE`. */
export function marksIn(text: string): { line: number; rules: string[] }[] {
  return text.split("\n").flatMap((content, index) => {
    const rules = /\/\/ expect: ([a-z|-]+)\s*$/.exec(content)?.[1];
    return rules ? [{ line: index + 1, rules: rules.split("|") }] : [];
  });
}

export function defectsAmong(findings: readonly Reported[]): Reported[] {
  return findings.filter(({ rule }) => !ADVICE.includes(rule));
}

/** One sentence for each mark without its finding, and for each defect without its mark. */
export function disagreements(text: string, findings: readonly Reported[]): string[] {
  const unwanted = new Set(defectsAmong(findings));
  const missed = marksIn(text).filter(({ line, rules }) => {
    const answer = [...unwanted].find((each) => each.line === line && rules.includes(each.rule) && isAsGrave(each));
    return !(answer && unwanted.delete(answer));
  });
  return [
    ...missed.map(({ line, rules }) => `line ${line}: missed ${rules.join("|")}`),
    ...[...unwanted].map(
      ({ line, rule, severity, message }) => `line ${line}: unwanted ${severity} ${rule}: ${message}`,
    ),
  ];
}

function isAsGrave({ rule, severity }: Reported): boolean {
  return (LEAKS.includes(rule) ? ["warning", "info"] : ["error"]).includes(severity);
}
