// Releases a variable on just the paths that lose it.
import { atEndOf, beside, braced, headed, isStatementLike } from "../../edits/blocks";
import type { Edit } from "../../edits/edit";
import * as layout from "../../edits/layout";
import { freshName } from "../../edits/names";
import { insertAfter, replaceSpan } from "../../edits/spans";
import type { Leak, LeakPath } from "../../flow/defects";
import { isUndefined } from "../../semantics/literals";
import type { Resolver } from "../../semantics/resolver";
import type { Assign, Expression, Identifier, Node, Unary, VariableDecl } from "../../syntax/ast";
import { fileOf, textOf } from "../../syntax/walk";
import { allOf } from "./candidate";
import {
  argumentFor,
  assignmentsOf,
  findAll,
  isOneLine,
  isPure,
  leaves,
  loopsAround,
  mentions,
  named,
  operandOfRelease,
  stdCallee,
  unwrapped,
  usesOf,
} from "./expressions";

/** The statements that release the variable, as they must be written before or after a node. */
export type Releaser = (at: Node, side: "before" | "after") => string[] | undefined;

/** No edits where nothing overwrites it. */
export function releasesBeforeOverwriting(
  resolver: Resolver,
  leak: Leak,
  holder: VariableDecl,
  releaser: Releaser,
): Edit[] | undefined {
  // In `text = try concat(gpa, u8, &.{ text, more })` the arguments still hold the old value, which so is lost later.
  const derived = assignmentsOf(holder).filter(({ value }) => {
    const callee = stdCallee(resolver, unwrapped(value));
    return (
      callee?.row.result === "owned" &&
      mentions(value, holder) &&
      value.end >= leak.birth.event.node.end &&
      (value.start > leak.birth.event.node.start || loopsAround(value).length > 0)
    );
  });
  const assignments = new Set([...leak.escapes.flatMap(({ at }) => (at.kind === "assign" ? [at] : [])), ...derived]);
  return allOf(
    [...assignments].map((assignment) => {
      // The first pass of a loop would release a variable that has no value yet.
      const isSure = named(assignment.target) === holder && !isUndefined(holder.value);
      return isSure ? releaseBeforeAssigning(assignment, releaser(assignment, "before")) : undefined;
    }),
  );
}

/** A new value that can fail, or that is made from the old one, is worked out before the old one goes. */
export function releaseBeforeAssigning(assignment: Assign, lines: readonly string[] | undefined): Edit[] | undefined {
  const { target, value } = assignment;
  if (!lines || !isStatementLike(assignment)) return undefined;
  const isIndependent = value.kind === "struct-init" ? value.fields.length === 0 : isPure(value);
  const readsOld = findAll(value, "identifier").some(({ name }) => textOf(target).startsWith(name));
  return isIndependent && !readsOld
    ? beside(assignment, lines)
    : evaluateFirst(assignment, lines, `new_${lastName(target)}`);
}

/** `target = value` becomes `const name = value; between; target = name`. */
export function evaluateFirst(assignment: Assign, between: readonly string[], wish: string): Edit[] | undefined {
  const { target, value, operator } = assignment;
  const file = fileOf(assignment);
  const name = freshName(assignment, [wish, "new_value"]);
  const call = unwrapped(value);
  const hasOwnType = call.kind === "identifier" || (call.kind === "call" && call.callee.kind !== "enum-literal");
  if (!isOneLine(target) || (!hasOwnType && !["=", "+=", "-=", "*=", "|=", "&=", "^="].includes(operator)))
    return undefined;
  const declaration = `const ${name}${hasOwnType ? "" : `: @TypeOf(${textOf(target)})`} =`;
  const head = replaceSpan(file, target.start, layout.past(file, target.end, operator), declaration);
  return allOf([beside(assignment, [], [...between, `${textOf(target)} ${operator} ${name};`]), head]);
}

/** Ways to release at every exit that leaks, best first. */
export function releasesAtExits(resolver: Resolver, leak: Leak, holder: VariableDecl, releaser: Releaser): Edit[][] {
  const paths = leak.escapes.filter(
    ({ at }, position, all) => at.kind !== "assign" && all.findIndex((other) => other.at === at) === position,
  );
  // Without a release or a hand-over elsewhere, `defer` is the only right answer.
  if (paths.length === 0 || !(leak.isReleasedElsewhere || leak.isHandedOverElsewhere || !leak.isFollowed)) return [];
  const atExit = ({ at }: LeakPath): Edit[] | undefined => {
    const lines = releaser(at, "before");
    if (!lines || at.start < holder.end) return at.kind === "block" ? releaseAtEnd(at, releaser) : undefined;
    if (at.kind === "unary") return releaseOnFailure(at, lines);
    if (at.kind !== "jump") return undefined;
    // The value is worked out before the deferred call runs, and may well need the memory.
    return beside(
      at,
      at.value && (!isPure(at.value) || mentions(at.value, holder)) && at.value.kind !== "error-value"
        ? headed("defer", lines)
        : lines,
    );
  };
  const isAtEnd = ({ at }: LeakPath): boolean =>
    at.kind !== "unary" && (at.kind !== "jump" || at.parent === holder.parent);
  const inBranches = paths.some(isAtEnd) ? releaseInBranches(resolver, holder, releaser) : undefined;
  // Where it leaks on success too, the failures are left to a follow-up, whose `errdefer` reads better.
  const successes = paths.filter(({ isError }) => !isError);
  const exits = successes.length > 0 ? successes : paths;
  return [
    releaseUnusedKey(resolver, holder, releaser),
    allOf(exits.map(atExit)),
    allOf([inBranches, ...exits.filter((path) => !isAtEnd(path)).map(atExit)]),
  ].filter((edits) => edits !== undefined);
}

