// Finds the allocator that memory came from, and how to write it at another place in the function.
import { spellName, spellStd } from "../../edits/names";
import { isArenaName } from "../../flow/allocators";
import type { Analyzer } from "../../flow/analyzer";
import type { Provenance } from "../../flow/defects";
import { chainOf } from "../../flow/event-chain";
import { POINTEE } from "../../flow/place";
import { keyOf } from "../../flow/summary";
import type { Summary } from "../../flow/summary";
import type { Event, Value } from "../../flow/values";
import type { Resolver } from "../../semantics/resolver";
import { declarationOf, isLocal, lookUp } from "../../semantics/scopes";
import { behindPointer, isAllocator } from "../../semantics/types";
import type { Call, Expression, Node } from "../../syntax/ast";
import { enclosingFunction, textOf } from "../../syntax/walk";
import { argumentFor, assignmentsTo, findAll, isFixed, isPure, named, stdCallee, unwrapped } from "./expressions";

/** An expression of the function with the fields to take from it, or one of std's own allocators by its path. */
export type AllocatorSource =
  { readonly base: Expression; readonly fields: readonly string[] } | { readonly stdPath: string };

export function allocatorOf(analyzer: Analyzer, { birth, allocated }: Provenance): AllocatorSource | undefined {
  return [birth?.event, allocated].flatMap((event) => (event && allocatorOfEvent(analyzer, event)) ?? [])[0];
}

export function allocatorOfEvent(analyzer: Analyzer, event: Event): AllocatorSource | undefined {
  const { node, within } = event;
  if (node.kind !== "call") return undefined;
  if (!within) return allocatorOfStdCall(analyzer.resolver, node);
  const innermost = chainOf(analyzer, event, "allocated").at(-1)?.node;
  const inner = innermost?.kind === "call" ? allocatorOfStdCall(analyzer.resolver, innermost) : undefined;
  const stdPath = inner && stdPathOf(analyzer.resolver, inner);
  if (stdPath !== undefined) return { stdPath };
  const global = inner && "base" in inner ? named(inner.base) : undefined;
  const isConstant = global?.kind === "variable" && !isLocal(global) && !global.isMutable;
  return isConstant ? inner : allocatorPassed(analyzer, node, within);
}

/** The allocator that a std call is given, is called on, or finds in its managed receiver. */
export function allocatorOfStdCall(resolver: Resolver, call: Call): AllocatorSource | undefined {
  const callee = stdCallee(resolver, call);
  if (!callee) return undefined;
  const base = callee.owner?.std.family === "allocator" ? callee.receiver : argumentFor(callee, "allocator");
  if (base) return { base, fields: [] };
  return callee.receiver && storedAllocator(resolver, callee.receiver);
}

/** Its text for use just before `at`, or just after. Nothing if it could mean another allocator there. */
export function spellAllocatorAt(
  resolver: Resolver,
  source: AllocatorSource | undefined,
  at: Node,
  side: "before" | "after" = "before",
): string | undefined {
  if (!source) return undefined;
  if ("stdPath" in source) return spellStd(resolver, at, source.stdPath);
  const { base, fields } = source;
  if (!isRepeatable(resolver, base) || isReassigned(base, fields)) return undefined;
  const isVisible = findAll(base, "identifier").every((name) => {
    const declaration = declarationOf(name);
    return lookUp(name.name, at) === declaration || (side === "after" && declaration === at);
  });
  if (isVisible) return [textOf(base), ...fields.map(spellName)].join(".");
  const wider = withoutAlias(source);
  return wider && spellAllocatorAt(resolver, wider, at, side);
}

/** The source with every local alias replaced by what it stands for. */
export function resolved(source: AllocatorSource): AllocatorSource {
  const wider = withoutAlias(source);
  return wider ? resolved(wider) : source;
}

export function isSameAllocator(a: AllocatorSource, b: AllocatorSource): boolean {
  const spelling = (source: AllocatorSource): string =>
    "stdPath" in source ? `std.${source.stdPath}` : [textOf(source.base), ...source.fields].join(".");
  const [x, y] = [resolved(a), resolved(b)];
  const root = (source: AllocatorSource): unknown => "base" in source && named(findAll(source.base, "identifier")[0]);
  return spelling(x) === spelling(y) && root(x) === root(y);
}

/** Whether its memory needs no release of its own. */
export function isPool(resolver: Resolver, source: AllocatorSource): boolean {
  const origin = resolved(source);
  const family = "base" in origin ? stdCallee(resolver, origin.base)?.owner?.std.family : undefined;
  const isNamed = "base" in source && isArenaName([textOf(source.base), ...source.fields].join("."));
  return isNamed || family === "arena" || family === "fixed-buffer";
}

