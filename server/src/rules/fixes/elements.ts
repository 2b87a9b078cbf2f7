// Frees what the elements of a container own, wherever the container lets them go.
import { beside, braced, headed, isStatementLike } from "../../edits/blocks";
import type { Edit } from "../../edits/edit";
import * as layout from "../../edits/layout";
import { replaceSpan } from "../../edits/spans";
import { endOfStatement } from "../../edits/statements";
import type { Analyzer } from "../../flow/analyzer";
import type { LeakedElements } from "../../flow/defects";
import type { Resolver } from "../../semantics/resolver";
import { behindPointer, withoutOptional } from "../../semantics/types";
import type { StdCallee } from "../../semantics/types";
import type { Assign, Call, Expression, FunctionDecl, Node } from "../../syntax/ast";
import { enclosingFunction, fileOf, textOf } from "../../syntax/walk";
import { allocatorOf, spellAllocatorAt } from "./allocator";
import { candidate, LEAK_RULES } from "./candidate";
import type { Candidate, Part } from "./candidate";
import {
  argumentFor,
  callsOn,
  findAll,
  isOneLine,
  isPure,
  isSamePlace,
  isWritable,
  named,
  operandOfRelease,
  rootOf,
  stdCallee,
  unwrapped,
} from "./expressions";
import { releaseBeforeAssigning } from "./leak-exits";
import { isLentOutOfSight } from "./leaks";
import { allocatorInMethod, holdingsAcrossMethods, isSameField, selfOf } from "./owners";
import { ELEMENTS, Holdings, isOwnership } from "./ownership";
import type { Ownership } from "./ownership";
import { joined, ReleaseWriter } from "./release";

/** A place at which elements go, and the writer for statements there. */
interface Site {
  readonly resolver: Resolver;
  readonly writer: ReleaseWriter;
  readonly element: Ownership;
}

export function releaseElements(analyzer: Analyzer, defect: LeakedElements): Candidate[] {
  const { resolver } = analyzer;
  const { node, droppedAt } = defect;
  const container = containerOf(resolver, node);
  if (!container || !isPure(container)) return [];
  const variable = named(container);
  const isLocal = variable?.kind === "variable";
  const isContainer = (other: Expression): boolean =>
    isSamePlace(other, container) || isSameField(resolver, other, container);
  const inserter = enclosingFunction(node);
  const source = allocatorOf(analyzer, defect);
  const dropper = enclosingFunction(droppedAt);
  if (!inserter || !dropper) return [];
  const shared = container.kind === "identifier" ? undefined : allocatorInMethod(resolver, source, inserter);
  const holdings =
    shared === undefined ? Holdings.from(analyzer, source) : holdingsAcrossMethods(analyzer, shared, inserter);
  const element = holdings.ofElements(container.kind === "identifier" ? inserter : fileOf(node).root, isContainer);
  if (!isOwnership(element)) return [];

  const siteAt = (at: Node): Site => {
    const method = enclosingFunction(at) ?? inserter;
    const allocator =
      method === inserter ? spellAllocatorAt(resolver, source, at) : allocatorInMethod(resolver, source, method);
    return { resolver, writer: new ReleaseWriter(analyzer, at, allocator), element };
  };
  const drops = [dropper, ...otherDroppers(analyzer, dropper)]
    .flatMap((method) => callsOn(resolver, method, isContainer))
    .filter(({ callee }) => dropsElements(callee))
    .map(({ call, callee, receiver }) => ({
      call,
      isFinal: callee.row.buffer === "release",
      edits: releaseAtCall(siteAt(call), call, callee, receiver),
    }));
  const at = (isChosen: (drop: (typeof drops)[number]) => boolean): Part[] =>
    drops.filter(isChosen).map(({ edits }) => edits);
  const overwrites = findAll(dropper, "assign")
    .filter(
      ({ target }) =>
        target.kind === "index" && target.object.kind === "field-access" && isContainer(target.object.object),
    )
    .map((assignment) => releaseOverwritten(siteAt(assignment), assignment));

  const title = `Free the elements of \`${textOf(container)}\` before they go`;
  const isSafe = isLocal && !isLentOutOfSight(analyzer, variable);
  // Which of these places lack a release is for the model to say.
  const ways = [
    at(({ call }) => call === droppedAt),
    at(({ isFinal }) => isFinal),
    at(({ isFinal }) => !isFinal),
    at(() => true),
    overwrites,
    [...at(() => true), ...overwrites],
  ];
  const distinct = new Map(ways.map((parts) => [JSON.stringify(parts), parts]));
  return [...distinct.values()].flatMap((parts) => candidate({ title, isSafe, mayUncover: LEAK_RULES }, ...parts));
}

function containerOf(resolver: Resolver, insertion: Node): Expression | undefined {
  if (insertion.kind !== "assign") return stdCallee(resolver, insertion)?.receiver;
  const { target } = insertion;
  if (target.kind === "index") return target.object.kind === "field-access" ? target.object.object : undefined;
  const entry = named(rootOf(target));
  return entry?.kind === "variable" && entry.value ? stdCallee(resolver, unwrapped(entry.value))?.receiver : undefined;
}

