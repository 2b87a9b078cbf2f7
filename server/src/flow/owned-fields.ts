// What a type's fields and elements own, learnt from its own methods and held against its `deinit`.
import { remembered } from "../project/memo";
import { fieldNamed, memberNamed } from "../semantics/scopes";
import { behindPointer, payloadOf } from "../semantics/types";
import type { Type } from "../semantics/types";
import type { Container, FieldDecl, FunctionDecl } from "../syntax/ast";
import { provenanceOf } from "./access";
import type { Analyzer } from "./analyzer";
import { isOwned } from "./block";
import type { Block } from "./block";
import type { Defect, LeakedElements } from "./defects";
import type { Analysis } from "./interpret";
import { ANY_ELEMENT, BUFFER, POINTEE, pathInSelf } from "./place";
import type { Place } from "./place";
import type { Outcome, Summary } from "./summary";
import { storageOf } from "./values";
import type { Value } from "./values";

interface Method {
  readonly declaration: FunctionDecl;
  readonly summary: Summary;
  /** Its first parameter, if that is the type or a pointer to it. */
  readonly self: Place | undefined;
  /** What happens to memory behind `self`, by path. */
  readonly effects: readonly (readonly [string, Block])[];
}

/** Memory that a method leaves with a value of the type, by its path from that value. */
interface Holding {
  readonly path: string;
  readonly block: Block;
  readonly method: Method;
}

/** A type may have hundreds of methods, of which an edit runs few again. */
const knownMethods = new WeakMap<Analysis, Method[]>();
const knownHoldings = new WeakMap<Method, Holding[]>();

/** The defects of the type that this `deinit` belongs to. */
export function defectsOfOwner(analyzer: Analyzer, declaration: FunctionDecl): Defect[] {
  const container = declaration.parent;
  if (container?.kind !== "container") return [];
  if (declaration.name !== (memberNamed(container, "deinit") ? "deinit" : "destroy")) return [];
  // A method that could not be followed may be the one that releases what is missing.
  if (container.members.some((member) => member.kind === "function" && analyzer.analysisOf(member).problem)) return [];
  const methods = container.members.flatMap((member) =>
    member.kind === "function" && member.role === "function" ? methodOf(analyzer, container, member) : [],
  );
  const deinit = methods.find((method) => method.declaration === declaration);
  if (!deinit?.self || deinit.summary.outcomes.length === 0 || deinit.summary.isPartial) return [];
  const holdings = methods
    .flatMap((method) =>
      method === deinit ? [] : remembered(knownHoldings, method, () => holdingsOf(analyzer, container, method)),
    )
    .filter((holding) => !mayBeInOwnArena(analyzer, container, deinit, holding));
  const isElement = ({ path }: Holding): boolean => path.includes(ANY_ELEMENT);
  const fields = new Map<FieldDecl, Block>();
  for (const holding of holdings) {
    const field = fieldNamed(container, holding.path.slice(0, holding.path.indexOf(".")));
    if (field && !isElement(holding) && isForgotten(holding, deinit, methods, holdings) && !fields.has(field))
      fields.set(field, holding.block);
  }
  const forgotten = [...fields].flatMap(([field, { allocated }]) => (allocated ? [{ field, allocated }] : []));
  const elements = holdings.filter(isElement).flatMap((holding) => leakedElements(analyzer, holding, deinit, methods));
  const distinct = elements.filter(
    (defect, position) =>
      elements.findIndex(({ node, droppedAt }) => node === defect.node || droppedAt === defect.droppedAt) === position,
  );
  if (forgotten.length === 0) return distinct;
  return [{ kind: "incomplete-deinit", node: declaration.id, deinit: declaration, fields: forgotten }, ...distinct];
}

function methodOf(analyzer: Analyzer, container: Container, declaration: FunctionDecl): Method[] {
  const analysis = analyzer.analysisOf(declaration);
  const { summary } = analysis;
  if (!summary) return [];
  return remembered(knownMethods, analysis, () => readMethod(analyzer, container, declaration, summary));
}

