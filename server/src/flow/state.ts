// Everything that one path, or several merged ones, knows at a point.
import type { Node } from "../syntax/ast";
import { changed, UNTOUCHED } from "./block";
import type { Block } from "./block";
import type { Place } from "./place";
import type { Range } from "./ranges";
import { SlotMap } from "./slot-map";
import { UNKNOWN } from "./values";
import type { Value } from "./values";

/** What the branches taken have shown about a symbolic value. */
export interface Fact {
  readonly isTrue?: boolean;
  readonly isNull?: boolean;
  readonly tag?: string;
  readonly otherThan?: readonly string[];
  readonly range?: Range;
  /** It equals a length whose number we do not know. */
  readonly equals?: Value;
  /** It counts up to the capacity of this buffer, and nothing holds it below the length. */
  readonly belowCapacityOf?: Place;
}

/** The branches that led here, last first. */
export interface Trail {
  readonly node: Node;
  readonly way: "true" | "false" | "case" | "error" | "null";
  readonly before: Trail | undefined;
  readonly length: number;
}

/** An owned block that went out of reach at `at`. Whether that is a leak depends on how the path ends. */
export interface Loss {
  readonly place: Place;
  readonly block: Block;
  readonly at: Node;
  readonly trail: Trail | undefined;
  readonly isOutOfMemory: boolean;
}

export class State {
  trail: Trail | undefined = undefined;
  losses: readonly Loss[] = [];
  /** Only a failed allocation leads here. */
  isOutOfMemory = false;

  /** All three maps are by place id. `stack` holds the operands of the expressions under way. */
  constructor(
    readonly values = new SlotMap<Value>(),
    readonly facts = new SlotMap<Fact>(),
    readonly blocks = new SlotMap<Block>(),
    readonly stack: Value[] = [],
  ) {}

  fork(): State {
    const copy = new State(this.values.copy(), this.facts.copy(), this.blocks.copy(), this.stack.slice());
    copy.trail = this.trail;
    copy.losses = this.losses;
    copy.isOutOfMemory = this.isOutOfMemory;
    return copy;
  }

  push(value: Value): this {
    this.stack.push(value);
    return this;
  }

  pop(): Value {
    return this.stack.pop() ?? UNKNOWN;
  }

  /** The top `count` operands, oldest first. */
  popMany(count: number): Value[] {
    return this.stack.splice(this.stack.length - count, count);
  }

  peek(below = 0): Value {
    return this.stack[this.stack.length - 1 - below] ?? UNKNOWN;
  }

  block(place: Place): Block {
    return this.blocks.get(place.id) ?? UNTOUCHED;
  }

  update(place: Place, changes: Partial<Block>): void {
    this.blocks.set(place.id, changed(this.block(place), changes));
  }

  learn(place: Place, fact: Fact): void {
    this.facts.set(place.id, { ...this.facts.get(place.id), ...fact });
  }

  take(node: Node, way: Trail["way"]): this {
    this.trail = { node, way, before: this.trail, length: (this.trail?.length ?? 0) + 1 };
    return this;
  }
}
