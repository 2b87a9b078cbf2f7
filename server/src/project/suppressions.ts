// `// zig-alloc-lint: ignore RULE[, RULE] -- reason`, and `ignore-file`.

import type { Span } from "../syntax/ast";
import { linesOf } from "../syntax/lines";
import { functionAround, type SyntaxFile } from "../syntax/syntax-file";
import { isRuleId, RULE_IDS, type RuleId } from "./rule-ids";
import { unknownName } from "./unknown-name";

export const SUPPRESSION_PREFIX = "zig-alloc-lint:";

/** One rule of one comment. The span is that of the rule's id. */
export interface Suppression extends Span {
  readonly rule: RuleId;
  /** The line that it covers, from 0, or the whole file. */
  readonly covers: number | "file";
  readonly comment: Span;
}

/** A part of a suppression comment that does nothing, and why. */
export interface SuppressionNote extends Span {
  readonly path: string;
  readonly message: string;
}

export interface Suppressions {
  readonly suppressions: Suppression[];
  /** Misspelt rule ids and directives. */
  readonly mistakes: SuppressionNote[];
}

interface Word extends Span {
  readonly text: string;
}

const DIRECTIVES = ["ignore", "ignore-file"];

export function suppressionsOf(file: SyntaxFile): Suppressions {
  const result: Suppressions = { suppressions: [], mistakes: [] };
  if (!file.text.includes(SUPPRESSION_PREFIX)) return result;
  const mistake = ({ start, end }: Span, message: string): void => {
    result.mistakes.push({ path: file.path, start, end, message });
  };
  for (const comment of file.comments) {
    const words = directiveWords(file, comment);
    if (!words) continue;
    const [directive, ...ids] = words;
    if (directive && !DIRECTIVES.includes(directive.text)) {
      mistake(directive, unknownName("directive", directive.text, DIRECTIVES));
    } else if (!directive || ids.length === 0) {
      mistake(comment, `this comment names no rule; write \`// ${SUPPRESSION_PREFIX} ignore RULE -- reason\``);
    } else {
      const covers = directive.text === "ignore-file" ? "file" : coveredLine(file, comment);
      for (const { text, start, end } of ids) {
        if (isRuleId(text)) result.suppressions.push({ rule: text, covers, comment, start, end });
        else mistake({ start, end }, unknownName("rule", text, RULE_IDS));
      }
    }
  }
  return result;
}

/**
 * Drops the findings that the file's comments cover. Give it those of rules that are off too, or their comments look
 * unused. A comment in a function that was `skipped` may still be needed, so it is never called unused.
 */
export function applySuppressions<Item extends { readonly rule: RuleId; readonly start: number }>(
  file: SyntaxFile,
  findings: readonly Item[],
  skipped: readonly { readonly offset: number }[] = [],
): { findings: Item[]; unused: SuppressionNote[] } {
  const { suppressions } = suppressionsOf(file);
  const used = new Set<Suppression>();
  const kept = findings.filter((finding) => {
    const covering = suppressions.filter(
      ({ rule, covers }) =>
        rule === finding.rule && (covers === "file" || covers === linesOf(file).position(finding.start).line),
    );
    for (const suppression of covering) used.add(suppression);
    return covering.length === 0;
  });
  const unused = suppressions
    .filter((suppression) => !used.has(suppression))
    .filter((suppression) => !skipped.some(({ offset }) => mayCoverSkipped(file, suppression, offset)))
    .map(({ start, end, rule }) => ({ path: file.path, start, end, message: `no \`${rule}\` finding to suppress` }));
  return { findings: kept, unused };
}

function mayCoverSkipped(file: SyntaxFile, suppression: Suppression, skippedOffset: number): boolean {
  const around = functionAround(file, { start: skippedOffset, end: skippedOffset + 1 });
  if (suppression.covers === "file" || !around) return true;
  return around.start <= suppression.start && suppression.start < around.end;
}

/** The words between the prefix and the reason. The prefix must follow a `//`, so that prose may mention it. */
function directiveWords(file: SyntaxFile, comment: Span): Word[] | undefined {
  const text = file.text.slice(comment.start, comment.end);
  const prefixAt = text.indexOf(SUPPRESSION_PREFIX);
  if (prefixAt < 0 || !/(^\/\/[/!]?|\s\/\/)\s*$/.test(text.slice(0, prefixAt))) return undefined;
  const from = prefixAt + SUPPRESSION_PREFIX.length;
  const [directive = ""] = text.slice(from).split(/--|\/\//, 1);
  return [...directive.matchAll(/[^\s,]+/g)].map(({ 0: word, index }) => {
    const start = comment.start + from + index;
    return { text: word, start, end: start + word.length };
  });
}

/** A comment that stands alone reaches past the comment lines beneath it, so that several can be stacked. */
function coveredLine(file: SyntaxFile, comment: Span): number {
  const lines = linesOf(file);
  const lastLine = lines.position(file.text.length).line;
  let { line } = lines.position(comment.start);
  while (line < lastLine && lines.lineText(line).trimStart().startsWith("//")) line++;
  return line;
}
