// One call of a std function on one path: its operands by role, and how it can fail.
import type { ParameterRole, Row } from "../model/rows";
import { payloadOf } from "../semantics/types";
import type { StdCallee, Type } from "../semantics/types";
import type { Call, Expression } from "../syntax/ast";
import type { Shape } from "./block";
import { countOf } from "./lengths";
import { NATURAL, exactly } from "./ranges";
import type { Range } from "./ranges";
import type { Run } from "./run";
import type { State } from "./state";
import type { Event, Value } from "./values";

export class StdCall {
  readonly row: Row;
  readonly event: Event;

  constructor(
    readonly run: Run,
    readonly state: State,
    readonly node: Call,
    readonly callee: StdCallee,
    /** For a container, owner or allocator state, a pointer to it. */
    readonly receiver: Value | undefined,
    readonly args: readonly Value[],
  ) {
    this.row = callee.row;
    this.event = { node, name: callee.name };
  }

  argument(role: ParameterRole): Value | undefined {
    return this.args[this.callee.roles.indexOf(role)];
  }

  argumentNode(role: ParameterRole): Expression | undefined {
    return this.callee.args[this.callee.roles.indexOf(role)];
  }

  get allocator(): Value | undefined {
    return this.callee.owner?.std.family === "allocator" ? this.receiver : this.argument("allocator");
  }

  get count(): Range {
    return countOf(this.state, this.argument("count"));
  }

  /** The result's type, without its error or optional. */
  get resultType(): Type {
    return payloadOf(this.run.typeOf(this.node));
  }

  get isOptional(): boolean {
    return typeof this.row.returns === "object" && "optional" in this.row.returns;
  }

  lengthOf(role: ParameterRole): Range {
    const [value, node] = [this.argument(role), this.argumentNode(role)];
    if (value?.kind === "pointer" && value.length) return countOf(this.state, value.length);
    const type = node && this.run.typeOf(node);
    const array = type?.kind === "pointer" && type.size === "one" ? type.child : undefined;
    if (array?.kind === "array" && array.length !== undefined) return exactly(array.length);
    return value?.kind === "symbolic" ? countOf(this.state, value.place.child("len").initial) : NATURAL;
  }
}

export function shapeOf(type: Type): Shape | undefined {
  return type.kind === "pointer" && type.size === "slice" ? type : undefined;
}
