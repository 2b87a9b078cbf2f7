// Finds the text for "the allocator that this list was made with" at one point, and brings it there if need be.
import { spellAllocator, spellStd } from "../edits/names";
import { replaceNode } from "../edits/spans";
import { insertStatementsBefore, statementOf } from "../edits/statements";
import { remembered } from "../project/memo";
import { isWithin, qualifiedName } from "../semantics/scopes";
import type { Expression, FunctionDecl, Node, Parameter } from "../syntax/ast";
import { enclosingFunction } from "../syntax/walk";
import { AllocatorFields } from "./allocator-fields";
import { AllocatorVariables } from "./allocator-variables";
import type { Analysis } from "./analysis";
import type { Limits } from "./attempt";
import { confinedAllocator } from "./confinement";
import { Refusal, type Draft } from "./draft";
import type { Group } from "./groups";
import { LOST, isParameter, type Origin } from "./origins";
import {
  LIST_ALLOCATOR,
  commonLength,
  endsInList,
  extend,
  isPrefix,
  keyOf,
  locate,
  withElementsChosenBy,
} from "./places";
import type { Place } from "./places";
import { hasReceiver, type Program } from "./program";
import * as reach from "./reach";
import type { Handle } from "./reach";
import { useAt } from "./uses";

/** `list` ends in the allocator of a list of `group`, which is wanted at `at`. `via` is an expression that leads to it. */
export interface Need {
  readonly group: Group;
  readonly list: Place;
  readonly at: Expression;
  readonly via?: Expression;
}

interface AddedParameter {
  readonly name: string;
  readonly list: Place;
}

interface Binding {
  readonly name: string;
  /** The statement that the name is declared before. */
  readonly before: Expression;
}

export class Supply {
  private readonly fields: AllocatorFields;
  private readonly variables: AllocatorVariables;
  private readonly parameters = new Map<FunctionDecl, AddedParameter[]>();
  private readonly bindings = new Map<Expression, Binding>();

  constructor(
    private readonly analysis: Analysis,
    private readonly draft: Draft,
    private readonly limits: Limits,
  ) {
    this.fields = new AllocatorFields(analysis, draft, limits, (need) => this.meet(need));
    this.variables = new AllocatorVariables(analysis, draft, (need) => this.meet(need));
  }

  /** The allocator of the list that `list` evaluates to or points at. Throws a `Refusal` if it cannot be proved. */
  allocatorOf(list: Expression, at: Expression): string {
    const { program, groups } = this.analysis;
    return this.meet({ group: groups.of(list), list: extend(locate(program, list), [LIST_ALLOCATOR]), at, via: list });
  }

  isBound(source: Expression): boolean {
    return this.bindings.has(source);
  }

  private meet(need: Need): string {
    const { origins, proofs, program } = this.analysis;
    const { list, at, via } = need;
    const found = origins.at(list, at.start);
    const along = reach.handlesAlong(program, via);
    const handles = [...along, ...reach.handlesInScope(program, at)];
    const origin = found.find((first) => found.every((other) => proofs.areOne(other, first)));
    const text =
      this.inReach(need, origin, along, handles) ??
      this.fromEnclosingList(need, handles) ??
      (origin && (this.fromStd(origin, at) ?? this.bound(origin, at))) ??
      this.fields.supply(need, handles) ??
      (origin && this.fields.supply({ ...need, list: origin }, handles)) ??
      this.confined(need, handles) ??
      (origin && this.asParameter(need, origin)) ??
      this.variables.supply(need);
    if (text !== undefined) return text;
    if (found.length === 0) throw new Refusal(at, "nothing shows which allocator it uses");
    if (!origin && !found.includes(LOST)) throw new Refusal(at, "it may have been made with more than one allocator");
    throw new Refusal(at, "the allocator that it was made with cannot be named");
  }

