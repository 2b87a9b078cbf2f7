// Deciding conditions, and remembering the way taken, so that the same test goes the same way twice.
import { NO_MEMORY, type Block } from "./block";
import { escape } from "./escape";
import type { Place } from "./place";
import { ANY, exactly, isExact, NATURAL, overlap, sum } from "./ranges";
import type { Range } from "./ranges";
import type { Run } from "./run";
import type { Fact, State } from "./state";
import { FALSE, NULL, UNKNOWN, boolean } from "./values";
import type { Comparison, Measure, Relation, Value } from "./values";

const OPPOSITE: Record<Relation, Relation> = { "==": "!=", "!=": "==", "<": ">=", ">=": "<", ">": "<=", "<=": ">" };
const MIRRORED: Record<Relation, Relation> = { "==": "==", "!=": "!=", "<": ">", ">": "<", "<=": ">=", ">=": "<=" };

export function isRelation(operator: string): operator is Relation {
  return Object.hasOwn(OPPOSITE, operator);
}

export function comparison(relation: Relation, left: Value, right: Value): Comparison {
  const isConstantFirst = left.kind === "null" || left.kind === "tag" || left.kind === "bool";
  return isConstantFirst
    ? { kind: "comparison", relation: MIRRORED[relation], left: right, right: left }
    : { kind: "comparison", relation, left, right };
}

export function isNull(value: Value): Comparison {
  return comparison("==", value, NULL);
}

export function negation(value: Value): Value {
  if (value.kind === "bool") return boolean(!value.isTrue);
  if (value.kind === "comparison") return { ...value, relation: OPPOSITE[value.relation] };
  return value.kind === "symbolic" ? comparison("==", value, FALSE) : UNKNOWN;
}

/** Sends a state the way that the condition goes, or both ways. */
export function split(run: Run, state: State, condition: Value, whenTrue: State[], whenFalse: State[]): boolean {
  const known = decide(state, condition);
  if (known !== undefined) {
    run.decisions++;
    // Even a test that must pass can teach something, such as that an index is held below the length.
    assume(run, state, condition, known);
    (known ? whenTrue : whenFalse).push(state);
    return false;
  }
  const other = state.fork();
  assume(run, state, condition, true);
  assume(run, other, condition, false);
  whenTrue.push(state);
  whenFalse.push(other);
  return true;
}

export function decide(state: State, condition: Value): boolean | undefined {
  if (condition.kind === "bool") return condition.isTrue;
  if (condition.kind === "symbolic") return state.facts.get(condition.place.id)?.isTrue;
  if (condition.kind !== "comparison") return undefined;
  const { relation, left, right } = condition;
  const equal = areEqual(state, left, right);
  if (equal !== undefined && (relation === "==" || relation === "!=")) return equal === (relation === "==");
  const ordered = compareRanges(relation, rangeOf(state, left), rangeOf(state, right));
  if (ordered !== undefined) return ordered;
  const memo = memoOf(condition);
  const remembered = memo && state.facts.get(memo.place.id)?.isTrue;
  return remembered === undefined ? undefined : remembered === memo?.isPlain;
}

export function assume(run: Run, state: State, condition: Value, isTrue: boolean): void {
  if (condition.kind === "symbolic") return state.learn(condition.place, { isTrue });
  if (condition.kind !== "comparison") return;
  const { left, right } = condition;
  const relation = isTrue ? condition.relation : OPPOSITE[condition.relation];
  const isEqual = relation === "==";
  if (right.kind === "bool") return assume(run, state, left, right.isTrue === isEqual);
  if (right.kind === "null") {
    if (left.kind === "symbolic") state.learn(left.place, { isNull: isEqual });
    // A pointer that stood for "this or null" has nothing behind it on this side.
    if (left.kind === "pointer" && isEqual && !left.takenAt) escape(run, state, left);
    return;
  }
  if (right.kind === "tag" || right.kind === "error") {
    const subject = left.kind === "struct" ? left.base : left;
    if (subject?.kind !== "symbolic" || right.name === undefined) return;
    const otherThan = state.facts.get(subject.place.id)?.otherThan ?? [];
    if (isEqual) state.learn(subject.place, { tag: right.name });
    else if (!otherThan.includes(right.name)) state.learn(subject.place, { otherThan: [...otherThan, right.name] });
    return;
  }
  const memo = memoOf(condition);
  if (memo) state.learn(memo.place, { isTrue: isTrue === memo.isPlain });
  narrow(run, state, left, relation, right);
  narrow(run, state, right, MIRRORED[relation], left);
}

