// Puts the places and values of a callee's summary into the caller's terms, for one call on one path.
import type { FunctionCallee } from "../semantics/types";
import type { Call, Expression } from "../syntax/ast";
import { asHandle, measureOf } from "./buffers";
import { eachElement } from "./elements";
import { derive } from "./escape";
import { escape } from "./escape";
import { fieldOf, read, targetOf } from "./memory";
import { BUFFER, POINTEE } from "./place";
import type { Place } from "./place";
import { exactly, NATURAL, overlap, sum } from "./ranges";
import type { Run } from "./run";
import type { State } from "./state";
import { keyOf } from "./summary";
import type { Summary } from "./summary";
import { UNKNOWN, either, forEachLeaf, integer, isTooLarge, pointer, withFields } from "./values";
import type { Event, Pointer, Value } from "./values";

export interface CallSite {
  readonly node: Call;
  readonly callee: FunctionCallee;
  /** The receiver, if there is one, then the arguments. */
  readonly args: readonly Value[];
  readonly nodes: readonly Expression[];
  /** The summary is for this call alone, and holds the numbers that its lists end with. */
  readonly isCounted?: boolean;
}

export class Translation {
  private readonly places = new Map<Place, Place | null>();
  private readonly initials = new Map<Place, Value>();

  /** `before` is the caller's state at the call, which the outcomes are applied to copies of. */
  constructor(
    private readonly run: Run,
    private readonly before: State,
    readonly site: CallSite,
    private readonly summary: Summary,
  ) {}

  /** What the callee did to one of its places, as something that this call did. */
  event(place: Place, position?: number): Event {
    const { node, callee } = this.site;
    const key = position === undefined ? (place.key ??= keyOf(this.summary.parameters, place)) : `made ${position}`;
    return { node, name: callee.name, within: { callee: callee.declaration, key } };
  }

  argumentNode({ root }: Place): Expression {
    return this.site.nodes[this.summary.parameters.indexOf(root)] ?? this.site.node;
  }

  /** Whether the place lies in a variant that the argument may not have. */
  isInMixedUnion({ parent }: Place): boolean {
    if (!parent?.parent || parent.storage !== parent.root) return false;
    const outer = this.initial(parent.parent);
    return (outer.kind === "struct" && outer.isMixed === true) || this.isInMixedUnion(parent);
  }

  /** What the callee found at the place. */
  initial(place: Place): Value {
    let value = this.initials.get(place);
    if (!value) this.initials.set(place, (value = this.findInitial(place)));
    return value;
  }

  /** The caller's name for the place, if it has an address there. */
  place(place: Place): Place | undefined {
    let found = this.places.get(place);
    if (found === undefined) this.places.set(place, (found = this.findPlace(place) ?? null));
    return found ?? undefined;
  }

  /** `after` is the state that the value will be part of. */
  value(value: Value, after: State): Value {
    switch (value.kind) {
      case "symbolic": {
        const found = this.initial(value.place);
        if (found.kind === "symbolic") found.place.field ??= value.place.field;
        forEachLeaf(found, (leaf) => {
          if (leaf.kind === "handle") leaf.buffer.isShared = true;
        });
        return found;
      }
      case "integer": {
        const { measure } = value;
        const buffer = measure && this.place(measure.buffer);
        if (!measure || !buffer) return measure ? integer(value) : value;
        const now = measureOf(after, buffer, measure.of);
        const range = sum(now, exactly(-measure.short));
        return integer(overlap(range, value) ?? range, now.measure && { ...now.measure, short: measure.short });
      }
      case "comparison":
        return { ...value, left: this.value(value.left, after), right: this.value(value.right, after) };
      case "struct": {
        const fields = new Map([...value.fields].map(([name, field]) => [name, this.value(field, after)]));
        return withFields(value, fields, value.base && this.value(value.base, after));
      }
      case "either": {
        const candidates = either(value.values.map((each) => this.value(each, after)));
        if (!isTooLarge(candidates)) return candidates;
        escape(this.run, after, candidates);
        return UNKNOWN;
      }
      case "pointer":
        return this.pointer(value, after);
      case "handle": {
        const buffer = this.place(value.buffer);
        const allocator = value.allocator && this.value(value.allocator, after);
        if (buffer && value.buffer.origin === "parameter") buffer.isShared = true;
        return buffer ? { kind: "handle", buffer, allocator } : this.nearest(value.buffer);
      }
      case "allocator": {
        if (typeof value.identity === "string") return value;
        const [identity, home] = [this.place(value.identity), value.home && this.place(value.home)];
        this.run.hasLocalAllocators ||= home?.isInFrame ?? false;
        return identity ? { ...value, identity, home, takenAt: this.site.node } : UNKNOWN;
      }
      default:
        return value;
    }
  }