function readMethod(analyzer: Analyzer, container: Container, declaration: FunctionDecl, summary: Summary): Method[] {
  const [first] = summary.parameters;
  const self = first && isOwnType(analyzer.resolver.typeOf(first.node), container) ? first : undefined;
  const effects = summary.outcomes
    .flatMap((outcome) => outcome.effects)
    .flatMap(([place, block]) => (place.root === self ? [[pathInSelf(place), block] as const] : []));
  return [{ declaration, summary, self, effects }];
}

function isOwnType(type: Type, container: Container): boolean {
  const own = behindPointer(type);
  return own.kind === "declared" && own.node === container;
}

function holdingsOf(analyzer: Analyzer, container: Container, method: Method): Holding[] {
  const holdings: Holding[] = [];
  const isConstructor = isOwnType(payloadOf(analyzer.resolver.asType(method.declaration.returnType)), container);
  for (const outcome of method.summary.outcomes) {
    if (outcome.result.kind === "error") continue;
    const made = new Map(outcome.made);
    const references = countReferences(outcome);
    const visit = (value: Value, path: string): void => {
      if (value.kind === "struct") for (const [name, field] of value.fields) visit(field, `${path}${name}.`);
      if (value.kind === "either" && path.includes(ANY_ELEMENT)) for (const each of value.values) visit(each, path);
      const memory = storageOf(value);
      const block = memory && made.get(memory);
      // What is held twice may well be released through its other holder.
      if (!block || !isOwned(block) || references.get(memory) !== 1) return;
      if (value.kind === "pointer" && (value.target !== memory || value.extent !== "whole")) return;
      holdings.push({ path: `${path}${value.kind === "handle" ? BUFFER : POINTEE}.`, block, method });
    };
    const { result } = outcome;
    const created = isConstructor && result.kind === "pointer" && made.has(result.target) ? result.target : undefined;
    if (isConstructor && result.kind === "struct") visit(result, "");
    for (const [place, value] of outcome.writes) {
      const isInSelf = place.root === method.self && place.storage.depth === 1;
      if (isInSelf || (place.root === created && place !== created)) visit(value, pathInSelf(place));
    }
    for (const [place, block] of outcome.effects) {
      if (place.root !== method.self || place.inElement || block.status !== "live" || block.isEscaped) continue;
      const isInSelf = place.parent?.storage.depth === 1;
      if (isInSelf && block.allocated && !block.isPooled) holdings.push({ path: pathInSelf(place), block, method });
      if (isInSelf) for (const element of block.elements) visit(element, `${pathInSelf(place)}${ANY_ELEMENT}.`);
    }
  }
  return holdings;
}

function countReferences(outcome: Outcome): Map<Place | undefined, number> {
  const counts = new Map<Place | undefined, number>();
  for (const value of valuesIn(outcome)) {
    // A view beside its allocation lends it, and owns nothing.
    if (value.kind !== "pointer" || value.extent !== "part")
      counts.set(storageOf(value), (counts.get(storageOf(value)) ?? 0) + 1);
  }
  return counts;
}

function valuesIn({ result, writes, effects, made }: Outcome): Value[] {
  const leaves = (value: Value): Value[] => {
    if (value.kind === "struct") return [...value.fields.values(), ...(value.base ? [value.base] : [])].flatMap(leaves);
    return value.kind === "either" ? value.values.flatMap(leaves) : [value];
  };
  const elements = [...effects, ...made].flatMap(([, block]) => block.elements);
  return [result, ...writes.map(([, value]) => value), ...elements].flatMap(leaves);
}

/** In a type with an arena, only the allocator that `deinit` itself frees with is surely not that arena. */
function mayBeInOwnArena(analyzer: Analyzer, container: Container, deinit: Method, { block, path }: Holding): boolean {
  const hasArena = container.members.some((member) => {
    const type = member.kind === "field" ? behindPointer(payloadOf(analyzer.resolver.typeOf(member))) : undefined;
    return type?.kind === "std" && (type.std.family === "arena" || type.std.family === "fixed-buffer");
  });
  const nameOf = (allocator: Value | undefined): string | undefined =>
    allocator?.kind === "symbolic" && allocator.place.depth > 0 ? pathInSelf(allocator.place) : undefined;
  const name = nameOf(block.allocator);
  const isArenaItself =
    name !== undefined && path === `${name.slice(0, -"allocator.".length)}${BUFFER}.` && !block.moved;
  if (isArenaItself) return false;
  return (
    hasArena && !deinit.effects.some(([, { release }]) => name !== undefined && nameOf(release?.allocator) === name)
  );
}

