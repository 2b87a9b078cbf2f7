// Frees what the elements of a container own, wherever the container lets them go.
import { beside, braced, headed, isStatementLike } from "../../edits/blocks";
import type { Edit } from "../../edits/edit";
import * as layout from "../../edits/layout";
import { replaceSpan } from "../../edits/spans";
import { endOfStatement, statementOf } from "../../edits/statements";
import type { Analyzer } from "../../flow/analyzer";
import type { Leak, LeakedElements, Provenance } from "../../flow/defects";
import { deferAround } from "../../semantics/jumps";
import type { Resolver } from "../../semantics/resolver";
import { isWithin } from "../../semantics/scopes";
import { behindPointer, withoutOptional } from "../../semantics/types";
import type { StdCallee } from "../../semantics/types";
import type { Assign, Call, Expression, FunctionDecl, Node, VariableDecl } from "../../syntax/ast";
import { enclosingFunction, fileOf, textOf } from "../../syntax/walk";
import { allocatorOf, spellAllocatorAt } from "./allocator";
import type { AllocatorSource } from "./allocator";
import { candidate, LEAK_RULES } from "./candidate";
import type { Candidate, Part } from "./candidate";
import {
  argumentFor,
  findAll,
  isOneLine,
  isPure,
  isSamePlace,
  isWritable,
  loopsAround,
  mentions,
  named,
  operandOfRelease,
  rootOf,
  stdCallee,
  unwrapped,
  usesOf,
  withWrappers,
} from "./expressions";
import { Holdings } from "./holdings";
import { mayDispose, releaseBeforeAssigning } from "./leak-exits";
import { isLentOutOfSight } from "./leaks";
import { allocatorInMethod, holdingsAcrossMethods, isSameField, selfOf } from "./owners";
import { ELEMENTS, isOwnership, wholeThenParts } from "./ownership";
import type { Ownership } from "./ownership";
import { joined, ReleaseWriter } from "./release";

/** A call at which a container or a slice lets elements go. */
interface Drop {
  readonly call: Call;
  readonly receiver: Expression;
}

/** A place at which elements go, and the writer for statements there. */
interface Site {
  readonly resolver: Resolver;
  readonly writer: ReleaseWriter;
  readonly element: Ownership;
}

/** `droppedAt` is where the model saw them go, if at a call or an assignment. */
export function releaseElements(
  analyzer: Analyzer,
  defect: Provenance & Pick<LeakedElements, "node" | "droppedAt">,
): Candidate[] {
  const { resolver } = analyzer;
  const { node, droppedAt, holder } = defect;
  const [inserter, dropper] = [enclosingFunction(node), enclosingFunction(droppedAt)];
  const container = containerOf(resolver, node);
  if (!container || !isPure(container) || !inserter || !dropper || isAlsoKeptElsewhere(resolver, holder, container))
    return [];
  const variable = named(container);
  const isContainer = (other: Expression): boolean =>
    isSamePlace(other, container) || isSameField(resolver, other, container);
  const source = allocatorOf(analyzer, defect);
  const element = elementOwnership(analyzer, source, container, isContainer);
  if (!element) return [];

  const drops = [dropper, ...otherDroppers(analyzer, dropper)].flatMap((method) =>
    dropsIn(resolver, method, isContainer),
  );
  const overwrites = findAll(dropper, "assign").filter(
    ({ target }) =>
      target.kind === "index" && target.object.kind === "field-access" && isContainer(target.object.object),
  );
  const title = `Free the elements of \`${textOf(container)}\` before they go`;
  const isSafe = variable?.kind === "variable" && !isLentOutOfSight(analyzer, variable);
  return wholeThenParts(element).flatMap((part) => {
    const siteAt = (at: Node): Site => {
      const method = enclosingFunction(at) ?? inserter;
      const allocator =
        method === inserter ? spellAllocatorAt(resolver, source, at) : allocatorInMethod(resolver, source, method);
      return { resolver, writer: new ReleaseWriter(analyzer, at, allocator), element: part };
    };
    const releaseAt = ({ call, receiver }: Drop): Part => releaseAtCall(siteAt(call), call, receiver);
    const replaced = overwrites.map((assignment) => releaseOverwritten(siteAt(assignment), assignment));
    // One loop is enough to quieten the model, so every place that has no release yet gets one, or none does.
    const bare = drops.filter(({ call }) => !followsRelease(resolver, call));
    const isBare = overwrites.map((assignment) => !followsRelease(resolver, assignment));
    const ways = [[...bare.map(releaseAt), ...replaced.filter((_, position) => isBare[position])]];
    if (bare.length === 0 && part !== element) ways.push(drops.map(releaseAt));
    return ways.flatMap((edits) => candidate({ title, isSafe, mayUncover: LEAK_RULES }, ...edits));
  });
}

/** The call that puts a leaked value into a container, whose `errdefer` may be what forgets it. */
export function insertionOf(resolver: Resolver, { birth, holder }: Leak): Node | undefined {
  const made = birth.event.node;
  const values = holder ? usesOf(holder) : made.kind === "call" ? [withWrappers(made)] : [];
  return values.find((value) => argumentFor(stdCallee(resolver, value.parent), "element") === value)?.parent;
}

