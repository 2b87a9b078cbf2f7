// The fixes that the three leak rules share, for a value that has a name.
import { atStartOf, beside, dropStatement, enclose, headed } from "../../edits/blocks";
import { makeMutable } from "../../edits/declarations";
import type { Edit } from "../../edits/edit";
import { spellName } from "../../edits/names";
import { replaceSpan } from "../../edits/spans";
import { statementOf } from "../../edits/statements";
import type { Analyzer } from "../../flow/analyzer";
import type { Leak } from "../../flow/defects";
import { isUndefined } from "../../semantics/literals";
import { isWithin } from "../../semantics/scopes";
import type { Declaration } from "../../semantics/scopes";
import { withoutError } from "../../semantics/types";
import type { Capture, Defer, Expression, Node, VariableDecl } from "../../syntax/ast";
import { enclosingFunction, fileOf } from "../../syntax/walk";
import { allocatorOf, spellAllocatorAt } from "./allocator";
import { allOf, candidate, LEAK_RULES } from "./candidate";
import type { Candidate } from "./candidate";
import {
  assignmentsOf,
  findAll,
  isPure,
  mentions,
  named,
  operandOfRelease,
  statementIn,
  withWrappers,
} from "./expressions";
import { Holdings } from "./holdings";
import { releasesAtExits, releasesBeforeOverwriting } from "./leak-exits";
import type { Releaser } from "./leak-exits";
import { isOwnership, wholeThenParts } from "./ownership";
import type { Ownership } from "./ownership";
import { releaseInSetter } from "./owners";
import { ReleaseWriter } from "./release";
import { fixTemporary } from "./temporaries";

type Keyword = Defer["keyword"];

/** `keywords` are the ones to try, best first. */
export function fixLeak(analyzer: Analyzer, leak: Leak, keywords: readonly Keyword[]): Candidate[] {
  return [...fixWhereMade(analyzer, leak, keywords), ...releaseInSetter(analyzer, leak)];
}

/** Whether the value, or a view of it, is passed to code out of sight, which may hold on to it past the release. */
export function isLentOutOfSight(analyzer: Analyzer, holder: Declaration): boolean {
  const scope = enclosingFunction(holder);
  const names = [holder];
  for (const variable of findAll(scope, "variable")) {
    if (names.some((name) => mentions(variable.value, name))) names.push(variable);
  }
  return findAll(scope, "call").some(
    (call) =>
      analyzer.resolver.callee(call).kind === "unknown" &&
      call.args.some((argument) => names.some((name) => mentions(argument, name))),
  );
}

export function changeKeyword(defer: Defer, keyword: Keyword): Edit {
  return replaceSpan(fileOf(defer), defer.start, defer.start + defer.keyword.length, keyword);
}

function fixWhereMade(analyzer: Analyzer, leak: Leak, keywords: readonly Keyword[]): Candidate[] {
  const made = leak.birth.event.node;
  const user = made.kind === "call" ? withWrappers(made).parent : undefined;
  const isCaptured = (user?.kind === "while" || user?.kind === "if") && isWithin(made, user.condition);
  if (isCaptured && user.capture) return fixCaptured(analyzer, leak, user.capture, user.condition, user.body);
  const holder = leak.holder ?? (user?.kind === "variable" ? user : undefined);
  const isHoldersOwn = holder && (leak.birth.isStored === true || !isInArgumentsOrFields(made, holder));
  if (holder && isHoldersOwn) return fixVariable(analyzer, leak, holder, keywords);
  const isWholeValueLost = holder && !leak.escapes.some(({ at }) => isWithin(at, holder));
  return [
    ...(isWholeValueLost ? fixVariable(analyzer, leak, holder, keywords) : []),
    ...fixTemporary(analyzer, leak, keywords),
  ];
}

