// Analyses functions on demand, callees first, and keeps each result until something that it read changes.
import type { Sources } from "../project/sources";
import { returnsType } from "../semantics/callees";
import { Resolver } from "../semantics/resolver";
import type { Block, FunctionDecl } from "../syntax/ast";
import { fileOf, walk } from "../syntax/walk";
import { components, postOrder } from "./call-graph";
import { fingerprint } from "./fingerprint";
import { interpret } from "./interpret";
import type { Analysis } from "./interpret";
import type { Observer, RunOptions } from "./run";
import type { Summary } from "./summary";

type Input = Summary | "pending" | undefined;

/** One run, with the summaries that it was given. */
interface Round {
  readonly body: Block | undefined;
  readonly inputs: readonly Input[];
  readonly analysis: Analysis;
}

interface Entry {
  body: Block | undefined;
  callees: readonly FunctionDecl[];
  /** Recursive functions run twice: first blind to the calls that lead back, then with what the first round found. */
  rounds: [Round | undefined, Round | undefined];
  analysis: Analysis | undefined;
  /** The edit after which `analysis` was last known to hold. */
  revision: number;
}

export class Analyzer {
  resolver: Resolver;
  /** Counts the edits. */
  revision = 0;
  private entries = new WeakMap<FunctionDecl, Entry>();

  constructor(private readonly sources: Sources) {
    this.resolver = new Resolver(sources);
    sources.onChange((_, change) => {
      if (change.kind === "none") return;
      this.revision++;
      if (change.kind === "bodies" && !change.functions.some(returnsType)) return;
      this.resolver = new Resolver(sources);
      this.entries = new WeakMap();
    });
  }

  analysisOf(declaration: FunctionDecl): Analysis {
    const entry = this.entryOf(declaration);
    if (entry.revision !== this.revision) {
      const isPending = (callee: FunctionDecl): boolean => this.entryOf(callee).revision !== this.revision;
      for (const members of components(declaration, (each) => this.entryOf(each).callees, isPending))
        this.analyse(members);
    }
    if (!entry.analysis) throw new Error(`no analysis of ${declaration.name}`);
    return entry.analysis;
  }

  /** Runs the function again, with exact counts, for an observer to watch. */
  observe(declaration: FunctionDecl, observer: Observer, exactSteps: number): Analysis {
    this.analysisOf(declaration);
    return interpret(declaration, {
      ...this.optionsFor(declaration, (callee) => this.analysisOf(callee).summary),
      observer,
      effort: { left: exactSteps, wasted: 0, depth: 0 },
    });
  }

  /** The order within a cycle depends on the source alone, so results do not depend on who asked first. */
  private analyse(members: readonly FunctionDecl[]): void {
    const [only] = members;
    const isCycle = members.length > 1 || (only !== undefined && this.entryOf(only).callees.includes(only));
    const order = members.length > 1 ? postOrder(members, (each) => this.entryOf(each).callees) : members;
    for (const member of order) this.entryOf(member).analysis = undefined;
    for (const round of isCycle ? ([0, 1] as const) : ([0] as const))
      for (const member of order) this.runRound(member, round);
    for (const member of order) this.entryOf(member).revision = this.revision;
  }

  private runRound(declaration: FunctionDecl, index: 0 | 1): void {
    const entry = this.entryOf(declaration);
    const summaryOf = (callee: FunctionDecl): Input => {
      const { analysis } = this.entryOf(callee);
      return analysis ? analysis.summary : "pending";
    };
    const inputs = entry.callees.map(summaryOf);
    const fits = (round: Round | undefined): boolean =>
      round !== undefined &&
      round.body === entry.body &&
      round.body !== undefined &&
      round.inputs.every((input, position) => input === inputs[position]);
    let round = entry.rounds.find(fits);
    if (!round) {
      const analysis = interpret(declaration, this.optionsFor(declaration, summaryOf));
      round = { body: entry.body, inputs, analysis: keepingIdentity(analysis, entry.rounds[index]?.analysis) };
    }
    entry.rounds[index] = round;
    entry.analysis = round.analysis;
  }

  private optionsFor(declaration: FunctionDecl, summaryOf: RunOptions["summaryOf"]): RunOptions {
    return { resolver: this.resolver, summaryOf, zigMinor: () => this.sources.zigVersion(fileOf(declaration)).minor };
  }

  private entryOf(declaration: FunctionDecl): Entry {
    let entry = this.entries.get(declaration);
    if (!entry) {
      entry = { body: undefined, callees: [], rounds: [undefined, undefined], analysis: undefined, revision: -1 };
      this.entries.set(declaration, entry);
    }
    const { body } = declaration;
    if (entry.body !== body) {
      entry.body = body;
      entry.callees = body ? this.calleesIn(body) : [];
    }
    return entry;
  }

  private calleesIn(body: Block): FunctionDecl[] {
    const callees = new Set<FunctionDecl>();
    walk(body, (node) => {
      const callee = node.kind === "call" ? this.resolver.callee(node) : undefined;
      if (callee?.kind === "function") callees.add(callee.declaration);
      return node.kind !== "container";
    });
    return [...callees];
  }
}

/**
 * A summary that says the same as before stays the same object, which is how callers know that they need not run
 * again. It takes on the new contents, whose events lie in the new body.
 */
function keepingIdentity(analysis: Analysis, previous: Analysis | undefined): Analysis {
  const [now, before] = [analysis.summary, previous?.summary];
  if (!now || !before || fingerprint(now) !== fingerprint(before)) return analysis;
  return { ...analysis, summary: Object.assign(before, now) };
}