export function rangeOf(state: State, value: Value): Range {
  if (value.kind === "symbolic")
    return state.facts.get(value.place.id)?.range ?? (value.place.step === "len" ? NATURAL : ANY);
  if (value.kind !== "integer") return ANY;
  const { measure } = value;
  const block = measure && state.block(measure.buffer);
  if (!measure || !block || !isCurrent(block, measure)) return value;
  return overlap(value, sum(block[measure.of], exactly(-measure.short))) ?? value;
}

/** The conditions that a fact stands for, about a value. */
export function conditionsOf(fact: Fact, value: Value): Value[] {
  const { isTrue, tag, otherThan = [], range } = fact;
  const bound = (relation: Relation, limit: number): Value[] =>
    Number.isFinite(limit) ? [comparison(relation, value, { kind: "integer", ...exactly(limit) })] : [];
  return [
    ...(isTrue === undefined ? [] : [isTrue ? value : negation(value)]),
    ...(fact.isNull === undefined ? [] : [comparison(fact.isNull ? "==" : "!=", value, NULL)]),
    ...(tag === undefined ? [] : [comparison("==", value, { kind: "tag", name: tag })]),
    ...otherThan.map((name) => comparison("!=", value, { kind: "tag", name })),
    ...(range ? [...bound(">=", range.lo), ...bound("<=", range.hi)] : []),
  ];
}

function areEqual(state: State, left: Value, right: Value): boolean | undefined {
  if (left.kind === "unknown" || left.kind === "either" || left.kind === "undefined") return undefined;
  const fact = left.kind === "symbolic" ? state.facts.get(left.place.id) : undefined;
  switch (right.kind) {
    case "null":
      if (left.kind === "symbolic") return fact?.isNull;
      if (left.kind === "struct" && left.base) return areEqual(state, left.base, right);
      if (left.kind === "integer") return isExact(left) || left.measure ? false : undefined;
      return left.kind === "pointer" && left.mayBeNull ? undefined : left.kind === "null";
    case "bool": {
      const known = decide(state, left);
      return known === undefined ? undefined : known === right.isTrue;
    }
    case "tag":
    case "error": {
      if (right.name === undefined) return undefined;
      if (left.kind === "struct" && left.tag === undefined) return left.base && areEqual(state, left.base, right);
      const name =
        left.kind === "tag" || left.kind === "error" ? left.name : left.kind === "struct" ? left.tag : fact?.tag;
      if (name !== undefined) return name === right.name;
      return fact?.otherThan?.includes(right.name) ? false : undefined;
    }
    case "symbolic":
      return left === right ? true : isNewMemory(left) && right.place.origin === "parameter" ? false : undefined;
    case "pointer":
      if (left.kind === "symbolic") return areEqual(state, right, left);
      if (left.kind !== "pointer" || left.stale || right.stale || left.takenAt || right.takenAt) return undefined;
      if (left.target === right.target)
        return left.extent === right.extent && left.extent !== "part" && left.extent !== "cut" ? true : undefined;
      return left.target.storage !== right.target.storage &&
        (isNewMemory(left) || isNewMemory(right)) &&
        !right.target.isDerived &&
        !left.target.isDerived
        ? false
        : undefined;
    default:
      return undefined;
  }
}

