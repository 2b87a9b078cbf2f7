// `assert` and the expectations of `std.testing`: the code after one runs only where it held.
import type { Callee } from "../semantics/types";
import type { Call, Expression } from "../syntax/ast";
import { comparison } from "./conditions";
import { branch, holdingThat } from "./control";
import { escape } from "./escape";
import { pushAll } from "./expressions";
import { merge } from "./merge";
import type { Run } from "./run";
import type { State } from "./state";
import { SOME_ERROR, UNKNOWN, VOID, boolean } from "./values";

const ASSERTIONS = ["debug.assert", "testing.expect", "testing.expectEqual", "testing.expectError"] as const;

export type Assertion = (typeof ASSERTIONS)[number];

export function assertionAt(run: Run, node: Call, callee: Callee): Assertion | undefined {
  if (callee.kind !== "borrowing" || callee.receiver) return undefined;
  const meaning = run.resolver.meaning(node.callee);
  return meaning.kind === "std" ? ASSERTIONS.find((path) => path === meaning.path) : undefined;
}

export function assert(run: Run, condition: Expression, states: State[], returnsError: boolean): State[] {
  const spare = states.map((state) => state.fork());
  const { taken, skipped } = branch(run, condition, states);
  if (spare.length === 1) for (const state of taken) state.trail = spare[0]?.trail;
  // If it holds on no path, it is our knowledge that is wrong, unless it says so itself.
  const passed = pushAll(taken.length > 0 || condition.kind === "literal" ? merge(run, taken) : spare, VOID);
  return returnsError ? [...passed, ...pushAll(merge(run, skipped), SOME_ERROR)] : passed;
}

/** The paths on which the operands, which are on their stacks, can be as the test expects. */
export function meetingExpectation(run: Run, assertion: Assertion, states: State[]): State[] {
  if (assertion === "testing.expectError") {
    const failed = holdingThat(run, states, (state) => boolean(state.peek().kind === "error"));
    for (const state of failed) escape(run, state, state.peek());
    return failed;
  }
  return holdingThat(run, states, (state) => {
    const [expected, actual] = [state.peek(1), state.peek()];
    const isConstant = [expected, actual].some(
      ({ kind }) => kind === "null" || kind === "bool" || kind === "tag" || kind === "integer",
    );
    return isConstant && actual.kind !== "error" ? comparison("==", actual, expected) : UNKNOWN;
  });
}
