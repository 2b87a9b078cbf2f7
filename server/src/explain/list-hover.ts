// The hover on a list, or on its `items`, `items.len` or `capacity`.
import { NATURAL, exactly, isExact } from "../flow/ranges";
import type { Range } from "../flow/ranges";
import { lineOf } from "../rules/wording";
import { slotLayout } from "../semantics/layout";
import type { Resolver } from "../semantics/resolver";
import type { StdInstance } from "../semantics/types";
import type { Node } from "../syntax/ast";
import { fileOf } from "../syntax/walk";
import { UNCOUNTED } from "./peek";
import type { Counts } from "./peek";
import { allocatorName, amount, assumptions, callText, code, counted, countsText } from "./phrases";
import { fatesText, lines, listed, nameOf } from "./phrases";
import type { Recording, Sample, Sighting } from "./recording";
import { isCounted } from "./subjects";

/** Up to this capacity the picture has one cell for each slot. Beyond it, it is drawn to scale. */
const MAX_CELLS = 40;

export function listHover(resolver: Resolver, recording: Recording, node: Node, type: StdInstance): string | undefined {
  const sighting = recording.sightingOf(node);
  const samples = sighting?.samples ?? [];
  const release = samples[0]?.block.release;
  if (release && !sighting?.isPartial && samples.every(({ block }) => block.status === "freed")) {
    return `${nameOf(node)} was released by ${callText(resolver, release.event.node)}, and must not be used.`;
  }
  const fates = fatesText(resolver, recording.fates.of(samples.map(({ memory }) => memory)));
  const ownership = [sighting && originText(resolver, sighting), fates].filter(Boolean).join(" ");
  if (!isCounted(type)) return ownership || undefined;
  const size = slotLayout(resolver, type)?.size;
  const counts = shownCounts(sighting?.counts, size);
  return lines(
    `${nameOf(node)}${momentText(recording, node)}: ${countsText(counts)}`,
    slotsText(counts),
    size ? bytesText(counts, size) : undefined,
    ownership,
    assumptions(resolver.sources.zigVersion(fileOf(node))),
  );
}

/** A list of zero-sized elements never allocates, and its capacity means nothing. */
export function shownCounts(counts: Counts | undefined, size: number | undefined): Counts {
  return counts && size === 0 ? { ...counts, capacity: NATURAL } : (counts ?? UNCOUNTED);
}

/** On a line that changes the list, the numbers are those from before the change. */
function momentText(recording: Recording, node: Node): string {
  const call = node.parent?.parent;
  const record = call?.kind === "call" ? recording.calls.get(call) : undefined;
  if (!record || (record.call.list !== node && record.call.list !== node.parent)) return "";
  const row = record.call.method?.row;
  return !row || (row.buffer ?? row.length) ? ", before this call" : "";
}

function slotsText({ length, capacity }: Counts): string | undefined {
  if (capacity.hi === 0) return undefined;
  if (!isExact(capacity)) return length.lo > 0 || capacity.lo > 0 ? openSlotsText(length, capacity) : undefined;
  const spare = { lo: capacity.lo - length.hi, hi: capacity.lo - length.lo };
  const cells = Math.min(capacity.lo, MAX_CELLS);
  // Scaling must not hide that some slots are used, or that some are spare.
  const scaled = (slots: number): number =>
    slots === capacity.lo ? cells : Math.min(cells - 1, Math.ceil((slots * cells) / capacity.lo));
  const [used, perhaps] = [scaled(length.lo), scaled(length.hi)];
  const picture = "■".repeat(used) + "▨".repeat(perhaps - used) + "□".repeat(cells - perhaps);
  return `\`${picture}\` ${amount(length)} used, ${amount(spare)} spare`;
}

/** Draws the slots that are surely there, where the end of the buffer is not known. */
function openSlotsText(length: Range, capacity: Range): string {
  const cells = Math.min(capacity.lo, MAX_CELLS);
  const [used, perhaps] = [Math.min(length.lo, cells), Math.min(length.hi, cells)];
  return `\`${"■".repeat(used)}${"▨".repeat(perhaps - used)}${"□".repeat(cells - perhaps)}…\``;
}

function bytesText({ length, capacity }: Counts, size: number): string {
  const each = `${counted(exactly(size), "byte")} an element`;
  if (capacity.hi === 0 || (capacity.lo === 0 && capacity.hi === Infinity && length.hi === Infinity)) return `${each}.`;
  const bytes = ({ lo, hi }: Range): string => amount({ lo: lo * size, hi: hi * size });
  return `Bytes: ${bytes(length)} used, ${bytes(capacity)} held (${each}).`;
}

function originText(resolver: Resolver, { samples, isPartial, counts }: Sighting): string | undefined {
  if (isPartial) return undefined;
  if (samples.some(({ value }) => value.kind === "handle" && value.stale))
    return "Another copy of this value has changed since it was made.";
  const names = samples.flatMap((sample) => allocatorOf(resolver, sample) ?? []).map(code);
  const allocator = names.length > 0 ? listed(names, "or") : undefined;
  if (counts?.capacity.hi === 0) return allocator ? `Nothing allocated from ${allocator} yet.` : "Nothing allocated.";
  const borrowed = samples.find(({ block }) => block.isBorrowed)?.block.birth?.event.node;
  if (borrowed) return `Lives in the buffer given on line ${lineOf(borrowed)}, and has no allocator.`;
  return allocator && `Memory from ${allocator}.`;
}

function allocatorOf(resolver: Resolver, { block, value }: Sample): string | undefined {
  // A handle on a list from outside names an `allocator` field whether or not the type has one.
  return allocatorName(resolver, block, value.kind === "handle" && block.birth ? value.allocator : undefined);
}
