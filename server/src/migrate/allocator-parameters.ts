// Gives a function a parameter for the allocator of a list that it is handed, and has every caller pass it.
import { spellAllocator } from "../edits/names";
import { remembered } from "../project/memo";
import { qualifiedName } from "../semantics/scopes";
import type { FunctionDecl, Parameter } from "../syntax/ast";
import { enclosingFunction } from "../syntax/walk";
import type { Analysis } from "./analysis";
import { Refusal, type Draft } from "./draft";
import { speaks, type Group } from "./groups";
import { isParameter } from "./origins";
import { endsInList, extend, keyOf, locate, withElementsChosenBy, type Step } from "./places";
import { hasReceiver } from "./program";
import type { Need } from "./supply";

/** The allocator of a list, as reached from a parameter. */
interface Given {
  readonly root: Parameter;
  readonly steps: readonly Step[];
}

interface AddedParameter {
  readonly name: string;
  readonly list: Given;
}

export class AllocatorParameters {
  private readonly added = new Map<FunctionDecl, AddedParameter[]>();

  constructor(
    private readonly analysis: Analysis,
    private readonly draft: Draft,
    private readonly meet: (need: Need) => string,
  ) {}

  /** Undefined unless the list comes from a parameter of the function that needs its allocator. */
  supply({ group, list: { root, steps }, at }: Need): string | undefined {
    const { program, proofs } = this.analysis;
    const declaration = enclosingFunction(at);
    if (!isParameter(root) || !declaration || root.parent !== declaration || !endsInList(steps)) return undefined;
    if (!program.hasKnownCallers(declaration)) {
      throw new Refusal(at, `\`${declaration.name}\` needs a new parameter, and not all of its callers can be found`);
    }
    const fields = steps.flatMap((step) => (step.kind === "field" ? (step.field ?? []) : []));
    if (new Set(fields).size < fields.length) {
      throw new Refusal(at, "such lists nest without limit, and nothing shows that they all share one allocator");
    }
    const list = { root, steps: withElementsChosenBy(steps, undefined) };
    const serves = (other: AddedParameter): boolean =>
      keyOf(program, other.list) === keyOf(program, list) || proofs.areOne(list, other.list);
    return this.added.get(declaration)?.find(serves)?.name ?? this.add(group, declaration, list);
  }

  private add(group: Group, declaration: FunctionDecl, list: Given): string {
    const { draft } = this;
    const { program, origins } = this.analysis;
    const siblings = remembered(this.added, declaration, () => []);
    const plainNames = siblings.length === 0 ? ["gpa", "allocator"] : [];
    const name = draft.freshName(declaration, [...plainNames, `${list.root.name}_allocator`]);
    const rank = siblings.push({ name, list }) - 1;
    const position = hasReceiver(program, declaration) ? 1 : 0;
    const parameter = `${name}: ${spellAllocator(program.resolver, declaration)}`;
    draft.addItem(declaration, position, parameter, rank);
    const message = `\`${qualifiedName(declaration)}\` gained the parameter \`${parameter}\``;
    if (declaration.isPublic) draft.note("changedSignatures", declaration, message);
    for (const call of program.callsOf(declaration)) {
      const via = program.argumentFor(call, list.root);
      const written = position - (program.argumentsOf(call).length - call.args.length);
      if (!via || written < 0) throw new Refusal(call, `\`${declaration.name}\` has no place for a new argument`);
      const passed = extend(locate(program, via), list.steps);
      // With `null`, or nothing in a container, there is no list. Only an unmanaged one is there without an origin.
      const hasNoList = origins.at(passed, call.start).length === 0 && !speaks(group, "unmanaged");
      draft.addItem(call, written, hasNoList ? "undefined" : this.meet({ group, list: passed, at: call, via }), rank);
    }
    return name;
  }
}