  private pointer(value: Pointer, after: State): Value {
    const target = this.place(value.target);
    if (!target) return this.nearest(value.target);
    const { storage } = value.target;
    // A pointer into what an argument points at is as good, and as short-lived, as that argument.
    const outer = storage.step === POINTEE && storage.parent ? this.initial(storage.parent) : undefined;
    const inherited = outer?.kind === "pointer" ? outer : undefined;
    const takenAt = inherited?.takenAt ?? (value.takenAt || value.target.inElement ? this.site.node : undefined);
    if (takenAt) target.storage.isShared = true;
    const isSameSpan = value.extent === "whole" && value.target === storage && inherited && !value.length;
    const extent = isSameSpan ? inherited.extent : value.extent;
    const isNewSlice =
      value.length && value.extent === "whole" && value.target.origin === "heap" && value.target === storage;
    if (isNewSlice && value.length === UNKNOWN) after.update(target, { length: NATURAL });
    const length = isNewSlice ? measureOf(after, target, "length") : value.length && this.value(value.length, after);
    return {
      kind: "pointer",
      target,
      extent,
      length,
      takenAt,
      column: value.column ?? (value.target === storage ? inherited?.column : undefined),
      mayBeNull: value.mayBeNull,
    };
  }

  /** Keeps reachable whatever the caller has on the way to a place that it cannot name. */
  private nearest(place: Place): Value {
    const holder = place.storage.parent;
    return holder?.origin === "parameter" ? either([this.initial(holder)]) : UNKNOWN;
  }

  private findInitial(place: Place): Value {
    const { parent, step } = place;
    if (!parent && place.origin === "parameter")
      return this.site.args[this.summary.parameters.indexOf(place)] ?? UNKNOWN;
    const own = this.place(place);
    if (own) return read(this.before, own);
    if (!parent) return UNKNOWN;
    const outer = this.initial(parent);
    if (place.object !== place)
      return outer.kind === "pointer" && step === "len" ? (outer.length ?? UNKNOWN) : fieldOf(outer, step);
    // Where the callee did not know the type, it took a struct for a pointer to one.
    if (step === POINTEE && (outer.kind === "struct" || outer.kind === "handle")) return outer;
    return outer.kind === "struct" ? either([...outer.fields.values()]) : UNKNOWN;
  }

  private findPlace(place: Place): Place | undefined {
    const { run, site } = this;
    const { parent, step } = place;
    if (!parent) {
      if (place.origin === "global") return run.variable(place.node, "global");
      return place.origin === "parameter" ? undefined : run.site(site.node, place.origin, `/${place.id}`);
    }
    if (step === POINTEE || step === BUFFER) {
      const outer = this.named(parent);
      return step === POINTEE ? targetOf(outer) : asHandle(outer)?.buffer;
    }
    const outer = this.place(parent);
    if (!outer || !place.isElement) return outer?.child(step);
    const view = parent.step === POINTEE && parent.parent ? this.initial(parent.parent) : undefined;
    return eachElement(
      run,
      this.before,
      view?.kind === "pointer" ? view : pointer(outer),
      site.node,
      step.startsWith("[each"),
    ).target;
  }

  /** An uncertain value gets a name, so that what the callee does behind it reaches its candidates. */
  private named(place: Place): Value {
    const value = this.initial(place);
    if (value.kind !== "either") return value;
    const name = this.run.site(this.site.node, "opaque", `/${place.id}`);
    derive(this.run, this.before, name, value.values);
    return name.initial;
  }
}