function elementOwnership(
  analyzer: Analyzer,
  source: AllocatorSource | undefined,
  container: Expression,
  isContainer: (other: Expression) => boolean,
): Ownership | undefined {
  const method = enclosingFunction(container);
  const variable = named(container);
  const shared = variable || !method ? undefined : allocatorInMethod(analyzer.resolver, source, method);
  const holdings =
    method && shared !== undefined ? holdingsAcrossMethods(analyzer, shared, method) : Holdings.from(analyzer, source);
  const inserted = holdings.ofElements(variable ? method : fileOf(container).root, isContainer);
  // Callees may have filled a local one.
  const whole = inserted === "nothing" && variable?.kind === "variable" ? holdings.ofVariable(variable) : undefined;
  const element = isOwnership(whole) ? whole.parts.get(ELEMENTS) : inserted;
  return isOwnership(element) ? element : undefined;
}

/** What the insertion fills: its receiver, the map of an entry, or the variable that a callee fills or returns. */
export function containerOf(resolver: Resolver, insertion: Node): Expression | undefined {
  const target = insertion.kind === "assign" ? insertion.target : stdCallee(resolver, insertion)?.receiver;
  if (target?.kind === "index" && insertion.kind === "assign") {
    return target.object.kind === "field-access" && target.object.name === "items"
      ? target.object.object
      : target.object;
  }
  if (target) {
    const entry = named(rootOf(target));
    const lookup = entry?.kind === "variable" && entry.value ? stdCallee(resolver, unwrapped(entry.value)) : undefined;
    return lookup?.row.result === "entry" ? lookup.receiver : insertion.kind === "call" ? target : undefined;
  }
  if (insertion.kind !== "call") return undefined;
  const user = withWrappers(insertion).parent;
  const [filled, ...others] = insertion.args.flatMap((given) =>
    given.kind === "unary" && given.operator === "&" && named(given.operand) ? [given.operand] : [],
  );
  if (filled) return others.length === 0 ? filled : undefined;
  return user?.kind === "variable" ? usesOf(user)[0] : undefined;
}

/** Whether the element goes somewhere besides the container, where it would dangle once the container frees it. */
function isAlsoKeptElsewhere(resolver: Resolver, holder: VariableDecl | undefined, container: Expression): boolean {
  if (!holder || holder === named(container)) return false;
  const disposals = usesOf(holder).filter((use) => mayDispose(resolver, use) && !deferAround(use));
  return (
    new Set(
      disposals.flatMap(({ parent }) =>
        parent && !operandOfRelease(resolver, parent) && parent.kind !== "field-access" ? [parent] : [],
      ),
    ).size > 1 && !disposals.some(({ parent }) => stdCallee(resolver, parent)?.row.result === "entry")
  );
}

function dropsIn(resolver: Resolver, method: FunctionDecl, isContainer: (other: Expression) => boolean): Drop[] {
  return findAll(method, "call").flatMap((call) => {
    const callee = stdCallee(resolver, call);
    const receiver = argumentFor(callee, "released") ?? (callee && dropsElements(callee) ? callee.receiver : undefined);
    return receiver && isContainer(receiver) ? [{ call, receiver }] : [];
  });
}

/** Whether a loop or a release just before the statement, or deferred just after it, sees to the elements. */
function followsRelease(resolver: Resolver, node: Node): boolean {
  const statement = statementOf(node);
  const siblings = statement?.parent?.kind === "block" ? statement.parent.statements : [];
  const position = siblings.findIndex((sibling) => sibling === statement);
  const isDeferred = statement?.kind === "defer";
  const neighbour = siblings[isDeferred ? position + 1 : position - 1];
  if (!neighbour || isDeferred !== (neighbour.kind === "defer")) return false;
  const names = findAll(node.kind === "assign" ? node.target : node, "identifier").flatMap((name) => named(name) ?? []);
  return findAll(neighbour, "call").some((call) => {
    const operand = operandOfRelease(resolver, call);
    const isOfElement =
      loopsAround(call).some((loop) => isWithin(loop, neighbour)) || findAll(operand, "index").length > 0;
    return (
      operand !== undefined &&
      isOfElement &&
      (neighbour.kind === "while" || names.some((name) => mentions(neighbour, name)))
    );
  });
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

/** No edits for a removal whose result the code sees to. */
function releaseAtCall(site: Site, call: Call, receiver: Expression): Edit[] | undefined {
  const { resolver, writer, element } = site;
  const callee = stdCallee(resolver, call);
  if (!callee) return undefined;
  const { length, buffer } = callee.row;
  if (length === "-1" || length === "-0..1") {
    const discard = call.parent;
    const isDiscarded = discard?.kind === "assign" && textOf(discard.target) === "_" && isStatementLike(discard);
    if (isDiscarded) return releaseRemoved(site, discard, call, callee);
    return isDisposedOf(resolver, call) ? [] : undefined;
  }
  const count = length === "=count" ? argumentFor(callee, "count") : undefined;
  const dropsAll = buffer === "release" || length === "=0" || callee.roles.includes("released");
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

function isDisposedOf(resolver: Resolver, removal: Call): boolean {
  const user = withWrappers(removal).parent;
  const name =
    user?.kind === "variable" ? user : user?.kind === "if" || user?.kind === "while" ? user.capture : undefined;
  if (!name) return user?.kind === "jump" || (user !== undefined && operandOfRelease(resolver, user) !== undefined);
  const releases = findAll(enclosingFunction(name), "call").flatMap((call) => operandOfRelease(resolver, call) ?? []);
  return (
    releases.some((operand) => named(rootOf(operand)) === name) || usesOf(name).some((use) => mayDispose(resolver, use))
  );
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