  /** Prefers the owner's own field, then the words that the list was made with, then anything else in scope. */
  private inReach(need: Need, origin: Origin | undefined, along: Handle[], handles: Handle[]): string | undefined {
    const { program, proofs } = this.analysis;
    const { list, at } = need;
    const sources = (origin?.sources ?? []).filter((source) => !this.losesAllocator(source));
    const global =
      typeof origin?.root === "object" && origin.root.kind === "variable"
        ? reach.handleNamed(program, origin.root, at)
        : undefined;
    const spelled = origin && reach.spell(program, origin, global ? [...handles, global] : handles);
    const behind = (starts: Handle[]): Handle[] =>
      reach.allocatorsBehind(program, starts).filter(({ place }) => isNatural(program, place, list));
    const candidates = [
      ...behind(along),
      ...sources.flatMap((source) => reach.repeated(program, source, at) ?? []),
      ...behind(handles.slice(along.length)),
      ...(spelled ? [spelled] : []),
    ];
    for (const askCallers of [false, true]) {
      const proved = candidates.find(
        ({ place }) => proofs.holds(list, place, at.start, askCallers) && this.isAlive(place, need),
      );
      if (!proved) continue;
      if (askCallers) this.noteContract(proved, at);
      return this.use(proved);
    }
    return undefined;
  }

  private use({ from, text }: Handle): string {
    if (from.kind === "variable" || from.kind === "parameter" || from.kind === "capture")
      this.draft.mentioned.add(from);
    else this.draft.quote(from);
    return text;
  }

  private losesAllocator(source: Expression): boolean {
    const use = useAt(this.analysis.program, source);
    return use?.kind === "allocator" && !this.limits.staysManaged(this.analysis.groups.of(use.subject));
  }

  /** The list outlasts what it was made from, so a field of something that may be gone by now will not do. */
  private isAlive(candidate: Place, { list, at }: Need): boolean {
    const { writes } = this.analysis;
    const shared = new Set(candidate.root === list.root ? writes.endingsOf(list) : []);
    const endings = writes.endingsOf(candidate).filter((ending) => !shared.has(ending));
    return !endings.some((ending) => (ending.start < at.start ? !isDeferred(ending) : isDeferred(at)));
  }

  private noteContract({ text }: Handle, at: Node): void {
    const declaration = enclosingFunction(at);
    if (!declaration?.isPublic) return;
    const message = `\`${qualifiedName(declaration)}\` now needs \`${text}\` to be the allocator of the list that it is given`;
    this.draft.note("changedSignatures", declaration, message);
  }

  /** A list among elements often has the allocator of a list that is nearer, such as the one that holds it. */
  private fromEnclosingList(need: Need, handles: Handle[]): string | undefined {
    const { program, proofs } = this.analysis;
    const depthOf = ({ steps }: Place): number => steps.filter(({ kind }) => kind === "element").length;
    if (depthOf(need.list) === 0) return undefined;
    const outer = reach
      .allocatorsBehind(program, handles)
      .filter(({ place }) => endsInList(place.steps) && depthOf(place) < depthOf(need.list))
      .find(({ place }) => proofs.holds(need.list, place, need.at.start, true));
    return outer && this.meet({ ...need, list: outer.place });
  }

  private fromStd({ root, steps }: Origin, at: Node): string | undefined {
    const isStdValue = typeof root === "string" && root !== LOST.root && steps.length === 0;
    return isStdValue ? spellStd(this.analysis.program.resolver, at, root) : undefined;
  }

  /** Evaluates the expression that the list was made with once, into a name of its own. */
  private bound(origin: Origin, at: Expression): string | undefined {
    const source = origin.sources?.findLast((each) => enclosingFunction(each) === enclosingFunction(at));
    const statement = source && !this.losesAllocator(source) ? statementOf(source) : undefined;
    if (!source || !statement || !isAlwaysEvaluated(source, statement)) return undefined;
    let before: Expression | undefined = statement;
    while (before?.parent && !isWithin(at, before.parent)) before = statementOf(before.parent);
    if (!before || at.start < statement.start) return undefined;
    const known = this.bindings.get(source);
    const name = known?.name ?? this.draft.freshName(source, ["allocator", "list_allocator"]);
    if (!known || before.start < known.before.start) this.bindings.set(source, { name, before });
    if (!known) this.declareBinding(source, statement, name);
    return name;
  }

  private declareBinding(source: Expression, statement: Expression, name: string): void {
    const { draft } = this;
    draft.quote(source);
    draft.add(source, replaceNode(source, name));
    draft.addLast(source, () => {
      const { before = statement } = this.bindings.get(source) ?? {};
      const value = draft.rewritten(source);
      if (before === statement) return [insertStatementsBefore(statement, [`const ${name} = ${value};`])];
      const declaration = `var ${name}: ${spellAllocator(this.analysis.program.resolver, before)} = undefined;`;
      return [
        insertStatementsBefore(before, [declaration]),
        insertStatementsBefore(statement, [`${name} = ${value};`]),
      ];
    });
  }