function withoutAlias(source: AllocatorSource): AllocatorSource | undefined {
  if ("stdPath" in source) return undefined;
  const { base, fields } = source;
  if (base.kind === "field-access") return withoutAlias({ base: base.object, fields: [base.name, ...fields] });
  const alias = named(base);
  if (alias?.kind !== "variable" || alias.isMutable || !isLocal(alias) || !alias.value) return undefined;
  const value = alias.value.kind === "unary" && alias.value.operator === "&" ? alias.value.operand : alias.value;
  return value.kind === "call" || isPure(value) ? { base: value, fields } : undefined;
}

function allocatorPassed(
  analyzer: Analyzer,
  call: Call,
  { callee, key }: NonNullable<Event["within"]>,
): AllocatorSource | undefined {
  const { summary } = analyzer.analysisOf(callee);
  if (!summary) return undefined;
  const blocks = summary.outcomes.flatMap(({ effects, made }) => [
    ...effects.filter(([place]) => keyOf(summary.parameters, place) === key),
    ...made.filter((_, position) => `made ${position}` === key),
  ]);
  const [allocator, ...others] = new Set(blocks.flatMap(([, block]) => (block.allocated && block.allocator) ?? []));
  return allocator && others.length === 0 ? allocatorInCall(analyzer.resolver, call, summary, allocator) : undefined;
}

/** An allocator of the callee's summary, in terms of this call's arguments. */
export function allocatorInCall(
  resolver: Resolver,
  call: Call,
  summary: Summary,
  allocator: Value,
): AllocatorSource | undefined {
  if (allocator.kind !== "symbolic" || allocator.place.inElement) return undefined;
  const { receiver } = resolver.callee(call);
  const argument = [...(receiver ? [receiver] : []), ...call.args][summary.parameters.indexOf(allocator.place.root)];
  if (!argument) return undefined;
  const base = argument.kind === "unary" && argument.operator === "&" ? argument.operand : argument;
  return { base, fields: allocator.place.steps().filter((step) => step !== POINTEE) };
}

/** The allocator that a managed container was made with, or else the field that holds it. */
function storedAllocator(resolver: Resolver, container: Expression): AllocatorSource | undefined {
  const variable = named(container);
  const value =
    variable?.kind === "variable" && assignmentsTo(container, variable.parent).length === 0 && variable.value;
  const base = value ? argumentFor(stdCallee(resolver, unwrapped(value)), "allocator") : undefined;
  if (base) return { base, fields: [] };
  const type = behindPointer(resolver.typeOf(container));
  const rows = type.kind === "std" ? Object.entries(type.std.fields ?? {}) : [];
  const field = rows.find(([, { result }]) => result === "stored-allocator")?.[0];
  return field === undefined ? undefined : { base: container, fields: [field] };
}

function stdPathOf(resolver: Resolver, source: AllocatorSource): string | undefined {
  if ("stdPath" in source) return source.stdPath;
  const meaning = resolver.meaning(source.base);
  const isStd = meaning.kind === "value" && source.fields.length === 0 && isAllocator(meaning.type);
  return isStd && typeof meaning.global === "string" ? meaning.global : undefined;
}

/** Whether evaluating it again gives the same allocator: a path, or an accessor called on one. */
function isRepeatable(resolver: Resolver, node: Expression): boolean {
  if (node.kind !== "call") return node.kind !== "binary" && isPure(node);
  const callee = resolver.callee(node);
  if (node.args.length > 0 || (callee.receiver && !isRepeatable(resolver, callee.receiver))) return false;
  // A stack fallback's `get` resets it.
  if (callee.kind === "std") return callee.row.result === "allocator" && callee.owner?.std.family !== "stack-fallback";
  const [only, ...others] = (callee.kind === "function" && callee.declaration.body?.statements) || [];
  const result = only?.kind === "jump" && others.length === 0 ? only.value : undefined;
  return (
    result !== undefined &&
    (result.kind === "call" ? stdCallee(resolver, result) !== undefined : true) &&
    isRepeatable(resolver, result)
  );
}

function isReassigned(base: Expression, fields: readonly string[]): boolean {
  const scope = enclosingFunction(base);
  const path = base.kind === "call" && base.callee.kind === "field-access" ? base.callee.object : base;
  const indexes = findAll(base, "index").flatMap(({ index }) => findAll(index, "identifier"));
  const isLoose = [...indexes, ...(fields.length === 0 ? [base] : [])].some((name) => {
    const declaration = named(name);
    return declaration !== undefined && isLocal(declaration) && !isFixed(declaration);
  });
  const spellings = fields.map((_, position) => [textOf(base), ...fields.slice(0, position + 1)].join("."));
  return (
    isLoose ||
    assignmentsTo(path, scope).length > 0 ||
    findAll(scope, "assign").some(({ target }) => spellings.includes(textOf(target)))
  );
}
