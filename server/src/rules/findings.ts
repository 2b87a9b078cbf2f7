// Turns a file's defects into findings, at their default severities.
import type { Analyzer } from "../flow/analyzer";
import type { Defect } from "../flow/defects";
import { defectsOfOwner } from "../flow/owned-fields";
import { qualifiedName } from "../semantics/scopes";
import type { FunctionDecl, Node } from "../syntax/ast";
import { enclosingFunction, fileOf } from "../syntax/walk";
import type { Finding, Location } from "./finding";
import { RULES } from "./registry";

/** Those in the function, and for a `deinit` those of its type. */
export function defectsOf(analyzer: Analyzer, declaration: FunctionDecl): Defect[] {
  return [...analyzer.analysisOf(declaration).defects, ...defectsOfOwner(analyzer, declaration)];
}

export function findingFor(analyzer: Analyzer, defect: Defect): Finding {
  const rule = RULES.find((each) => each.claims(defect));
  if (!rule) throw new Error(`no rule words a defect of kind ${defect.kind}`);
  const { node = defect.node, message, trace, isOutOfMemory } = rule.word(defect, analyzer);
  return {
    ...locationOf(node),
    rule: rule.id,
    severity: isOutOfMemory ? "info" : rule.severity,
    message,
    trace: trace.map((step) => ({ ...locationOf(step.node, true), message: step.message })),
    scope: qualifiedName(enclosingFunction(node) ?? node),
  };
}

/** Long constructs are marked by their first line; in a trace, a block by the brace at which it ends. */
function locationOf(node: Node, isStep = false): Location {
  const { path, text } = fileOf(node);
  if (node.kind === "block" && isStep) return { path, start: node.end - 1, end: node.end };
  const lineEnd = text.indexOf("\n", node.start);
  if (lineEnd < 0 || lineEnd >= node.end) return { path, start: node.start, end: node.end };
  return { path, start: node.start, end: node.start + text.slice(node.start, lineEnd).trimEnd().length };
}