function fixVariable(analyzer: Analyzer, leak: Leak, holder: VariableDecl, keywords: readonly Keyword[]): Candidate[] {
  const owned = Holdings.from(analyzer, allocatorOf(analyzer, leak)).ofVariable(holder);
  if (!isOwnership(owned)) return [];
  const [whole = owned, ...parts] = wholeThenParts(owned);
  return [
    ...releaseVariable(analyzer, leak, holder, whole, keywords, false),
    ...(leak.isReleasedElsewhere
      ? parts.flatMap((part) => releaseVariable(analyzer, leak, holder, part, keywords, true))
      : []),
  ];
}

/** With `isRest`, the releases that are there see to the variable's other parts, and stay. */
function releaseVariable(
  analyzer: Analyzer,
  leak: Leak,
  holder: VariableDecl,
  owned: Ownership,
  keywords: readonly Keyword[],
  isRest: boolean,
): Candidate[] {
  const source = allocatorOf(analyzer, leak);
  const block = statementOf(holder)?.parent;
  const type = analyzer.resolver.typeOf(holder);
  const releaser: Releaser = (at, side) => {
    const writer = new ReleaseWriter(analyzer, at, spellAllocatorAt(analyzer.resolver, source, at, side));
    return writer.release({ text: spellName(holder.name), type, owned, isWritable: true });
  };
  const needsVar = !holder.isMutable && new ReleaseWriter(analyzer, holder, undefined).needsWritable(type, owned);
  const overwrites = releasesBeforeOverwriting(analyzer.resolver, leak, holder, releaser);
  const isSafe = leak.isFollowed && !isLentOutOfSight(analyzer, holder);
  const propose = (title: string, ...edits: (Edit[] | undefined)[]): Candidate[] =>
    candidate({ title, isSafe, mayUncover: LEAK_RULES }, needsVar ? makeMutable(holder) : [], overwrites, ...edits);

  const anchor = anchorsOf(holder, leak).find((statement) => releaser(statement, "after"));
  const lines = anchor && releaser(anchor, "after");
  const releases = findAll(enclosingFunction(holder), "call").filter(
    (call) => named(operandOfRelease(analyzer.resolver, call)) === holder,
  );
  const defers = findAll(block, "defer").filter(
    (defer) =>
      defer.parent === block &&
      mentions(defer, holder) &&
      findAll(defer, "call").some((call) => operandOfRelease(analyzer.resolver, call)),
  );
  const candidates: Candidate[] = [];
  if (overwrites?.length && (leak.isReleasedElsewhere || leak.isHandedOverElsewhere))
    candidates.push(...propose(`Release \`${holder.name}\` before overwriting it`));
  if (anchor && lines) {
    const added = (keyword: Keyword): Edit[] | undefined => beside(anchor, [], headed(keyword, lines));
    const title = (keyword: Keyword): string =>
      lines.length > 1
        ? `Release \`${holder.name}\` with \`${keyword}\``
        : `Add \`${keyword} ${lines.join("").slice(0, -1)}\``;
    if (isRest) return keywords.flatMap((keyword) => propose(title(keyword), added(keyword)));
    for (const keyword of defers.length === 0 ? keywords : []) {
      if (keyword === "errdefer" || releases.length === 0) candidates.push(...propose(title(keyword), added(keyword)));
    }
    if (releases.length > 0 && !leak.isHandedOverElsewhere && defers.every(({ keyword }) => keyword === "errdefer")) {
      const [errdefer] = defers;
      const deferred = errdefer ? [changeKeyword(errdefer, "defer")] : added("defer");
      const others = releases.filter((call) => !errdefer || !isWithin(call, errdefer));
      const dropped = allOf(others.map((call) => dropStatement(call, isPure)));
      if (!errdefer?.capture)
        candidates.push(...propose(`Release \`${holder.name}\` once, with \`defer\``, deferred, dropped));
    }
    if (keywords[0] === "errdefer") {
      const title = `Release \`${holder.name}\` with \`errdefer\` until it is handed over`;
      candidates.push(...propose(title, guardUntilLastExit(leak, anchor, headed("errdefer", lines))));
    }
  }
  for (const edits of releasesAtExits(analyzer.resolver, leak, holder, releaser)) {
    candidates.push(...propose(`Release \`${holder.name}\` on the path that forgets it`, edits));
  }
  return candidates;
}

