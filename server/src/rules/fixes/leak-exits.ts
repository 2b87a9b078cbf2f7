// Releases a variable on just the paths that lose it.
import { atEndOf, beside, braced, headed, isStatementLike } from "../../edits/blocks";
import type { Edit } from "../../edits/edit";
import * as layout from "../../edits/layout";
import { freshName } from "../../edits/names";
import { insertAfter, replaceSpan } from "../../edits/spans";
import type { Leak, LeakPath } from "../../flow/defects";
import { isWithin } from "../../semantics/scopes";
import type { Assign, Expression, Node, Unary, VariableDecl } from "../../syntax/ast";
import { fileOf, textOf } from "../../syntax/walk";
import { allOf } from "./candidate";
import { findAll, isOneLine, isPure, leaves, mentions, named, unwrapped } from "./expressions";
import { isUndefined } from "./ownership";

/** The statements that release the variable, as they must be written before or after a node. */
export type Releaser = (at: Node, side: "before" | "after") => string[] | undefined;

/** No edits where nothing overwrites it. */
export function releasesBeforeOverwriting(leak: Leak, holder: VariableDecl, releaser: Releaser): Edit[] | undefined {
  const assignments = new Set(leak.escapes.flatMap(({ at }) => (at.kind === "assign" ? [at] : [])));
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
export function releasesAtExits(leak: Leak, holder: VariableDecl, releaser: Releaser): Edit[][] {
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
  const inBranch = paths.map((path) => releaseInBranch(path, holder, releaser) ?? atExit(path));
  const ways = [allOf(paths.map(atExit)), allOf(inBranch)];
  return ways.flatMap((edits, position) =>
    edits && JSON.stringify(edits) !== JSON.stringify(ways[position - 1]) ? [edits] : [],
  );
}

function releaseAtEnd(body: Expression, releaser: Releaser): Edit[] | undefined {
  const last = body.kind === "block" ? body.statements.at(-1) : undefined;
  const lines = releaser(last ?? body, "after");
  return lines && atEndOf(body, lines);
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

/** Where other branches of a `switch` or an `if` see to the variable, the ones that never mention it release it. */
function releaseInBranch({ at, trail }: LeakPath, holder: VariableDecl, releaser: Releaser): Edit[] | undefined {
  const forgets = (body: Expression): boolean => !mentions(body, holder) && !leaves(body);
  for (let step = trail; step && step.node.start > holder.end; step = step.before) {
    const branching = step.node.parent;
    if (!branching || !isStatementLike(branching) || isWithin(at, branching)) continue;
    if (branching.kind === "switch" && branching.cases.some(({ body }) => mentions(body, holder))) {
      return allOf(branching.cases.filter(({ body }) => forgets(body)).map(({ body }) => releaseAtEnd(body, releaser)));
    }
    if (branching.kind !== "if" || !mentions(branching, holder)) continue;
    const taken = step.way === "true" ? branching.body : branching.otherwise;
    if (taken) return releaseAtEnd(taken, releaser);
    const lines = releaser(branching, "before");
    if (!lines || branching.body.kind !== "block") return undefined;
    const file = fileOf(branching);
    const lead = layout.newlineOf(file) + layout.indentAt(file, branching.start);
    return [insertAfter(branching, ` ${braced("else", lines).join(lead)}`)];
  }
  return undefined;
}

function lastName(target: Expression): string {
  const isPlain =
    (target.kind === "identifier" || target.kind === "field-access") && textOf(target).endsWith(target.name);
  return isPlain ? target.name : "value";
}
