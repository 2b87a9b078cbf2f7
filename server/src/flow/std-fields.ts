// The fields of std's containers and owners, read from their rows.
import type { FieldRow } from "../model/rows";
import { behindPointer, withoutOptional, type Type } from "../semantics/types";
import type { FieldAccess, Node } from "../syntax/ast";
import { reportIfFreed } from "./access";
import { handleAt, measureOf, viewOf } from "./buffers";
import { writerOf } from "./container-calls";
import type { Place } from "./place";
import type { Run } from "./run";
import type { State } from "./state";
import { isStateful } from "./std-calls";
import { UNKNOWN, struct } from "./values";
import type { Pointer, Value } from "./values";

/** The row of a field of a std container or allocator state that is more than plain data. */
export function stdFieldRow(run: Run, node: FieldAccess): FieldRow | undefined {
  const type = behindPointer(run.typeOf(node.object));
  if (type.kind !== "std") return undefined;
  const row = type.std.fields?.[node.name];
  return row?.result && (isStateful(type.std.family) || row.result === "arena-allocator") ? row : undefined;
}

export function stdField(run: Run, state: State, node: FieldAccess, row: FieldRow, outer: Pointer): Value {
  if (row.result === "arena-allocator")
    return { kind: "allocator", identity: outer.target.child(node.name), isPool: true };
  const handle = handleAt(run, state, outer.target, node.object);
  // A program that branches on the capacity or the address keeps track of moves itself, in a way that we do not follow.
  const keepsOwnRoom = (): void => {
    if (!run.options.observer) state.update(handle.buffer, { room: Infinity });
  };
  switch (row.result) {
    case "items":
      if (node.parent?.kind === "field-access" && node.parent.name === "ptr" && isTested(node.parent)) keepsOwnRoom();
      if (node.parent?.kind !== "field-access") reportIfFreed(run, state, handle.buffer, node, "use");
      return viewOf(state, handle, "items", node);
    case "capacity":
      if (isTested(node)) keepsOwnRoom();
      return measureOf(state, handle.buffer, row.result);
    case "length":
      return measureOf(state, handle.buffer, row.result);
    case "part":
      return handle.buffer.origin === "heap" ? partOfOwner(run, handle.buffer, run.typeOf(node), 0) : UNKNOWN;
    case "stored-allocator":
      return handle.allocator ?? UNKNOWN;
    case "writer":
      return writerOf({ run, state, event: { node, name: node.name } }, handle, handle.allocator);
    case "inner":
      handle.buffer.isShared = true;
      return handle;
    default:
      return UNKNOWN;
  }
}

function isTested(node: Node): boolean {
  const { parent } = node;
  return parent?.kind === "if"
    ? node === parent.condition
    : (parent?.kind === "binary" || parent?.kind === "unary") && isTested(parent);
}

/** A value that lies in an owner's memory, such as parsed JSON: its slices point there, and its numbers are copies. */
function partOfOwner(run: Run, buffer: Place, type: Type, nesting: number): Value {
  const own = withoutOptional(type);
  if (own.kind === "pointer" && own.size === "slice") {
    return { kind: "pointer", target: buffer, extent: "part", length: UNKNOWN, isLoan: true, mayBeNull: own !== type };
  }
  if (type.kind !== "declared" || type.node.keyword !== "struct" || nesting > 1) return UNKNOWN;
  const fields = type.node.members.flatMap((member) =>
    member.kind === "field"
      ? [[member.name, partOfOwner(run, buffer, run.resolver.typeOf(member, type.environment), nesting + 1)] as const]
      : [],
  );
  return struct(new Map(fields));
}
