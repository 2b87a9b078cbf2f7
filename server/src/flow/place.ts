// Places: the abstract addresses of one run of a function.
import type { FieldDecl, Node } from "../syntax/ast";
import type { Symbolic, Value } from "./values";

/** Where the root of a place lives. `opaque` is a value of unknown making, such as an unknown callee's result. */
export type Origin = "local" | "temporary" | "parameter" | "global" | "heap" | "constant" | "opaque";

/** The step from a pointer to what it points at. */
export const POINTEE = "*";
/** The step from a container to its buffer. */
export const BUFFER = "#";
/** The step to an element that stands for any of them. Every element's step starts with its `[`. */
export const ANY_ELEMENT = "[]";

/**
 * A root and a path of steps from it. Places are made on first touch and shared by all paths of a run, so that equal
 * paths are one object. What a place held before the function wrote to it is the symbolic value `initial`.
 */
export class Place {
  readonly id: number;
  readonly root: Place;
  readonly depth: number;
  /** How many pointers and buffers the path passes through. */
  readonly indirections: number;
  /** The nearest place, this or above, that is not a field of its parent. A write to it covers its fields. */
  readonly object: Place;
  /** The allocation, variable or buffer that this place lies within. */
  readonly storage: Place;
  /** Whether the path passes through an element. */
  readonly inElement: boolean;
  readonly initial: Symbolic = { kind: "symbolic", place: this };
  /** The children that lie within this place. */
  fields: Place[] | undefined = undefined;
  /** For an element or an opaque root: the values that it may be one of. */
  sources: readonly Value[] | undefined = undefined;
  /** Whether this place or one above it has `sources`. */
  isDerived: boolean;
  /** Whether a field below this place was ever written; most never are, which saves looking. */
  hasWrittenFields = false;
  /** For a buffer: whether a pointer into it, or a second handle on it, was ever made. */
  isShared = false;
  /** For a buffer: a std container keeps its elements in it, so none of them is an allocation of its own. */
  isOfContainer = false;
  /** For a variable: something that outlives the statement points into it, so a callback may change its flags. */
  isExposed = false;
  /** For an allocator: its name, its documentation or the settings say that it is an arena. */
  isArena = false;
  /** For an allocator: the field that it was read from. */
  field: FieldDecl | undefined = undefined;
  /** Its name in a summary, once asked for. */
  key: string | undefined = undefined;
  private children: Map<string, Place> | undefined = undefined;

  constructor(
    private readonly all: Place[],
    readonly origin: Origin,
    /** The declaration or expression that the root comes from. */
    readonly node: Node,
    readonly parent?: Place,
    readonly step = "",
  ) {
    this.id = all.push(this) - 1;
    const isElement = step.startsWith("[");
    const isIndirect = step === POINTEE || step === BUFFER;
    this.root = parent?.root ?? this;
    this.depth = parent ? parent.depth + 1 : 0;
    this.indirections = (parent?.indirections ?? 0) + (isIndirect ? 1 : 0);
    this.object = !parent || isIndirect || isElement ? this : parent.object;
    this.storage = !parent || isIndirect ? this : parent.storage;
    this.inElement = isElement || (parent?.inElement ?? false);
    this.isDerived = parent?.isDerived ?? false;
  }

  child(step: string): Place {
    let child = this.children?.get(step);
    if (!child) {
      child = new Place(this.all, this.origin, this.node, this, step);
      (this.children ??= new Map()).set(step, child);
      if (child.object !== child) (this.fields ??= []).push(child);
    }
    return child;
  }

  existingChild(step: string): Place | undefined {
    return this.children?.get(step);
  }

  get isElement(): boolean {
    return this.object === this && this.storage !== this;
  }

  /** Whether it is part of the function's own frame, and so ends with it. */
  get isInFrame(): boolean {
    return this.storage === this.root && (this.origin === "local" || this.origin === "temporary");
  }

  /** Whether it was there before the call, and outlives it. */
  get isExternal(): boolean {
    return this.origin === "global" || (this.origin === "parameter" && this.storage !== this.root);
  }

  isWithin(ancestor: Place): boolean {
    return this === ancestor || (this.depth > ancestor.depth && (this.parent?.isWithin(ancestor) ?? false));
  }

  /** The steps from the root, with every element as `[]`. */
  steps(): string[] {
    return this.parent ? [...this.parent.steps(), this.isElement ? ANY_ELEMENT : this.step] : [];
  }

  derive(sources: readonly Value[]): void {
    this.sources = sources;
    this.markDerived();
  }

  /** Lets go of everything below, so that a summary that names this place keeps only its path alive. */
  prune(): void {
    this.children = undefined;
    this.fields = undefined;
  }

  private markDerived(): void {
    this.isDerived = true;
    for (const child of this.children?.values() ?? []) if (!child.isDerived) child.markDerived();
  }
}

/** The steps from a method's receiver, be it a pointer or a value, each followed by a dot: `names.#.[].`. */
export function pathInSelf(place: Place): string {
  const steps = place.steps();
  return (steps[0] === POINTEE ? steps.slice(1) : steps).map((step) => `${step}.`).join("");
}
