// Evaluates the expression that a list was made with once, into a name of its own.
import { spellAllocator } from "../edits/names";
import { replaceNode } from "../edits/spans";
import { insertStatementsBefore, statementOf } from "../edits/statements";
import { isWithin } from "../semantics/scopes";
import type { Expression } from "../syntax/ast";
import type { Draft } from "./draft";
import type { Program } from "./program";
import { isAlwaysEvaluated } from "./purity";

interface Binding {
  readonly name: string;
  /** The statement that the name is declared before. It moves outward when a use outside its block turns up. */
  before: Expression;
}

export class AllocatorConstants {
  private readonly bindings = new Map<Expression, Binding>();

  constructor(
    private readonly program: Program,
    private readonly draft: Draft,
  ) {}

  has(source: Expression): boolean {
    return this.bindings.has(source);
  }

  /** Undefined unless the statement of `source` surely evaluates it, and comes before `at`. */
  supply(source: Expression, at: Expression): string | undefined {
    const statement = statementOf(source);
    if (!statement || !isAlwaysEvaluated(source, statement) || at.start < statement.start) return undefined;
    let before: Expression | undefined = statement;
    while (before?.parent && !isWithin(at, before.parent)) before = statementOf(before.parent);
    if (!before) return undefined;
    const binding = this.bindings.get(source) ?? this.add(source, statement);
    if (before.start < binding.before.start) binding.before = before;
    return binding.name;
  }

  private add(source: Expression, statement: Expression): Binding {
    const { draft } = this;
    const name = draft.freshName(source, ["allocator", "list_allocator"]);
    const binding: Binding = { name, before: statement };
    this.bindings.set(source, binding);
    draft.quote(source);
    draft.add(source, replaceNode(source, name));
    draft.addLast(source, () => {
      const { before } = binding;
      const assignment = `${name} = ${draft.rewritten(source)};`;
      if (before === statement) return [insertStatementsBefore(statement, [`const ${assignment}`])];
      const declaration = `var ${name}: ${spellAllocator(this.program.resolver, before)} = undefined;`;
      return [insertStatementsBefore(before, [declaration]), insertStatementsBefore(statement, [assignment])];
    });
    return binding;
  }
}