/** The other methods of the type that let elements go and release nothing at all. */
function otherDroppers(analyzer: Analyzer, dropper: FunctionDecl): FunctionDecl[] {
  return fileOf(dropper).functions.filter(
    (method) =>
      method !== dropper &&
      method.parent === dropper.parent &&
      selfOf(analyzer.resolver, method) !== undefined &&
      analyzer.analysisOf(method).drops.length > 0 &&
      !findAll(method, "call").some((call) => operandOfRelease(analyzer.resolver, call)),
  );
}

function dropsElements({ row }: StdCallee): boolean {
  return row.buffer === "release" || row.buffer === "clear" || row.buffer === "remove" || row.buffer === "shrink";
}

/** No edits for a removal whose result is kept. */
function releaseAtCall(site: Site, call: Call, callee: StdCallee, receiver: Expression): Edit[] | undefined {
  const { resolver, writer, element } = site;
  const { length, buffer } = callee.row;
  if (length === "-1" || length === "-0..1") {
    const discard = call.parent;
    const isDiscarded = discard?.kind === "assign" && textOf(discard.target) === "_" && isStatementLike(discard);
    return isDiscarded ? releaseRemoved(site, discard, call, callee) : [];
  }
  const count = length === "=count" ? argumentFor(callee, "count") : undefined;
  const dropsAll = buffer === "release" || length === "=0";
  if (!isStatementLike(call) || !(dropsAll || (count && isPure(count)))) return undefined;
  const subject = {
    text: textOf(receiver),
    type: behindPointer(resolver.typeOf(receiver)),
    owned: { isOwner: true, parts: new Map([[ELEMENTS, element]]) },
    isWritable: isWritable(resolver, receiver),
  };
  const lines = writer.releaseElements(subject, count && textOf(count));
  return lines && beside(call, lines);
}

/** `_ = list.pop();` and its like become a release of what they take out. */
function releaseRemoved(
  { resolver, writer, element }: Site,
  discard: Assign,
  call: Call,
  callee: StdCallee,
): Edit[] | undefined {
  const { owner, row, name, receiver } = callee;
  if (!owner || !receiver || !isOneLine(call)) return undefined;
  const fetching = row.result === "removed" ? name : `fetch${name.charAt(0).toUpperCase()}${name.slice(1)}`;
  if (owner.std.methods[fetching]?.result !== "removed") return undefined;
  const taken = `${textOf(receiver)}.${fetching}(${call.args.map(textOf).join(", ")})`;
  const type = resolver.typeOf(call);
  const isOptional = type.kind === "optional" || fetching !== name;
  const isSlice = type.kind === "pointer" && element.parts.size === 0;
  if (isSlice)
    return replaceStatement(discard, writer.release({ text: taken, type, owned: element, isWritable: false }));
  const removed = writer.name(["removed", "dropped"]);
  const isWritable = !isOptional && writer.needsWritable(type, element);
  const lines = owner.std.methods.getOrPut
    ? joined(
        ...[...element.parts].map(([part, owned]) =>
          writer.release({
            text: `${removed}.${part}`,
            type: part === "key" ? owner.key : owner.element,
            owned,
            isWritable: false,
          }),
        ),
      )
    : writer.release({ text: removed, type: withoutOptional(type), owned: element, isWritable });
  if (!lines) return undefined;
  return replaceStatement(
    discard,
    isOptional
      ? headed(`if (${taken}) |${removed}|`, lines)
      : [`${isWritable ? "var" : "const"} ${removed} = ${taken};`, ...lines],
  );
}

function releaseOverwritten({ resolver, writer, element }: Site, assignment: Assign): Edit[] | undefined {
  const { target } = assignment;
  if (target.kind !== "index" || !isPure(target)) return undefined;
  const subject = { text: textOf(target), type: resolver.typeOf(target), owned: element, isWritable: true };
  return releaseBeforeAssigning(assignment, writer.release(subject));
}

function replaceStatement(statement: Expression, lines: readonly string[] | undefined): Edit[] | undefined {
  const { parent } = statement;
  const file = fileOf(statement);
  const [first] = lines ?? [];
  if (!lines || first === undefined) return undefined;
  if (lines.length === 1 && !first.startsWith("if "))
    return [replaceSpan(file, statement.start, statement.end, first.slice(0, -1))];
  const needsBlock = parent?.kind !== "block";
  if (needsBlock && (layout.startsLine(file, statement.start) || (parent && "otherwise" in parent && parent.otherwise)))
    return undefined;
  const lead = layout.newlineOf(file) + layout.indentAt(file, statement.start);
  const text = (needsBlock ? braced("", lines) : lines).join(lead);
  return [replaceSpan(file, statement.start, endOfStatement(statement), text)];
}