  private confined({ group, at }: Need, handles: Handle[]): string | undefined {
    const place = confinedAllocator(this.analysis, group, at);
    const handle = place && reach.spell(this.analysis.program, place, handles);
    return handle && this.use(handle);
  }

  /** Gives the function a parameter for the allocator, and has every caller pass it. */
  private asParameter(need: Need, origin: Origin): string | undefined {
    const { program, proofs } = this.analysis;
    const { root } = origin;
    const declaration = enclosingFunction(need.at);
    if (!isParameter(root) || !declaration || root.parent !== declaration || !endsInList(origin.steps))
      return undefined;
    if (!program.hasKnownCallers(declaration)) {
      throw new Refusal(
        need.at,
        `\`${declaration.name}\` needs an allocator parameter, and not all of its callers can be found`,
      );
    }
    const fields = origin.steps.flatMap((step) => (step.kind === "field" ? (step.field ?? []) : []));
    if (new Set(fields).size < fields.length) {
      throw new Refusal(need.at, "such lists nest without limit, and nothing shows that they all share one allocator");
    }
    const list = { root, steps: withElementsChosenBy(origin.steps, undefined) };
    const added = remembered(this.parameters, declaration, () => []);
    const known = added.find(
      (each) => keyOf(program, each.list) === keyOf(program, list) || proofs.areOne(list, each.list),
    );
    return known?.name ?? this.addParameter(need.group, declaration, root, list, added);
  }

  private addParameter(
    group: Group,
    declaration: FunctionDecl,
    holder: Parameter,
    list: Place,
    added: AddedParameter[],
  ): string {
    const { draft } = this;
    const { program } = this.analysis;
    const name = draft.freshName(declaration, [
      ...(added.length === 0 ? ["gpa", "allocator"] : []),
      `${holder.name}_allocator`,
    ]);
    const rank = added.push({ name, list }) - 1;
    const position = hasReceiver(program, declaration) ? 1 : 0;
    const parameter = `${name}: ${spellAllocator(program.resolver, declaration)}`;
    draft.addItem(declaration, position, parameter, rank);
    if (declaration.isPublic) {
      draft.note(
        "changedSignatures",
        declaration,
        `\`${qualifiedName(declaration)}\` gained the parameter \`${parameter}\``,
      );
    }
    for (const call of program.callsOf(declaration)) {
      const via = program.argumentFor(call, holder);
      const written = position - (program.argumentsOf(call).length - call.args.length);
      if (!via || written < 0)
        throw new Refusal(call, `a call of \`${declaration.name}\` has no place for an allocator`);
      const text = this.meet({ group, list: extend(locate(program, via), list.steps), at: call, via });
      draft.addItem(call, written, text, rank);
    }
    return name;
  }
}

/** The allocator in the insides of some other container may be the right one, but code should not lean on it. */
function isNatural(program: Program, { root, steps }: Place, list: Place): boolean {
  const last = steps.at(-1)?.kind;
  if (last === "stored") return isPrefix({ root, steps: steps.slice(0, -1) }, list);
  const apart = steps.slice(root === list.root ? commonLength(steps, list.steps) : 0);
  const parts = apart.filter(
    (step) => step.kind === "field" && step.field && program.typeOf(step.field).kind === "declared",
  );
  return last !== "list-allocator" && parts.length <= 1;
}

function isDeferred(node: Node): boolean {
  return node.kind === "defer" || (node.kind !== "function" && node.parent !== undefined && isDeferred(node.parent));
}

/** Whether running the statement evaluates `node` once, so that doing it just before makes no difference. */
export function isAlwaysEvaluated(node: Node, statement: Node): boolean {
  if (node === statement) return true;
  const { parent } = node;
  if (!parent) return false;
  switch (parent.kind) {
    case "binary":
      return node === parent.left && isAlwaysEvaluated(parent, statement);
    case "catch":
      return node === parent.operand && isAlwaysEvaluated(parent, statement);
    case "if":
      return node === parent.condition && isAlwaysEvaluated(parent, statement);
    case "while":
    case "for":
    case "case":
    case "defer":
      return false;
    default:
      return isAlwaysEvaluated(parent, statement);
  }
}