function releaseAtEnd(body: Expression, releaser: Releaser): Edit[] | undefined {
  const last = body.kind === "block" ? body.statements.at(-1) : undefined;
  const lines = releaser(last ?? body, "after");
  return lines && !leaves(body) ? atEndOf(body, lines) : undefined;
}

/** `try call()` becomes `call() catch |err| { release; return err; }`. */
function releaseOnFailure(attempt: Unary, lines: readonly string[]): Edit[] | undefined {
  const { parent, operand } = attempt;
  const isWholeValue = (parent?.kind === "variable" || parent?.kind === "assign") && parent.parent?.kind === "block";
  if (!(parent?.kind === "block" || isWholeValue) || !isOneLine(attempt)) return undefined;
  const file = fileOf(attempt);
  const error = freshName(attempt, ["err", "failure"]);
  const handler = braced(`catch |${error}|`, [...lines, `return ${error};`]);
  const lead = layout.newlineOf(file) + layout.indentAt(file, attempt.start);
  return [replaceSpan(file, attempt.start, operand.start, ""), insertAfter(attempt, ` ${handler.join(lead)}`)];
}

/** The branches of the last `switch` or `if` that disposes of the variable release it, where they do not already. */
function releaseInBranches(resolver: Resolver, holder: VariableDecl, releaser: Releaser): Edit[] | undefined {
  const disposes = (scope: Node): boolean => usesOf(holder, scope).some((use) => mayDispose(resolver, use));
  const within = (body: Expression): Edit[] | undefined => {
    if (!disposes(body)) return leaves(body) ? [] : releaseAtEnd(body, releaser);
    const last =
      body.kind === "block" ? body.statements.findLast((each) => each.kind !== "defer" && disposes(each)) : body;
    if (last?.kind === "switch") return allOf(last.cases.map((each) => within(each.body)));
    if (last?.kind !== "if" || disposes(last.condition)) return [];
    if (last.otherwise) return allOf([within(last.body), within(last.otherwise)]);
    const lines = releaser(last, "before");
    if (!lines || last.body.kind !== "block" || leaves(last.body)) return undefined;
    const file = fileOf(last);
    const lead = layout.newlineOf(file) + layout.indentAt(file, last.start);
    return allOf([within(last.body), insertAfter(last, ` ${braced("else", lines).join(lead)}`)]);
  };
  return holder.parent?.kind === "block" && disposes(holder.parent) ? within(holder.parent) : undefined;
}

/** `getOrPut` keeps the key that it finds, and not the one that it was given. */
function releaseUnusedKey(resolver: Resolver, holder: VariableDecl, releaser: Releaser): Edit[] | undefined {
  const entry = findAll(holder.parent, "variable").find(({ value }) => {
    const callee = stdCallee(resolver, value && unwrapped(value));
    return callee?.row.result === "entry" && callee.row.buffer && named(argumentFor(callee, "key")) === holder;
  });
  const lines = entry && releaser(entry, "after");
  if (!entry || !lines || usesOf(holder).some(({ start }) => start > entry.end)) return undefined;
  return beside(entry, [], headed(`if (${textOf(entry.id)}.found_existing)`, lines));
}

/** Whether this use may release the value or hand it over, rather than only read it. */
export function mayDispose(resolver: Resolver, use: Identifier): boolean {
  const { parent } = use;
  if (parent?.kind === "field-access")
    return parent.parent !== undefined && operandOfRelease(resolver, parent.parent) === use;
  if (parent?.kind !== "call")
    return ["assign", "variable", "field-init", "array-init", "jump"].includes(parent?.kind ?? "");
  const callee = resolver.callee(parent);
  if (callee.kind !== "std") return callee.kind !== "borrowing";
  return ["released", "adopted", "element", "key", "kept"].includes(callee.roles[callee.args.indexOf(use)] ?? "");
}

function lastName(target: Expression): string {
  const isPlain =
    (target.kind === "identifier" || target.kind === "field-access") && textOf(target).endsWith(target.name);
  return isPlain ? target.name : "value";
}