function compareRanges(relation: Relation, a: Range, b: Range): boolean | undefined {
  switch (relation) {
    case "<":
      return a.hi < b.lo ? true : a.lo >= b.hi ? false : undefined;
    case ">":
      return compareRanges("<", b, a);
    case "==":
      return a.hi < b.lo || b.hi < a.lo ? false : isExact(a) && isExact(b) ? true : undefined;
    default: {
      const opposite = compareRanges(OPPOSITE[relation], a, b);
      return opposite === undefined ? undefined : !opposite;
    }
  }
}

/** Where the outcome of a test that no range can hold is kept. `isPlain` is false if that is the opposite test's. */
function memoOf({ relation, left, right }: Comparison): { place: Place; isPlain: boolean } | undefined {
  if (left.kind !== "symbolic") return undefined;
  const isEquality = relation === "==" || relation === "!=";
  const isConstant = right.kind === "integer" && isExact(right) && isEquality;
  const other = right.kind === "symbolic" ? `s${right.place.id}` : isConstant ? right.lo : undefined;
  if (other === undefined) return undefined;
  const isPlain = relation === "==" || relation === "<" || relation === ">";
  return { place: left.place.child(`?${isPlain ? relation : OPPOSITE[relation]}${other}`), isPlain };
}

function narrow(run: Run, state: State, subject: Value, relation: Relation, other: Value): void {
  // A counter that is a constant now will be held against the capacity on a later pass.
  if (other.kind === "integer" && other.measure?.of === "capacity") run.decisions++;
  if (subject.kind !== "symbolic" && !(subject.kind === "integer" && subject.measure)) return;
  const current = rangeOf(state, subject);
  const range = overlap(current, allowedBy(relation, current, rangeOf(state, other))) ?? current;
  const isNarrower = range.lo !== current.lo || range.hi !== current.hi;
  if (subject.kind === "symbolic") {
    if (isNarrower) state.learn(subject.place, { range });
    if (relation === "==" && other.kind === "integer" && other.measure) state.learn(subject.place, { equals: other });
    const limit = other.kind === "integer" && (relation === "<" || relation === "<=") ? other.measure : undefined;
    if (limit?.of === "capacity") state.learn(subject.place, { belowCapacityOf: limit.buffer });
    else if (other.kind !== "integer" || limit) forgetCapacityBound(state, subject.place);
    return;
  }
  const { measure } = subject;
  const block = measure && state.block(measure.buffer);
  if (!measure || !block || !isNarrower || !isCurrent(block, measure)) return;
  const measured = sum(range, exactly(measure.short));
  state.update(measure.buffer, { [measure.of]: measured });
  if (measured.hi > 0 || !block.birth) return;
  for (const element of block.elements) escape(run, state, element);
  if (block.status === "live" && (block.isTentative || measure.of === "capacity"))
    state.update(measure.buffer, NO_MEMORY);
}

function forgetCapacityBound(state: State, place: Place): void {
  if (state.facts.get(place.id)?.belowCapacityOf) state.learn(place, { belowCapacityOf: undefined });
}

function allowedBy(relation: Relation, current: Range, other: Range): Range {
  switch (relation) {
    case "==":
      return other;
    case "<":
      return { lo: -Infinity, hi: other.hi - 1 };
    case "<=":
      return { lo: -Infinity, hi: other.hi };
    case ">":
      return { lo: other.lo + 1, hi: Infinity };
    case ">=":
      return { lo: other.lo, hi: Infinity };
    case "!=":
      if (!isExact(other)) return ANY;
      return { lo: current.lo + (current.lo === other.lo ? 1 : 0), hi: current.hi - (current.hi === other.lo ? 1 : 0) };
  }
}

function isNewMemory(value: Value): boolean {
  return value.kind === "pointer" && value.target.storage === value.target.root && value.target.origin === "heap";
}

/** Whether the number still is the block's. A slice keeps its length whatever is written into it. */
function isCurrent(block: Block, measure: Measure): boolean {
  return block.version === measure.version || (block.birth?.needs === "free" && !block.moved && !block.isFull);
}
