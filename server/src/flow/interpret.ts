// Runs one function on symbolic arguments.
import { isNamedIn } from "../semantics/scopes";
import { isAllocator, withoutOptional } from "../semantics/types";
import type { FunctionDecl, Node } from "../syntax/ast";
import { docCommentOf, fileOf } from "../syntax/walk";
import { isArenaName } from "./allocators";
import type { Defect, Drop } from "./defects";
import { evaluate } from "./expressions";
import { BudgetExceeded, Run } from "./run";
import type { RunOptions } from "./run";
import { State } from "./state";
import { summarize } from "./summary";
import type { Summary } from "./summary";

export interface Analysis {
  /** Absent if the function could not be followed; callers then take it to do anything. */
  readonly summary: Summary | undefined;
  readonly defects: readonly Defect[];
  readonly drops: readonly Drop[];
  /** Why it was skipped, worded to follow the function's name. */
  readonly problem: string | undefined;
}

/** `start` gives what is known of the arguments, where the run is for one call only. */
export function interpret(declaration: FunctionDecl, options: RunOptions, start?: (run: Run) => State): Analysis {
  const { body, problem } = declaration;
  if (!body) return skipped(problem);
  const run = new Run(declaration, options);
  try {
    markArenas(run);
    evaluate(run, body, [start?.(run) ?? new State()]);
    const analysis = { summary: summarize(run), defects: run.found(), drops: run.drops, problem: undefined };
    if (!options.observer) for (const place of run.places.splice(0)) place.prune();
    return analysis;
  } catch (error) {
    if (error instanceof BudgetExceeded) return skipped("has more paths than the analysis follows");
    // A fault of ours costs this function alone.
    return skipped(`could not be analysed: ${error instanceof Error ? error.message : String(error)}`);
  }
}

function skipped(problem: string | undefined): Analysis {
  return { summary: undefined, defects: [], drops: [], problem };
}

function markArenas(run: Run): void {
  const { declaration, parameters } = run;
  const allocators = parameters.filter(({ node }) => isAllocator(withoutOptional(run.typeOf(node))));
  if (allocators.length === 0) return;
  const { arenas } = run.resolver.sources.hints(fileOf(declaration));
  const isNamed = (node: Node): boolean =>
    node.kind === "parameter" && (isArenaName(node.name) || isArenaName(docCommentOf(node)) || isNamedIn(node, arenas));
  // With one named as the arena, the documentation is about that one.
  const isDocumented = !allocators.some(({ node }) => isNamed(node)) && isArenaName(docCommentOf(declaration));
  for (const place of allocators) place.isArena = isDocumented || isNamed(place.node);
}
