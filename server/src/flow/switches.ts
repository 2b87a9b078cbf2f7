// `switch`, with its payloads and its labelled `continue`.
import type { Expression, Range, Switch, SwitchCase } from "../syntax/ast";
import { address } from "./addresses";
import { bind } from "./assignments";
import { assume, comparison, decide, rangeOf } from "./conditions";
import { withCapture } from "./control";
import { escape } from "./escape";
import { evaluate } from "./expressions";
import { fieldOf } from "./memory";
import { merge } from "./merge";
import { exactly } from "./ranges";
import type { Run } from "./run";
import { closeScope, openScope } from "./scopes";
import type { State } from "./state";
import { forgetPass } from "./state-machines";
import { identified, load } from "./store";
import { FALSE, TRUE, UNKNOWN, either, integer, pointer } from "./values";
import type { Pointer, Value } from "./values";
import { widen } from "./widen";

export function evaluateSwitch(run: Run, node: Switch, states: State[]): State[] {
  const scope = openScope(run, node, states);
  const byPointer = node.cases.some(({ captures }) => captures[0]?.byPointer);
  const entered = byPointer ? address(run, node.subject, states) : evaluate(run, node.subject, states);
  const before = node.label === undefined ? [] : entered.map((state) => state.fork());
  const results = dispatch(run, node, entered, byPointer);
  // Two more rounds from any case stand for however many a state machine makes.
  for (let round = 0; round < 2 && scope.continues.length > 0; round++) {
    for (const state of scope.continues) escape(run, state, state.pop());
    const again = merge(run, scope.continues);
    scope.continues = [];
    run.startPass();
    for (const state of again) forgetPass(run, state, node);
    for (const state of again) widen(run, state, before);
    for (const state of again) state.push(byPointer ? pointer(run.site(node, "opaque")) : UNKNOWN);
    results.push(...dispatch(run, node, again, byPointer));
  }
  return closeScope(run, scope, results);
}

function dispatch(run: Run, node: Switch, states: State[], byPointer: boolean): State[] {
  const labels = node.cases.map(({ values }) => values.map((value) => labelOf(run, value)));
  const entering = node.cases.map((): State[] => []);
  for (const state of states) {
    const top = state.pop();
    const subject = byPointer
      ? load(run, state, (top as Pointer).target, node.subject)
      : identified(run, state, top, node.subject);
    const possible = possibleCases(state, subject, labels);
    if (possible.length < node.cases.length) run.decisions++;
    possible.forEach((index, position) => {
      const [arm, own = []] = [node.cases[index], labels[index]];
      if (!arm) return;
      const path = position === possible.length - 1 ? state : state.fork();
      if (possible.length > 1) learnCase(run, path.take(arm, "case"), subject, own, labels);
      bindPayload(run, path, arm, own, subject, byPointer ? (top as Pointer) : undefined);
      entering[index]?.push(path);
    });
  }
  let results: State[] = [];
  node.cases.forEach((arm, index) => {
    const [payload, tag] = arm.captures;
    const body = (): State[] => evaluate(run, arm.body, entering[index] ?? []);
    results = merge(run, [...results, ...withCapture(run, payload, () => withCapture(run, tag, body))]);
  });
  return results;
}

function labelOf(run: Run, node: Expression | Range): Value {
  switch (node.kind) {
    case "enum-literal":
      return { kind: "tag", name: node.name };
    case "error-value":
      return { kind: "error", name: node.name };
    case "range": {
      const [from, to] = [labelOf(run, node.from), node.to ? labelOf(run, node.to) : UNKNOWN];
      return from.kind === "integer" && to.kind === "integer" ? integer({ lo: from.lo, hi: to.hi }) : UNKNOWN;
    }
    default: {
      if (node.kind === "literal" && (node.type === "true" || node.type === "false"))
        return node.type === "true" ? TRUE : FALSE;
      const meaning = run.resolver.meaning(node);
      return meaning.kind === "value" && meaning.integer !== undefined ? integer(exactly(meaning.integer)) : UNKNOWN;
    }
  }
}

function possibleCases(state: State, subject: Value, labels: readonly Value[][]): number[] {
  const possible: number[] = [];
  for (const [index, own] of labels.entries()) {
    const verdicts = own.map((label) => matches(state, subject, label));
    if (verdicts.includes(true)) return [index];
    if (own.length === 0 || verdicts.includes(undefined)) possible.push(index);
  }
  return possible.length > 0 ? possible : [...labels.keys()];
}

function matches(state: State, subject: Value, label: Value): boolean | undefined {
  if (label.kind !== "integer") return decide(state, comparison("==", subject, label));
  const { lo, hi } = rangeOf(state, subject);
  return hi < label.lo || lo > label.hi ? false : lo >= label.lo && hi <= label.hi ? true : undefined;
}

function learnCase(run: Run, state: State, subject: Value, own: readonly Value[], labels: readonly Value[][]): void {
  const [only] = own;
  if (only && own.length === 1) return assume(run, state, comparison("==", subject, only), true);
  const named = subject.kind === "struct" ? subject.base : subject;
  if (named?.kind !== "symbolic") return;
  const others = labels
    .flatMap((each) => (each === own ? [] : each))
    .flatMap((label) => (label.kind === "tag" ? [label.name] : []));
  state.learn(named.place, { otherThan: [...(state.facts.get(named.place.id)?.otherThan ?? []), ...others] });
}

function bindPayload(
  run: Run,
  state: State,
  arm: SwitchCase,
  labels: readonly Value[],
  subject: Value,
  place: Pointer | undefined,
): void {
  const [capture, tagCapture] = arm.captures;
  if (tagCapture) bind(run, state, tagCapture, UNKNOWN);
  if (!capture) return;
  const tags = labels.flatMap((label) => (label.kind === "tag" ? [label.name] : []));
  const type = arm.parent?.kind === "switch" ? run.typeOf(arm.parent.subject) : undefined;
  const isEnum = type?.kind === "declared" && type.node.keyword === "enum";
  const known = subject.kind === "struct" ? subject.tag : undefined;
  const tag = tags.length === 1 ? tags[0] : tags.length > 1 || arm.isInline ? known : undefined;
  if (isEnum || (tags.length === 0 && !arm.isInline))
    return bind(run, state, capture, capture.byPointer && place ? place : subject);
  if (tag !== undefined) {
    return bind(
      run,
      state,
      capture,
      capture.byPointer && place ? { ...place, target: place.target.child(tag) } : fieldOf(subject, tag),
    );
  }
  if (tags.length > 0 && !capture.byPointer)
    return bind(run, state, capture, either(tags.map((name) => fieldOf(subject, name))));
  escape(run, state, capture.byPointer && place ? place : subject);
  bind(run, state, capture, UNKNOWN);
}
