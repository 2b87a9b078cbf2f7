// Phrases and trace steps that several rules share.
import type { Analyzer } from "../flow/analyzer";
import type { LeakPath, Provenance } from "../flow/defects";
import { chainOf } from "../flow/event-chain";
import type { Happening } from "../flow/event-chain";
import type { Trail } from "../flow/state";
import type { Event } from "../flow/values";
import { deferAround } from "../semantics/jumps";
import type { Node } from "../syntax/ast";
import { linesOf } from "../syntax/lines";
import { enclosingFunction, fileOf, textOf } from "../syntax/walk";
import type { Step } from "./rule";

const MAX_QUOTE_LENGTH = 48;
const MAX_BRANCH_STEPS = 4;

const VERBS: Record<Happening, string> = {
  allocated: "allocates it",
  moved: "may move the buffer",
  released: "frees it",
};

/** The node's source in backticks, cut to one short line. */
export function quote(node: Node): string {
  const text = textOf(node);
  const [line = ""] = text.split(/\r?\n/, 1);
  const short =
    line.length > MAX_QUOTE_LENGTH || line !== text ? `${[...line].slice(0, MAX_QUOTE_LENGTH).join("")}…` : line;
  return `\`${short.replaceAll("`", "'")}\``;
}

export function lineOf(node: Node): number {
  return linesOf(fileOf(node)).position(node.start).line + 1;
}

/** "`append` on line 14" */
export function callOnLine({ node, name }: Event): string {
  const defer = deferAround(node);
  return `${defer ? `the \`${defer.keyword}\` with ` : ""}\`${name}\` on line ${lineOf(node)}`;
}

/** What to call a block: its variable, or else the call that made it. */
export function subjectOf({ holder, birth }: Provenance, fallback = "this memory"): string {
  if (holder) return `\`${holder.name}\``;
  const made = birth?.event;
  const user = made && (made.node.parent?.kind === "unary" ? made.node.parent.parent : made.node.parent);
  if ((user?.kind === "while" || user?.kind === "if") && user.capture) return `\`${user.capture.name}\``;
  return made?.name ? `the result of \`${made.name}\`` : fallback;
}

/** The operand that a `free`, `destroy` or `deinit` is about. */
export function releasedBy(node: Node, analyzer: Analyzer): Node | undefined {
  const callee = node.kind === "call" ? analyzer.resolver.callee(node) : undefined;
  if (callee?.kind !== "std") return undefined;
  return (
    callee.args[callee.roles.indexOf("released")] ?? callee.args[callee.roles.indexOf("resized")] ?? callee.receiver
  );
}

/** The event, and each call below it down to the one in std. */
export function eventSteps(
  analyzer: Analyzer,
  event: Event | undefined,
  happening: Happening,
  verb = VERBS[happening],
): Step[] {
  if (!event) return [];
  return chainOf(analyzer, event, happening).map(({ node, name }, depth) => {
    const caller = depth > 0 ? `in \`${enclosingFunction(node)?.name ?? ""}\`, ` : "";
    const defer = deferAround(node);
    const when = defer ? `, when the \`${defer.keyword}\` runs` : "";
    return { node, message: `${caller}${name ? `\`${name}\`` : "this"} ${verb}${when}` };
  });
}

/** Where a block was declared, if that is not where it was allocated, and then its allocation. */
export function originSteps(analyzer: Analyzer, provenance: Provenance): Step[] {
  const { birth, allocated, holder } = provenance;
  const isDeclaredFirst = holder && birth && allocated && birth.event.node !== allocated.node;
  const declared = isDeclaredFirst ? [{ node: holder.id, message: `\`${holder.name}\` is created here` }] : [];
  return [
    ...declared,
    ...eventSteps(analyzer, allocated, "allocated", isDeclaredFirst ? "allocates its memory" : undefined),
  ];
}

/** The last branches that the path took, from `since` on. */
export function branchSteps(trail: Trail | undefined, since: Node | undefined): Step[] {
  const steps: Step[] = [];
  for (let step = trail; step && steps.length < MAX_BRANCH_STEPS; step = step.before) {
    const { node } = step;
    if (since && node.start < since.start) break;
    if (!steps.some((known) => known.node === node)) steps.unshift({ node, message: describeBranch(step) });
  }
  return steps;
}

export function exitStep({ at, isError }: LeakPath, subject: string): Step {
  const lost = `and nothing has released ${subject}`;
  switch (at.kind) {
    case "unary":
      return { node: at, message: `this \`try\` can fail and leave the function, ${lost}` };
    case "jump":
      return {
        node: at,
        message:
          at.keyword === "return"
            ? `the function returns${isError ? " an error" : ""} here, ${lost}`
            : `\`${at.keyword}\` leaves its scope, ${lost}`,
      };
    case "assign":
      return { node: at, message: `this overwrites the only handle, ${lost}` };
    case "call":
      return { node: at, message: `this drops the last handle, ${lost}` };
    default:
      return {
        node: at,
        message: `${at.parent?.kind === "function" ? "the function" : "its scope"} ends here, ${lost}`,
      };
  }
}

/** " before the `return` on line 9" */
export function whereLost({ at }: LeakPath): string {
  if (at.kind === "jump") return ` before the \`${at.keyword}\` on line ${lineOf(at)}`;
  return at.kind === "assign" ? ` before it is overwritten on line ${lineOf(at)}` : " on some paths";
}

function describeBranch({ node, way }: Trail): string {
  if (node.kind === "for") return way === "true" ? "the loop runs" : "the loop does not run";
  if (node.kind === "case")
    return node.values[0] ? `the case ${quote(node.values[0])} is taken` : "the `else` case is taken";
  if (way === "error") return `${quote(node)} fails`;
  const hasPayload = (node.parent?.kind === "if" || node.parent?.kind === "while") && node.parent.capture;
  return `${quote(node)} is ${way === "true" && hasPayload ? "not null" : way}`;
}
