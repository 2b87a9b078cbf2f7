// Zig refuses unused names, pointless discards and a `var` that never changes. A fix must leave none of them behind.
import { dropStatement } from "../../edits/blocks";
import { makeConstant } from "../../edits/declarations";
import type { Edit } from "../../edits/edit";
import * as layout from "../../edits/layout";
import { replaceNode, replaceSpan } from "../../edits/spans";
import { insertStatementsBefore } from "../../edits/statements";
import type { Resolver } from "../../semantics/resolver";
import { declarationOf, isLocal } from "../../semantics/scopes";
import type { Declaration } from "../../semantics/scopes";
import type { Assign, Capture, FunctionDecl, Identifier, Node } from "../../syntax/ast";
import { enclosingFunction, fileOf, walk } from "../../syntax/walk";
import { allOf } from "./candidate";
import { isPure, stdCallee } from "./expressions";

export interface NameProblem {
  /** The same before and after an edit elsewhere in the function. */
  readonly key: string;
  readonly repair: () => Edit[] | undefined;
}

/** What ZLS writes after the discards that it adds on save. */
const AUTOFIX_COMMENT = "// autofix";

export function nameProblemsIn(resolver: Resolver, declaration: FunctionDecl): NameProblem[] {
  const uses = new Map<Declaration, Identifier[]>();
  walk(declaration, (node) => {
    const isName = node.kind === "variable" || node.kind === "parameter" || node.kind === "capture";
    if (isName && isLocal(node) && node.name !== "_" && enclosingFunction(node) === declaration) uses.set(node, []);
    const declared = node.kind === "identifier" ? declarationOf(node) : undefined;
    if (declared && node.kind === "identifier") uses.get(declared)?.push(node);
  });
  return [...uses].flatMap(([name, all]): NameProblem[] => {
    const discards = all.flatMap((use) => discardOf(use) ?? []);
    const problem = (kind: string, repair: NameProblem["repair"]): NameProblem[] => [
      { key: `${kind} ${name.name}`, repair },
    ];
    if (all.length === 0) return problem("unused", () => removeUnused(resolver, name, declaration));
    if (discards.length > 0 && discards.length < all.length)
      return problem("discarded", () => allOf(discards.map(removeDiscard)));
    const isNeverChanged = name.kind === "variable" && name.isMutable && !name.isComptime && !all.some(mayChange);
    return isNeverChanged ? problem("unchanged", () => [makeConstant(name)]) : [];
  });
}

function discardOf(use: Identifier): Assign | undefined {
  const { parent } = use;
  const isDiscard = parent?.kind === "assign" && parent.target.kind === "identifier" && parent.target.name === "_";
  return isDiscard ? parent : undefined;
}

function removeDiscard(discard: Assign): Edit[] | undefined {
  const file = fileOf(discard);
  const rest = file.text.slice(layout.past(file, discard.end, ";"), layout.lineEnd(file, discard.end));
  if (rest.trim() !== AUTOFIX_COMMENT || !layout.startsLine(file, discard.start)) return dropStatement(discard, isPure);
  // The next round removes the discard itself.
  return [replaceSpan(file, layout.past(file, discard.end, ";"), layout.lineEnd(file, discard.end), "")];
}

function removeUnused(resolver: Resolver, name: Declaration, owner: FunctionDecl): Edit[] | undefined {
  if (name.kind === "capture") return removeCapture(name);
  if (name.kind === "variable") {
    const isIdle = name.value && (isPure(name.value) || stdCallee(resolver, name.value)?.row.result === "allocator");
    return isIdle ? dropStatement(name, isPure) : undefined;
  }
  const first = owner.body?.statements[0];
  return first && [insertStatementsBefore(first, [`_ = ${name.name};`])];
}

function removeCapture(capture: Capture): Edit[] | undefined {
  const loop = capture.parent;
  if (loop?.kind !== "for")
    return loop?.kind === "if" || loop?.kind === "while" ? [replaceNode(capture, "_")] : undefined;
  const position = loop.captures.indexOf(capture);
  const input = loop.inputs[position];
  if (input?.kind !== "range" || input.to) return [replaceNode(capture, "_")];
  // An unbounded counter cannot be discarded, so it goes altogether.
  const [previousInput, previous] = [loop.inputs[position - 1], loop.captures[position - 1]];
  const file = fileOf(loop);
  return (
    previousInput &&
    previous && [replaceSpan(file, previousInput.end, input.end, ""), replaceSpan(file, previous.end, capture.end, "")]
  );
}

/** Whether Zig takes the name's address here, which is all that it asks of a `var`. */
function mayChange(node: Node): boolean {
  const { parent } = node;
  switch (parent?.kind) {
    case "field-access":
      return (parent.parent?.kind === "call" && parent.parent.callee === parent) || mayChange(parent);
    case "index":
      return parent.object === node && mayChange(parent);
    case "slice":
      return parent.object === node;
    case "unary":
      return parent.operator === "&" || (parent.operator !== ".*" && mayChange(parent));
    case "assign":
      return parent.target === node;
    case "if":
    case "while":
      return parent.capture?.byPointer ?? false;
    default:
      return ["destructure", "switch", "builtin", "opaque"].includes(parent?.kind ?? "");
  }
}
