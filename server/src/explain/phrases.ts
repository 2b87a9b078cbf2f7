// The words for numbers, allocators and fates that the hovers share.
import type { Block } from "../flow/block";
import { POINTEE } from "../flow/place";
import type { Place } from "../flow/place";
import { isExact } from "../flow/ranges";
import type { Range } from "../flow/ranges";
import type { Value } from "../flow/values";
import { GROWTH_TARGET } from "../model/growth";
import type { ZigVersion } from "../project/sources";
import { lineOf, quote } from "../rules/wording";
import { deferAround } from "../semantics/jumps";
import type { Resolver } from "../semantics/resolver";
import type { Node } from "../syntax/ast";
import { textOf } from "../syntax/walk";
import type { Fate } from "./fates";
import type { Counts } from "./peek";

const MAX_LISTED = 3;
const MAX_NAME_LENGTH = 48;

/** "3", "1–4", "at least 1" or "unknown". */
export function amount({ lo, hi }: Range): string {
  if (hi < Infinity) return lo === hi ? String(lo) : `${lo}–${hi}`;
  return lo > 0 ? `at least ${lo}` : "unknown";
}

export function countsText({ length, capacity }: Counts): string {
  return `len **${amount(length)}** · capacity **${amount(capacity)}**`;
}

export function counted(range: Range, noun: string): string {
  return `${amount(range)} ${noun}${range.lo === 1 && (isExact(range) || range.hi === Infinity) ? "" : "s"}`;
}

export function assumptions({ minor }: ZigVersion): string {
  return `*Growth as in Zig 0.${minor} on ${GROWTH_TARGET}.*`;
}

/** Lines that Markdown keeps apart without the gap of a paragraph. */
export function lines(...parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join("  \n");
}

/** The user's text as a code span, in which Markdown and HTML mean nothing. */
export function code(text: string): string {
  return `\`${text.replaceAll("`", "'").replaceAll(/\s+/g, " ")}\``;
}

export function nameOf(node: Node): string {
  return node.kind === "variable" || node.kind === "parameter" || node.kind === "capture"
    ? code(node.name)
    : quote(node);
}

export function listed(items: readonly string[], conjunction = "and"): string {
  const unique = [...new Set(items)];
  const shown =
    unique.length > MAX_LISTED ? [...unique.slice(0, MAX_LISTED), `${unique.length - MAX_LISTED} more`] : unique;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1) ?? ""}` : shown.join("");
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** "`append` on line 7", or "the deferred `deinit` on line 5". */
export function callText(resolver: Resolver, node: Node): string {
  const name = node.kind === "call" ? resolver.callee(node).name : "";
  const keyword = deferAround(node)?.keyword;
  const call = name === "" ? "the code" : code(name);
  return `${keyword === "defer" && name !== "" ? `the deferred ${call}` : call} on line ${lineOf(node)}`;
}

export function fatesText(resolver: Resolver, fates: readonly (readonly [Node, Fate])[]): string | undefined {
  if (fates.length === 0) return undefined;
  return `${capitalised(listed(fates.map(([node, fate]) => fateText(resolver, node, fate))))}.`;
}

/** The allocator of a block as the source spells it, or undefined where it has no name here. */
export function allocatorName(resolver: Resolver, block: Block, stored?: Value): string | undefined {
  const written = allocatorArgument(resolver, (block.allocated ?? block.birth?.event)?.node);
  if (written && (block.allocator ?? stored)) return textOf(written);
  const allocator = block.allocator ?? stored;
  if (allocator?.kind === "symbolic") return pathOf(allocator.place);
  if (allocator?.kind !== "allocator") return undefined;
  if (typeof allocator.identity === "string") return allocator.identity;
  const declaration = allocator.takenAt?.parent;
  if (declaration?.kind === "variable") return declaration.name;
  const home = allocator.home && pathOf(allocator.home);
  return home ? `${home}.allocator()` : pathOf(allocator.identity);
}

/** The one allocator that a call is given by a short name. */
function allocatorArgument(resolver: Resolver, call: Node | undefined): Node | undefined {
  const callee = call?.kind === "call" ? resolver.callee(call) : undefined;
  if (callee?.kind !== "std") return undefined;
  const argument =
    callee.owner?.std.family === "allocator" ? callee.receiver : callee.args[callee.roles.indexOf("allocator")];
  const isName = argument?.kind === "identifier" || argument?.kind === "field-access";
  return isName && argument.end - argument.start <= MAX_NAME_LENGTH ? argument : undefined;
}

function fateText(resolver: Resolver, node: Node, fate: Fate): string {
  const onError = deferAround(node)?.keyword === "errdefer" ? " on an error" : "";
  switch (fate) {
    case "released":
      return `released${onError} by ${callText(resolver, node)}`;
    case "pool-released":
      return `released with its arena${onError} by ${callText(resolver, node)}`;
    case "handed-over":
      return `handed over by ${callText(resolver, node)}`;
    case "returned":
      return `returned to the caller on line ${lineOf(node)}`;
    case "stored":
      return node.kind === "assign"
        ? `stored in ${quote(node.target)} on line ${lineOf(node)}`
        : `kept by ${callText(resolver, node)}`;
    case "passed":
      return `perhaps kept by ${callText(resolver, node)}`;
  }
}

function pathOf(place: Place): string | undefined {
  const { node } = place;
  const isNamed = node.kind === "variable" || node.kind === "parameter" || node.kind === "capture";
  if (!isNamed || place.inElement) return undefined;
  return [node.name, ...place.steps().filter((step) => step !== POINTEE)].join(".");
}