function isForgotten(
  holding: Holding,
  deinit: Method,
  methods: readonly Method[],
  holdings: readonly Holding[],
): boolean {
  const field = holding.path.slice(0, holding.path.indexOf(".") + 1);
  const isDirect = holding.path.length === field.length + 2;
  // Inside a field of another type, what that type's own `deinit` misses is that type's defect.
  const seesTo = (method: Method): boolean =>
    letsGo(method, holding.path) || (!isDirect && method.effects.some(([path]) => path.startsWith(field)));
  if (seesTo(deinit) || mentions(deinit, field)) return false;
  // A method that releases the field without filling it again, such as `close`, may be the one that is meant to.
  const fills = (method: Method): boolean =>
    holdings.some((each) => each.method === method && each.path.startsWith(field));
  return !methods.some(
    (method) =>
      !fills(method) && method.effects.some(([path, block]) => path === holding.path && block.release !== undefined),
  );
}

/** Whether the method frees what lies at the path, or gives it, or anything on the way to it, to code out of sight. */
function letsGo({ effects }: Method, target: string): boolean {
  return effects.some(([path, block]) => {
    if (path === target)
      return block.status !== "live" || block.isEscaped || (block.emptied ?? block.release) !== undefined;
    const holder = path.endsWith(`${POINTEE}.`) ? path.slice(0, -2) : path;
    return (
      (block.isEscaped && !block.release && target.startsWith(holder)) ||
      (block.isEscaped && path.includes(ANY_ELEMENT) && target.startsWith(holder))
    );
  });
}

/** Whether the method returns or stores something that lay under the path. */
function mentions({ summary, self }: Method, prefix: string): boolean {
  return summary.outcomes.flatMap(valuesIn).some((value) => {
    const place = value.kind === "symbolic" ? value.place : value.kind === "pointer" ? value.target : storageOf(value);
    if (place?.root !== self || !place) return false;
    const path = pathInSelf(place);
    return path.startsWith(prefix) || (prefix.startsWith(path) && value.kind !== "allocator");
  });
}

function leakedElements(
  analyzer: Analyzer,
  holding: Holding,
  deinit: Method,
  methods: readonly Method[],
): LeakedElements[] {
  const { path, block } = holding;
  const { insertedAt } = block;
  const isOwnInsertion =
    insertedAt?.kind === "assign" ||
    (insertedAt?.kind === "call" && analyzer.resolver.callee(insertedAt).kind === "std");
  if (!insertedAt || !isOwnInsertion) return [];
  const buffer = path.slice(0, path.indexOf(ANY_ELEMENT));
  const elements = `${buffer}${ANY_ELEMENT}.`;
  const defect = { kind: "leaked-elements", node: insertedAt, isOutOfMemory: false, ...provenanceOf(block) } as const;
  if (!letsGo(deinit, path)) {
    const released = deinit.effects.find(([own, { status }]) => own === buffer && status === "freed")?.[1].release;
    const isSeenTo = deinit.effects.some(([own]) => own.startsWith(path.slice(0, -2))) || mentions(deinit, elements);
    // Elements that another method takes out and hands on are as a rule gone by the end.
    const isDrained = methods.some(
      (method) =>
        mentions(method, elements) &&
        !letsGo(method, path) &&
        method.effects.some(([own, { added }]) => own === buffer && added.lo < 0),
    );
    return released && !isSeenTo && !isDrained ? [{ ...defect, droppedAt: released.event.node }] : [];
  }
  if (!deinit.effects.some(([own, { release }]) => own === path && release)) return [];
  for (const method of methods) {
    const drop =
      method.self && method !== deinit
        ? analyzer.analysisOf(method.declaration).drops.find((each) => each.path === buffer)
        : undefined;
    const releasesAny = method.summary.outcomes.some(({ effects }) =>
      effects.some(([, { release, isEscaped }]) => release !== undefined || isEscaped),
    );
    if (drop && !releasesAny && !mentions(method, elements)) return [{ ...defect, droppedAt: drop.call }];
  }
  return [];
}
