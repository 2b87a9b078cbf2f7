// The hover on a container's method: what this call does to the buffer, to its pointers, and at what cost.
import type { Row } from "../model/rows";
import { slotLayout } from "../semantics/layout";
import type { Resolver } from "../semantics/resolver";
import type { StdCallee } from "../semantics/types";
import { deferAround } from "../semantics/jumps";
import { fileOf } from "../syntax/walk";
import type { CallRecord, Reallocation } from "./call-record";
import { shownCounts } from "./list-hover";
import { assumptions, code, countsText, lines, listed, nameOf } from "./phrases";
import type { Recording } from "./recording";
import { isCounted } from "./subjects";

export function methodHover(
  resolver: Resolver,
  recording: Recording,
  record: CallRecord,
  { name, row }: StdCallee,
): string | undefined {
  const { node, type } = record.call;
  const heading = [code(name), row.cost && `(${row.cost})`].filter(Boolean).join(" ");
  const size = slotLayout(resolver, type)?.size;
  const numbers = isCounted(type) ? numbersText(record, row, size) : undefined;
  const effects = [size === 0 ? undefined : reallocationText(record, row), pointersText(recording, record, row)];
  if (!row.summary && !row.cost && !numbers) return undefined;
  return lines(
    row.summary ? `${heading}: ${row.summary}` : heading,
    numbers,
    ...effects,
    numbers && assumptions(resolver.sources.zigVersion(fileOf(node))),
  );
}

function numbersText(record: CallRecord, row: Row, size: number | undefined): string | undefined {
  const [before, after] = [record.before, record.after].map((counts) => countsText(shownCounts(counts, size)));
  if (!record.call.list) return row.returns === "self" ? `After: ${after}` : undefined;
  if (!row.buffer && !row.length) return `Unchanged: ${before}`;
  return lines(
    `Before: ${before}`,
    row.buffer === "release" ? undefined : (failureText(record, row) ?? `After: ${after}`),
  );
}

function failureText({ before, after, mayFail, maySucceed }: CallRecord, row: Row): string | undefined {
  if (!before || after) return undefined;
  if (row.buffer === "bounded" && mayFail && !maySucceed) return "There is no room: it returns `error.OutOfMemory`.";
  return row.buffer === "assume"
    ? "There is no room: this is illegal behaviour, and panics in a safe build."
    : undefined;
}

function reallocationText(record: CallRecord, row: Row): string | undefined {
  switch (row.buffer) {
    case "grow":
    case "reserve":
      if (row.capacity === "=count") return "Reallocates: **surely**.";
      return `Reallocates: ${growthVerdict(record)}`;
    case "shrink":
      if (isOnly(record, "surely")) return "Reallocates: **surely**, to fit the new capacity.";
      return "Reallocates: **maybe**, if there is spare room to give back.";
    case "bounded":
      return record.mayFail && record.maySucceed
        ? "Reallocates: **never**. It fails where the room runs out."
        : "Reallocates: **never**.";
    case "assume":
    case "remove":
    case "reorder":
      return "Reallocates: **never**.";
    case "hand-over":
      return row.fails ? "Reallocates: **maybe**, to cut the buffer to its length." : "Reallocates: **never**.";
    default:
      return undefined;
  }
}

function growthVerdict(record: CallRecord): string {
  const { before, reallocations, call } = record;
  if (isOnly(record, "reserved")) return "**never**, as the room was reserved.";
  if (isOnly(record, "reserved", "uncounted")) return "**maybe**, but only once the reserved room runs out.";
  if (!isCounted(call.type)) return "**maybe**.";
  if (isOnly(record, "surely"))
    return before?.capacity.hi === 0 ? "**surely**, as there is no buffer yet." : "**surely**, as it does not fit.";
  if (isOnly(record, "reserved", "fits"))
    return "**fits today, not guaranteed**. The spare room comes from the growth formula, not from a reservation.";
  return reallocations.has("surely") ? "**maybe**: on some passes or paths it does." : "**maybe**.";
}

function isOnly({ reallocations }: CallRecord, ...verdicts: Reallocation[]): boolean {
  return reallocations.size > 0 && [...reallocations].every((verdict) => verdicts.includes(verdict));
}

function pointersText(recording: Recording, record: CallRecord, row: Row): string | undefined {
  const { node } = record.call;
  // At the end of a scope, the pointers declared in it end as well.
  const outlives = (start: number): boolean => start < (deferAround(node)?.start ?? Infinity);
  const live = [...record.pointers].filter(({ start }) => outlives(start));
  const ended = row.buffer === "release" ? live : recording.fates.endedBy(node).filter(({ start }) => outlives(start));
  const others = live.filter((variable) => !ended.includes(variable));
  const sentences = [ended.length > 0 ? `Invalidates ${listed(ended.map(nameOf))}.` : undefined];
  if (others.length > 0) {
    const names = listed(others.map(nameOf));
    if (row.shifts === true || row.buffer === "reorder") sentences.push(`${names} may then see other elements.`);
    else if (row.buffer === "remove") sentences.push(`Leaves ${names} valid for the elements that remain.`);
    else if (row.buffer && !record.reallocations.has("uncounted")) sentences.push(`Leaves ${names} valid.`);
  }
  return sentences.filter(Boolean).join(" ");
}
