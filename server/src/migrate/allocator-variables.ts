// Gives a list variable that holds lists of several allocators a second variable, which is assigned along with it.
import { freshName, spellAllocator } from "../edits/names";
import { insertStatementsAfter, surround } from "../edits/statements";
import { isLocal, lookUp } from "../semantics/scopes";
import { payloadOf } from "../semantics/types";
import type { Expression, Node, VariableDecl } from "../syntax/ast";
import { textOf } from "../syntax/walk";
import type { Analysis } from "./analysis";
import type { Draft } from "./draft";
import type { Group } from "./groups";
import { isList } from "./list-types";
import { LIST_ALLOCATOR, extend, locate } from "./places";
import type { Need } from "./supply";
import type { Store, Write } from "./writes";

export class AllocatorVariables {
  private readonly names = new Map<VariableDecl, string>();

  constructor(
    private readonly analysis: Analysis,
    private readonly draft: Draft,
    private readonly meet: (need: Need) => string,
  ) {}

  /** Undefined unless the list is a variable that only plain assignments in its scope replace. */
  supply({ group, list: { root, steps }, at }: Need): string | undefined {
    const { program, writes, origins } = this.analysis;
    if (typeof root === "string" || root.kind !== "variable" || steps.length !== 1) return undefined;
    const isInScope = (node: Node): boolean => lookUp(root.name, node) === root;
    const isPlain =
      root.parent?.kind !== "destructure" &&
      !textOf(root)
        .slice(0, root.id.start - root.start)
        .includes("threadlocal");
    if (!isPlain || !isList(payloadOf(program.typeOf(root))) || !isInScope(at)) return undefined;
    const changes = writes.under(root).filter((write) => origins.by(write, steps).length > 0);
    if (!changes.every(isAssignment) || !changes.every(({ node }) => isInScope(node))) return undefined;
    return this.names.get(root) ?? this.add(group, root, changes);
  }

  private add(group: Group, list: VariableDecl, assignments: readonly Store[]): string | undefined {
    const { draft } = this;
    const { program, origins } = this.analysis;
    const start = list.value && origins.of(list.value, [LIST_ALLOCATOR]).length > 0 ? list.value : undefined;
    if (!start && assignments.length === 0) return undefined;
    const wishes = [`${list.name}_allocator`];
    const name = isLocal(list) ? draft.freshName(list, wishes) : freshName(list.parent ?? list, wishes);
    this.names.set(list, name);
    const allocatorOf = (via: Expression, at: Expression): string =>
      this.meet({ group, list: extend(locate(program, via), [LIST_ALLOCATOR]), at, via });
    const changes = assignments
      .map(({ node, value }) => ({ node, text: allocatorOf(value, node) }))
      .filter(({ text }) => text !== name);
    for (const { node, text } of changes) draft.add(node, ...surround(node, [], [`${name} = ${text};`]));
    const value = start ? ` = ${allocatorOf(start, list)}` : `: ${spellAllocator(program.resolver, list)} = undefined`;
    draft.add(list, insertStatementsAfter(list, [`${changes.length > 0 ? "var" : "const"} ${name}${value};`]));
    return name;
  }
}

function isAssignment(write: Write): write is Store {
  return write.kind === "store" && write.node.kind === "assign" && write.place.steps.length === 0;
}
