// The context of one run of one function: its places, its open scopes and what it has found.
import type { Resolver } from "../semantics/resolver";
import { isPrimitive, type Type } from "../semantics/types";
import type { Defer, Expression, FunctionDecl, Node } from "../syntax/ast";
import type { Defect, Drop, LengthMistake } from "./defects";
import { Leaks } from "./leaks";
import { Place } from "./place";
import type { Origin } from "./place";
import type { State } from "./state";
import type { Summary } from "./summary";

/** Work summed over all paths, a step being about one expression. More lets larger functions through, at the cost of a longer pause. */
const MAX_STEPS = 2_000_000;

/** One pass over a function takes about a step for every eight characters. Beyond these rates, paths merge sooner. */
const STRAIN_STEPS_PER_CHARACTER = [0.75, 2];
const FREE_STEPS = 4000;

export class BudgetExceeded extends Error {}

/** Sees the states around each expression, for hovers. It must not change them. */
export interface Observer {
  entering(node: Expression, states: readonly State[], run: Run): void;
  /** Each state has the expression's value on top of its stack. */
  evaluated(node: Expression, states: readonly State[], run: Run): void;
}

export interface RunOptions {
  readonly resolver: Resolver;
  /** Undefined for a callee whose body cannot be followed. */
  readonly summaryOf: (callee: FunctionDecl) => Summary | "pending" | undefined;
  readonly zigMinor: () => number;
  readonly observer?: Observer;
  /** Set for a counting run: one whose numbers are shown, and so must hold on every path. */
  readonly effort?: Effort;
}

/** Shared by a counting run and the runs of its callees. */
export interface Effort {
  /** The steps still to be spent on running loops pass by pass, and callees call by call. */
  left: number;
  /** The steps spent on callees that ran again and gave no number. */
  wasted: number;
  /** How many callees are being run, one within another. */
  depth: number;
}

/** A block, loop or switch that is being run. */
export interface Scope {
  readonly node: Node;
  readonly stackDepth: number;
  readonly defers: Defer[];
  readonly locals: Place[];
  /** Paths that left through `break`, each with its value, and through `continue`. */
  breaks: State[];
  continues: State[];
}

export class Run {
  readonly resolver: Resolver;
  /** By id. */
  readonly places: Place[] = [];
  readonly parameters: readonly Place[];
  /** The parameters that are a `bool` or an enum with a few values. */
  readonly switches: readonly Place[];
  readonly leaks = new Leaks();
  readonly drops: Drop[] = [];
  /** Paths that have left the function, by the class of their result. */
  readonly exits = new Map<string, State>();
  /** Memory behind the parameters that is read or written; and for slices, the buffers that may have moved by then. */
  readonly touched = new Set<Place>();
  readonly touchedAfterMove = new Map<Place, Set<Place>>();
  /** Slices whose address the function works with, as it must to find one again after its buffer has moved. */
  readonly located = new Set<Place>();
  /** Accesses that are mistakes unless another pass or path shows that they can be right. */
  readonly suspects = new Map<Node, LengthMistake | "cleared">();
  scopes: Scope[] = [];

  /** Blocks whose container had its elements released or handed on, in order. */
  readonly handledElements: Place[] = [];
  /** Counts the branches that were decided without a fork; a loop with one needs a second pass. */
  decisions = 0;
  /** Counts the calls that may have changed any element. */
  epoch = 0;
  /** The error exits so far, and whether any was passed over because it could show nothing new. */
  failures = 0;
  hasSkippedFailures = false;
  readonly stakes = new Set<string>();
  /** How many times the body now running may be repeated by unrolling, with the loops around it. */
  unrolled = 1;
  /** A callee could have succeeded in several ways, so a path may be impossible with no branch of ours to show it. */
  hasAmbiguousCalls = false;
  hasOwnedBlocks = false;
  hasFreedBlocks = false;
  hasStaleValues = false;
  hasMovedBuffers = false;
  hasLocalAllocators = false;
  hasCountedBuffers = false;
  private readonly defects = new Map<Node, Map<Defect["kind"], Defect>>();
  private readonly variables = new Map<Node | string, Place>();
  private sites = new Map<Node, Map<string, Place>>();
  private steps = 0;
  private lastVersion = 0;

