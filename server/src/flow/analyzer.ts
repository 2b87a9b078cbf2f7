// Analyses functions on demand, callees first, and keeps each result until something that it read changes.
import { remembered } from "../project/memo";
import type { Sources } from "../project/sources";
import { returnsType } from "../semantics/callees";
import { Resolver } from "../semantics/resolver";
import type { Block, FunctionDecl } from "../syntax/ast";
import { callsIn, fileOf } from "../syntax/walk";
import { components, postOrder } from "./call-graph";
import { fingerprint } from "./fingerprint";
import { interpret } from "./interpret";
import type { Analysis } from "./interpret";
import type { Observer, RunOptions } from "./run";
import type { Summary } from "./summary";

type Input = Summary | "pending" | undefined;

/** One run, with the summaries that it was given. */
interface Round {
  body: Block | undefined;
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
  /** By path. A declaration means nothing to a file whose imports do not lead to it, so that file keeps its results. */
  private readonly entries = new Map<string, WeakMap<FunctionDecl, Entry>>();
  /** The entries that were held against their function's body since the last edit. */
  private readonly current = new Map<FunctionDecl, Entry>();

  constructor(private readonly sources: Sources) {
    this.resolver = new Resolver(sources);
    sources.onChange((file, change) => {
      if (change.kind === "none") return;
      this.revision++;
      this.current.clear();
      if (change.kind === "comments") {
        // Documentation may say that an allocator is an arena.
        if (change.documented) this.distrust(change.documented);
        return;
      }
      if (change.kind === "bodies" && !change.functions.some(returnsType)) return;
      this.resolver = new Resolver(sources);
      if (!file) this.entries.clear();
      else for (const path of sources.dependentsOf(file)) this.entries.delete(path);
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

  /** Makes the function run again. Its last results stay, to tell whether its callers must too. */
  private distrust(declaration: FunctionDecl): void {
    for (const round of this.entryOf(declaration).rounds) if (round) round.body = undefined;
  }

  private optionsFor(declaration: FunctionDecl, summaryOf: RunOptions["summaryOf"]): RunOptions {
    return { resolver: this.resolver, summaryOf, zigMinor: () => this.sources.zigVersion(fileOf(declaration)).minor };
  }

  private entryOf(declaration: FunctionDecl): Entry {
    let entry = this.current.get(declaration);
    if (!entry) this.current.set(declaration, (entry = this.refreshedEntryOf(declaration)));
    return entry;
  }

  private refreshedEntryOf(declaration: FunctionDecl): Entry {
    const entries = remembered(this.entries, fileOf(declaration).path, () => new WeakMap());
    let entry = entries.get(declaration);
    if (!entry) {
      entry = { body: undefined, callees: [], rounds: [undefined, undefined], analysis: undefined, revision: -1 };
      entries.set(declaration, entry);
    }
    const { body } = declaration;
    if (entry.body !== body) {
      entry.body = body;
      entry.callees = this.calleesOf(declaration);
    }
    return entry;
  }

  private calleesOf(declaration: FunctionDecl): FunctionDecl[] {
    const callees = new Set<FunctionDecl>();
    for (const call of callsIn(declaration)) {
      const callee = this.resolver.callee(call);
      if (callee.kind === "function") callees.add(callee.declaration);
    }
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
