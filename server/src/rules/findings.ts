// Turns a file's defects into findings, at their default severities.
import type { Analyzer } from "../flow/analyzer";
import { isFromArenaField } from "../flow/arena-fields";
import type { Defect } from "../flow/defects";
import { defectsOfOwner } from "../flow/owned-fields";
import { qualifiedName } from "../semantics/scopes";
import type { FunctionDecl } from "../syntax/ast";
import { functionAround, type SyntaxFile } from "../syntax/syntax-file";
import { enclosingFunction, fileOf } from "../syntax/walk";
import type { Finding, RuleId } from "./finding";
import type { Candidate } from "./fixes/candidate";
import { locationOf } from "./locations";
import { proposeItems } from "./needless-owned-slice";
import { RULES } from "./registry";
import type { Rule } from "./rule";

/** Enough of a finding to know it again, without the cost of wording it. */
export interface Mark {
  readonly path: string;
  readonly rule: RuleId;
  readonly start: number;
}

/** Those in the function, and for a `deinit` those of its type. */
export function defectsOf(analyzer: Analyzer, declaration: FunctionDecl): Defect[] {
  const defects = [...analyzer.analysisOf(declaration).defects, ...defectsOfOwner(analyzer, declaration)];
  return defects.filter((defect) => !isFromArenaField(analyzer.resolver, defect));
}

export function findingFor(analyzer: Analyzer, defect: Defect): Finding {
  const rule = ruleFor(defect);
  const { node } = defect;
  const { message, trace, isOutOfMemory } = rule.word(defect, analyzer);
  return {
    ...locationOf(node),
    rule: rule.id,
    severity: isOutOfMemory ? "info" : rule.severity,
    message,
    trace: trace.map((step) => ({ ...locationOf(step.node, true), message: step.message })),
    scope: qualifiedName(enclosingFunction(node) ?? node),
  };
}

export function marksOf(analyzer: Analyzer, declaration: FunctionDecl): Mark[] {
  return defectsOf(analyzer, declaration).map((defect) => ({
    path: fileOf(defect.node).path,
    rule: ruleFor(defect).id,
    start: defect.node.start,
  }));
}

/** What the finding's rule proposes. None if the text no longer has that finding. */
export function candidatesFor(analyzer: Analyzer, file: SyntaxFile, { rule: id, start }: Mark): Candidate[] {
  if (id === "needless-owned-slice") return proposeItems(analyzer.resolver, file, start);
  const around = functionAround(file, { start, end: start + 1 });
  // What a type's methods put into its containers is judged at its `deinit`.
  const owners = file.functions.filter(({ name, parent }) => name === "deinit" && parent === around?.parent);
  for (const declaration of around ? [around, ...owners] : []) {
    const defect = defectsOf(analyzer, declaration).find(
      (each) => each.node.start === start && ruleFor(each).id === id,
    );
    if (defect) return ruleFor(defect).propose?.(defect, analyzer) ?? [];
  }
  return [];
}

function ruleFor(defect: Defect): Rule {
  const rule = RULES.find((each) => each.claims(defect));
  if (!rule) throw new Error(`no rule words a defect of kind ${defect.kind}`);
  return rule;
}