  constructor(
    readonly declaration: FunctionDecl,
    readonly options: RunOptions,
  ) {
    this.resolver = options.resolver;

    this.parameters = declaration.parameters.map((parameter) => this.variable(parameter, "parameter"));
    this.switches = this.parameters.filter(({ node }) => isSwitch(this.typeOf(node))).slice(0, 2);
  }

  typeOf(node: Node): Type {
    return this.resolver.typeOf(node);
  }

  /** The place of a variable, parameter or capture, or of one of std's values. */
  variable(declaration: Node | string, origin: Origin): Place {
    let place = this.variables.get(declaration);
    if (!place) {
      place = new Place(this.places, origin, typeof declaration === "string" ? this.declaration : declaration);
      this.variables.set(declaration, place);
    }
    return place;
  }

  /** What a node makes. Paths that run it side by side get the same place, so that they can merge again. */
  site(node: Node, origin: Origin, key = ""): Place {
    let made = this.sites.get(node);
    if (!made) this.sites.set(node, (made = new Map<string, Place>()));
    const name = key === "" ? origin : origin + key;
    let place = made.get(name);
    if (!place) made.set(name, (place = new Place(this.places, origin, node)));
    return place;
  }

  /** From here on each node makes new things, as it does on the next pass of a loop. */
  startPass(): void {
    this.sites = new Map();
  }

  nextVersion(): number {
    return ++this.lastVersion;
  }

  /** 0 while the run is cheap for the function's size; each level above keeps fewer paths apart. */
  get strain(): number {
    if (this.options.observer) return 0;
    const rate = (this.steps - FREE_STEPS) / (this.declaration.end - this.declaration.start);
    return STRAIN_STEPS_PER_CHARACTER.findLastIndex((limit) => rate > limit) + 1;
  }

  spend(steps: number): void {
    this.steps += steps;
    const { effort } = this.options;
    if (effort) effort.left -= steps;
    // A callee that runs again has its general summary to fall back on.
    if (effort && effort.depth > 0 && effort.left < 0) throw new BudgetExceeded();
    if (this.steps > MAX_STEPS) throw new BudgetExceeded();
  }

  /** Keeps the first defect of each kind for each `subject`, so that one mistake gives one finding. */
  report(defect: Defect, subject: Node = defect.node): void {
    let known = this.defects.get(subject);
    if (!known) this.defects.set(subject, (known = new Map<Defect["kind"], Defect>()));
    if (!known.has(defect.kind)) known.set(defect.kind, defect);
  }

  hasReported(kind: Defect["kind"], subject: Node): boolean {
    return this.defects.get(subject)?.has(kind) ?? false;
  }

  found(): Defect[] {
    const suspects = [...this.suspects.values()].filter((suspect) => suspect !== "cleared");
    const reported = [...this.defects.values()].flatMap((kinds) => [...kinds.values()]);
    const all = [...reported, ...suspects];
    const isRepeat = (defect: Defect): boolean =>
      defect.kind === "copied-container"
        ? defect.use !== undefined && this.hasReported("double-free", defect.use)
        : defect.kind === "len-vs-capacity" &&
          defect.list !== undefined &&
          all.some(
            (other) => other.kind === defect.kind && other.list === defect.list && other.node.start < defect.node.start,
          );
    return [...all.filter((defect) => !isRepeat(defect)), ...this.leaks.defects(this)];
  }

  place(id: number): Place {
    const place = this.places[id];
    if (!place) throw new Error(`no place ${id}`);
    return place;
  }
}

function isSwitch(type: Type): boolean {
  if (type.kind !== "declared") return isPrimitive(type, "bool");
  return (
    type.node.keyword === "enum" &&
    !type.node.argument &&
    type.node.members.filter(({ kind }) => kind === "field").length <= 3
  );
}
