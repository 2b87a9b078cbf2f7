// The model says nothing about memory that code out of sight may hold, nor about what a failed call leaves dangling.
// So no findings is not proof enough for a new release: this watches each one run.
import { placed } from "../edits/compose";
import type { Edit } from "../edits/edit";
import type { Analyzer } from "../flow/analyzer";
import { interpret } from "../flow/interpret";
import { readLeaf } from "../flow/memory";
import { Reach } from "../flow/reach";
import type { Observer, Run } from "../flow/run";
import type { State } from "../flow/state";
import { findAll, named, operandOfRelease, rootOf } from "../rules/fixes/expressions";
import { deferAround } from "../semantics/jumps";
import { isLocal } from "../semantics/scopes";
import type { Expression, Node } from "../syntax/ast";
import { functionAround, type SyntaxFile } from "../syntax/syntax-file";

/** To be called on the text that `edits` gave. */
export function releasesOnlyOwnMemory(analyzer: Analyzer, file: SyntaxFile, edits: readonly Edit[]): boolean {
  const spans = placed(edits);
  const isNew = ({ start }: Node): boolean => spans.some((span) => span.start <= start && start < span.end);
  return [...new Set(spans.flatMap((span) => functionAround(file, span) ?? []))].every((declaration) => {
    const releases = new Map<Node, Expression>();
    for (const call of findAll(declaration.body, "call")) {
      const operand = (isNew(call) || isNew(deferAround(call) ?? call)) && operandOfRelease(analyzer.resolver, call);
      // The model lets go of all elements as soon as a loop frees one, so there is nothing to watch.
      const loop = operand ? named(rootOf(operand))?.parent : undefined;
      if (operand && !((loop?.kind === "for" || loop?.kind === "while") && isNew(loop))) releases.set(call, operand);
    }
    if (releases.size === 0) return true;
    let isSound = true;
    const observer: Observer = {
      entering(node, states, run) {
        const operand = releases.get(node);
        if (operand && states.some((state) => isLostTrackOf(run, state, operand))) isSound = false;
      },
      evaluated(node, states, run) {
        const operand = releases.get(node);
        if (operand && states.some((state) => hasFreedWhatOthersHold(run, state, node, operand))) isSound = false;
      },
    };
    // Not `analyzer.observe`, whose exact counts would follow other paths than the ones that gave the finding.
    const { problem } = interpret(declaration, {
      resolver: analyzer.resolver,
      summaryOf: (callee) => analyzer.analysisOf(callee).summary,
      zigMinor: () => analyzer.resolver.sources.zigVersion(file).minor,
      observer,
    });
    return isSound && problem === undefined;
  });
}

function isLostTrackOf(run: Run, state: State, operand: Expression): boolean {
  const variable = named(operand);
  if (variable?.kind !== "variable" || !isLocal(variable)) return false;
  const { kind } = readLeaf(state, run.variable(variable, "local"));
  return kind === "unknown" || kind === "undefined";
}

function hasFreedWhatOthersHold(run: Run, state: State, call: Node, operand: Expression): boolean {
  // What is released by way of a parameter is of course still reached that way.
  const isByOwnName = named(rootOf(operand))?.kind !== "parameter";
  let outside: Reach | undefined;
  let isHeld = false;
  state.blocks.forEach(({ status, birth, release, isEscaped }, id) => {
    if (status !== "freed" || !birth || release?.event.node !== call) return;
    outside ??= new Reach(run, state).fromOutside();
    isHeld ||= isEscaped || (isByOwnName && outside.has(run.place(id)));
  });
  return isHeld;
}
