// Inlay hints: a list's numbers after each call that changes them.
import { isSame } from "../flow/ranges";
import { slotLayout } from "../semantics/layout";
import type { Resolver } from "../semantics/resolver";
import { fileOf } from "../syntax/walk";
import type { CallRecord } from "./call-record";
import { shownCounts } from "./list-hover";
import { amount } from "./phrases";
import { isCounted } from "./subjects";
import type { ListCall } from "./subjects";

export interface InlayHint {
  readonly offset: number;
  readonly label: string;
}

export function mayChangeCounts({ type, list, method }: ListCall): boolean {
  if (!isCounted(type) || !method) return isCounted(type);
  const { row } = method;
  if (!list) return row.capacity !== undefined || method.roles.some((role) => role === "viewed" || role === "adopted");
  return row.buffer === undefined ? row.length !== undefined : row.buffer !== "release" && row.buffer !== "reorder";
}

export function hintAfter(resolver: Resolver, { call, before, after }: CallRecord): InlayHint | undefined {
  if (!after || !mayChangeCounts(call)) return undefined;
  const { length, capacity } = shownCounts(after, slotLayout(resolver, call.type)?.size);
  const isUnchanged = before && isSame(before.length, length) && isSame(before.capacity, capacity);
  if (length.hi === Infinity || (!call.method && isUnchanged)) return undefined;
  const label = `len ${amount(length)}${capacity.hi < Infinity ? ` · cap ${amount(capacity)}` : ""}`;
  const { end } = call.node;
  return { offset: fileOf(call.node).text[end] === ";" ? end + 1 : end, label };
}