function fixCaptured(
  analyzer: Analyzer,
  leak: Leak,
  capture: Capture,
  value: Expression,
  body: Expression,
): Candidate[] {
  const source = allocatorOf(analyzer, leak);
  const owned = Holdings.from(analyzer, source).of(value);
  if (!isOwnership(owned) || capture.name === "_" || capture.byPointer) return [];
  const allocator = spellAllocatorAt(analyzer.resolver, source, body);
  const type = withoutError(analyzer.resolver.typeOf(capture));
  const subject = { text: spellName(capture.name), type, owned, isWritable: false };
  const lines = new ReleaseWriter(analyzer, body, allocator).release(subject);
  const isSafe = leak.isFollowed && !isLentOutOfSight(analyzer, capture);
  return (["defer", "errdefer"] as const).flatMap((keyword) => {
    const title = `Release \`${capture.name}\` with \`${keyword}\``;
    return candidate({ title, isSafe, mayUncover: LEAK_RULES }, lines && atStartOf(body, headed(keyword, lines)));
  });
}

/** The statements after which the variable has its value and has not leaked yet, earliest first. */
function anchorsOf(holder: VariableDecl, leak: Leak): Expression[] {
  const declaration = statementOf(holder);
  const block = declaration?.parent;
  if (block?.kind !== "block") return [];
  const made = leak.birth.event.node;
  const assignment = assignmentsOf(holder)[0] ?? (made.kind === "call" ? statementOf(made) : undefined);
  const first = isUndefined(holder.value) ? assignment && statementThatSurelyRuns(assignment, block) : declaration;
  if (!first) return [];
  // The allocator may be declared between the container and its first growth.
  const growth = leak.allocated?.node.start ?? 0;
  return [
    first,
    ...block.statements.filter(({ kind, start, end }) => kind === "variable" && start > first.start && end < growth),
  ];
}

/** The statement of `block` that holds the node, if it cannot finish without having run it. */
function statementThatSurelyRuns(node: Expression, block: Node): Expression | undefined {
  const statement = statementIn(block, node);
  for (let scope = node.parent; scope !== block; scope = scope.parent) if (scope?.kind !== "block") return undefined;
  const isSkipped = findAll(statement, "jump").some(({ keyword, start }) => keyword === "break" && start < node.end);
  return isSkipped ? undefined : statement;
}

/** An `errdefer` in a block of its own, which ends with the last statement that can leak. */
function guardUntilLastExit(leak: Leak, anchor: Expression, lines: readonly string[]): Edit[] | undefined {
  const statements = anchor.parent?.kind === "block" ? anchor.parent.statements : [];
  const end = Math.max(...leak.escapes.map(({ at }) => at.start));
  const guarded = statements.filter(({ start }) => start > anchor.start && start <= end);
  const [first, last] = [guarded[0], guarded.at(-1)];
  return first && last && canBeEnclosed(guarded) ? enclose(first, last, lines) : undefined;
}

/** Whether the statements mean the same in a block of their own. */
export function canBeEnclosed(statements: readonly Expression[]): boolean {
  return statements.every(({ kind }) => kind !== "variable" && kind !== "destructure" && kind !== "defer");
}

/** Whether the value is only a part of what the variable is given. */
function isInArgumentsOrFields(made: Node, holder: VariableDecl): boolean {
  const { parent } = made;
  if (!parent || parent === holder || parent.kind === "block") return false;
  return (
    parent.kind === "call" ||
    parent.kind === "field-init" ||
    parent.kind === "array-init" ||
    isInArgumentsOrFields(parent, holder)
  );
}
