// Watches one run of a function, and keeps what hovers and hints will ask about it.
import type { Block } from "../flow/block";
import { countOf } from "../flow/lengths";
import { bufferOf } from "../flow/memory";
import type { Place } from "../flow/place";
import { hull } from "../flow/ranges";
import type { Range } from "../flow/ranges";
import type { Observer, Run } from "../flow/run";
import type { State } from "../flow/state";
import type { Pointer, Value } from "../flow/values";
import type { Call, Expression, Node } from "../syntax/ast";
import { CallRecord } from "./call-record";
import { Fates } from "./fates";
import { countsOf, covering, listAt, valueAt } from "./peek";
import type { Counts } from "./peek";
import type { Subjects } from "./subjects";

/** A list or pointer at one place in the source, over every path that gets there. */
export interface Sighting {
  counts: Counts | undefined;
  /** Of a slice. */
  length: Range | undefined;
  /** The first few paths, each with the memory that the value leads to. */
  readonly samples: Sample[];
  /** On some path, the value leads to nothing that we follow. */
  isPartial: boolean;
}

export interface Sample {
  readonly value: Value;
  readonly memory: Place;
  readonly block: Block;
}

interface Watch {
  readonly subject: Node;
  readonly isList: boolean;
  readonly sighting: Sighting;
}

const MAX_SAMPLES = 24;

export class Recording implements Observer {
  readonly fates = new Fates();
  readonly calls = new Map<Call, CallRecord>();
  /** How the source first names each container, by its buffer. */
  readonly listNames = new Map<Place, Node>();
  private readonly onEntering = new Map<Node, Watch[]>();
  private readonly onEvaluated = new Map<Node, Watch[]>();
  private readonly sightings = new Map<Node, Sighting[]>();

  constructor({ lists, pointers, calls }: Subjects) {
    for (const subject of lists) this.watch(subject, true);
    for (const subject of pointers) this.watch(subject, false);
    for (const call of calls) this.calls.set(call.node, new CallRecord(call));
  }

  /** Undefined if no path gets there. */
  sightingOf(subject: Node): Sighting | undefined {
    return this.sightings.get(subject)?.find(({ samples, isPartial }) => isPartial || samples.length > 0);
  }

  entering(node: Expression, states: readonly State[], run: Run): void {
    for (const watch of this.onEntering.get(node) ?? []) this.look(watch, states, run);
    if (node.kind === "call" && node.args.length === 0) this.calls.get(node)?.begin(states, run);
  }

  evaluated(node: Expression, states: readonly State[], run: Run): void {
    const { parent } = node;
    if (node.kind === "call") this.calls.get(node)?.end(states, run);
    if (parent?.kind === "call" && parent.args.at(-1) === node) this.calls.get(parent)?.begin(states, run);
    for (const watch of this.onEvaluated.get(node) ?? []) this.look(watch, states, run);
    this.fates.evaluated(node, states, run);
  }

  private watch(subject: Node, isList: boolean): void {
    const watches = subject.kind === "variable" ? this.onEvaluated : this.onEntering;
    const sightings = momentsOf(subject).map((moment) => {
      const sighting: Sighting = { counts: undefined, length: undefined, samples: [], isPartial: false };
      watches.set(moment, [...(watches.get(moment) ?? []), { subject, isList, sighting }]);
      return sighting;
    });
    this.sightings.set(subject, sightings);
  }

  private look({ subject, isList, sighting }: Watch, states: readonly State[], run: Run): void {
    for (const state of states) {
      const value = isList ? listAt(run, state, subject) : valueAt(run, state, subject);
      const pointer: Pointer | undefined = value?.kind === "pointer" ? value : undefined;
      const memory = isList ? value && bufferOf(value) : pointer?.target.storage;
      if (isList) sighting.counts = covering(sighting.counts, countsOf(state, value));
      else {
        const length = countOf(state, pointer?.length);
        sighting.length = hull(sighting.length ?? length, length);
      }
      if (!value || !memory) sighting.isPartial = true;
      else this.sample(sighting, { value, memory, block: state.block(memory) });
      if (isList && memory && !this.listNames.has(memory)) this.listNames.set(memory, subject);
    }
  }

  /** The last slot follows the run to its end, where a loop's last pass may differ from its first ones. */
  private sample({ samples }: Sighting, sample: Sample): void {
    samples[Math.min(samples.length, MAX_SAMPLES - 1)] = sample;
  }
}

/**
 * The expressions at whose start a subject can be looked at, best first. A receiver or the target of an assignment is
 * not evaluated by itself, so it is seen when the expression around it begins.
 */
function momentsOf(subject: Node): Node[] {
  const { parent } = subject;
  if (subject.kind === "variable") return [subject];
  if (subject.kind === "parameter") return parent?.kind === "function" && parent.body ? [parent.body] : [];
  if (subject.kind === "capture") {
    const hasBody = parent?.kind === "for" || parent?.kind === "while" || parent?.kind === "if";
    return hasBody && (parent.kind === "for" || parent.capture === subject) ? [parent.body] : [];
  }
  const moments: Node[] = [];
  for (let node: Node | undefined = subject; node; node = node.parent) {
    moments.push(node);
    if (!["identifier", "field-access", "index", "unary"].includes(node.kind)) break;
  }
  return moments;
}
