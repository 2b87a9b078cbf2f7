// The hover on a slice or pointer: who must free it, or what it points into and what ends it.
import { lineOf } from "../rules/wording";
import type { Invalidation, Pointer } from "../flow/values";
import type { Resolver } from "../semantics/resolver";
import { declarationOf } from "../semantics/scopes";
import { withoutOptional } from "../semantics/types";
import type { Node } from "../syntax/ast";
import { allocatorName, callText, code, counted, fatesText, lines, listed, nameOf } from "./phrases";
import type { Recording, Sample, Sighting } from "./recording";

interface Subject {
  readonly resolver: Resolver;
  readonly recording: Recording;
  readonly variable: Node & { readonly name: string };
  readonly sighting: Sighting;
  readonly first: Sample;
  readonly isSlice: boolean;
}

const CONSEQUENCES: Record<Invalidation["cause"], string> = {
  moved: "may move the buffer",
  removed: "removes what it points at",
  freed: "frees the buffer",
  copied: "grows a copy of the list",
};

export function pointerHover(resolver: Resolver, recording: Recording, node: Node): string | undefined {
  const variable = node.kind === "identifier" ? declarationOf(node) : node;
  const sighting = recording.sightingOf(node);
  const first = sighting?.samples[0];
  if (!first || sighting.isPartial || (variable?.kind !== "variable" && variable?.kind !== "capture")) return undefined;
  // Paths that disagree on where it comes from leave nothing that is true of all of them.
  if (sighting.samples.some(({ memory }) => memory.node !== first.memory.node)) return undefined;
  const type = withoutOptional(resolver.typeOf(node));
  const isSlice = type.kind === "pointer" && type.size === "slice";
  const subject = { resolver, recording, variable, sighting, first, isSlice };
  const pointer = first.value as Pointer;
  if (pointer.takenAt) return viewText(subject, pointer.takenAt);
  return pointer.extent === "whole" && pointer.target === first.memory ? ownedText(subject) : undefined;
}

function viewText(subject: Subject, takenAt: Node): string {
  const { recording, variable, first } = subject;
  const owner = recording.listNames.get(first.memory) ?? first.block.holder;
  const buffer = owner ? `the buffer of ${nameOf(owner)}` : "memory that something else owns";
  return lines(
    `${nameOf(variable)}${sizeText(subject)} points into ${buffer}, since line ${lineOf(takenAt)}. Do not free it.`,
    endingText(subject),
  );
}

function endingText({ resolver, recording, variable, sighting }: Subject): string {
  const cause = ({ event, cause }: Invalidation): string =>
    `${callText(resolver, event.node)}, which ${CONSEQUENCES[cause]}`;
  const stale = sighting.samples.flatMap(({ value }) => (value.kind === "pointer" && value.stale ? [value.stale] : []));
  if (stale.length > 0) {
    const where = stale.length === sighting.samples.length ? "here" : "on some paths";
    return `**No longer valid** ${where}, after ${listed(stale.map(cause), "or")}.`;
  }
  const freed = sighting.samples.find(({ block }) => block.status === "freed")?.block.release;
  if (freed) return `**No longer valid** after ${cause({ event: freed.event, cause: "freed" })}.`;
  const endings = recording.fates.endingsOf(variable).map(cause);
  if (endings.length > 0) return `Valid until ${listed(endings, "or")}.`;
  const releases = recording.fates
    .of(sighting.samples.map(({ memory }) => memory))
    .filter(([node, fate]) => fate === "pool-released" || (fate === "released" && isDeinit(resolver, node)))
    .map(([node]) => callText(resolver, node));
  return releases.length > 0
    ? `Valid until ${listed(releases, "or")}.`
    : "Valid until its owner next grows or is released.";
}

/** A clearing call that ended the pointer would be among its endings, so any other came before it was taken. */
function isDeinit(resolver: Resolver, node: Node): boolean {
  const callee = node.kind === "call" ? resolver.callee(node) : undefined;
  return callee?.kind !== "std" || callee.row.buffer !== "clear";
}

function ownedText(subject: Subject): string | undefined {
  const { resolver, recording, variable, sighting, first } = subject;
  const { birth } = first.block;
  if (birth?.needs !== "free" || birth.event.name === "") return undefined;
  const heading = `${nameOf(variable)}${sizeText(subject)} is owned memory from ${callText(resolver, birth.event.node)}.`;
  const { release } = first.block;
  if (release && sighting.samples.every(({ block }) => block.status === "freed"))
    return lines(heading, `**Already freed** by ${callText(resolver, release.event.node)}.`);
  const fates = recording.fates.of(sighting.samples.map(({ memory }) => memory));
  const isReturned = fates.some(([, fate]) => fate === "returned") || (birth.isStored ?? false);
  const isKept = fates.some(([, fate]) => fate === "stored" || fate === "passed");
  const who = isReturned ? "The caller" : isKept ? "Whoever keeps it" : "This function";
  return lines(heading, dutyText(subject, who), fatesText(resolver, fates));
}

function dutyText({ resolver, variable, sighting, first, isSlice }: Subject, who: string): string {
  const block = sighting.samples.find((sample) => sample.block.status === "live")?.block ?? first.block;
  const allocator = allocatorName(resolver, block);
  const made = block.birth?.event.node;
  const callee = made?.kind === "call" ? resolver.callee(made) : undefined;
  const releasedBy = callee?.kind === "std" ? callee.row.releasedBy : undefined;
  if (releasedBy) return `${who} must free it with ${code(`std.${releasedBy}`)}.`;
  const isArena =
    block.allocator?.kind === "symbolic" ? block.allocator.place.isArena : block.allocator?.kind === "allocator";
  if (block.isPooled && isArena)
    return `It lasts as long as the memory behind ${allocator ? code(allocator) : "its allocator"}, and needs no free of its own.`;
  const method = isSlice ? "free" : "destroy";
  return allocator
    ? `${who} must free it: ${code(`${allocator}.${method}(${variable.name})`)}.`
    : `${who} must ${code(method)} it with the allocator that it came from.`;
}

function sizeText({ sighting: { length }, isSlice }: Subject): string {
  return isSlice && length && (length.lo > 0 || length.hi < Infinity) ? ` (${counted(length, "element")})` : "";
}
