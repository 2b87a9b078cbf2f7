// The trace that the three leak rules share.
import type { Analyzer } from "../flow/analyzer";
import type { Leak } from "../flow/defects";
import type { Wording } from "./rule";
import { branchSteps, exitStep, originSteps, subjectOf } from "./wording";

/** Whether it leaks only on paths that return an error. */
export function leaksOnlyOnError({ escapes }: Leak): boolean {
  // A leak that needs memory to run out is the lesser of two, whichever way its path ends.
  return escapes[0]?.isError ?? false;
}

export function wordLeak(leak: Leak, analyzer: Analyzer, message: string): Wording {
  const [path] = leak.escapes;
  const trace = [...originSteps(analyzer, leak), ...branchSteps(path?.trail, leak.node)];
  if (path) trace.push(exitStep(path, leak.holder ? subjectOf(leak) : "it"));
  return { message, trace, isOutOfMemory: path?.isOutOfMemory };
}
