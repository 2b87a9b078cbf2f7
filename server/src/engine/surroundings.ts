// What was true around a fix before it, to hold against what is true after it.
import { spanAfter } from "../edits/compose";
import type { Edit } from "../edits/edit";
import type { Analyzer } from "../flow/analyzer";
import { marksOf } from "../rules/findings";
import type { Mark } from "../rules/findings";
import { allOf } from "../rules/fixes/candidate";
import { findAll } from "../rules/fixes/expressions";
import { nameProblemsIn } from "../rules/fixes/unused-names";
import type { FunctionDecl, Span } from "../syntax/ast";
import { functionAround, type SyntaxFile } from "../syntax/syntax-file";
import { textOf } from "../syntax/walk";

export interface Verdict {
  /** The edits that the text still needs in order to compile. */
  readonly tidying: readonly Edit[];
  /** The findings that are new, and the fix's own if it may persist. */
  readonly uncovered: readonly Mark[];
}

/** Functions are known by their position in the file, which outlasts a trial that replaces all nodes. */
export class Surroundings {
  private readonly count: number;
  private readonly edited: readonly number[];
  private readonly affected: readonly number[];
  private readonly skipped: ReadonlySet<number>;
  private readonly known: readonly Mark[];
  private readonly nameProblems: ReadonlySet<string>;
  private readonly syntaxProblems: number;

  constructor(
    private readonly analyzer: Analyzer,
    private readonly file: SyntaxFile,
    edits: readonly Edit[],
    private readonly target: Mark,
  ) {
    const { functions } = file;
    const around = (spans: readonly Span[]): FunctionDecl[] =>
      spans.flatMap((span) => functionAround(file, span) ?? []);
    const positions = (some: Iterable<FunctionDecl>): number[] =>
      [...new Set(some)].map((each) => functions.indexOf(each));
    this.count = functions.length;
    this.edited = positions(around(edits));
    this.affected = positions(
      withDependents(analyzer, file, around([...edits, { start: target.start, end: target.start }])),
    );
    this.skipped = new Set(this.affected.filter((position) => this.isSkipped(position)));
    this.known = this.marks();
    this.nameProblems = new Set(this.problemsWithNames().map(({ key }) => key));
    this.syntaxProblems = file.problems.length;
  }

  /** To be called on the text that `edits` gave. Nothing if the fix failed, or if it blinded the model. */
  judge(edits: readonly Edit[], mayPersist: boolean): Verdict | undefined {
    const { file, target } = this;
    if (file.functions.length !== this.count || file.problems.length > this.syntaxProblems) return undefined;
    if (this.affected.some((position) => this.isSkipped(position) && !this.skipped.has(position))) return undefined;
    const isSame = (before: Mark, after: Mark): boolean => {
      const { start, end } = spanAfter(edits, before.start);
      return before.rule === after.rule && start <= after.start && after.start < end;
    };
    const marks = this.marks();
    if (!mayPersist && marks.some((mark) => isSame(target, mark))) return undefined;
    const others = this.known.filter(({ rule, start }) => rule !== target.rule || start !== target.start);
    const uncovered = marks.filter((mark) => !others.some((before) => isSame(before, mark)));
    const problems = this.problemsWithNames().filter(({ key }) => !this.nameProblems.has(key));
    const tidying = allOf(problems.slice(0, 1).map(({ repair }) => repair()));
    return tidying && { tidying, uncovered };
  }

  private marks(): Mark[] {
    return this.affected.flatMap((position) => {
      const declaration = this.file.functions[position];
      return declaration ? marksOf(this.analyzer, declaration).filter(({ path }) => path === this.file.path) : [];
    });
  }

  private isSkipped(position: number): boolean {
    const declaration = this.file.functions[position];
    return !declaration || this.analyzer.analysisOf(declaration).problem !== undefined;
  }

  private problemsWithNames(): ReturnType<typeof nameProblemsIn> {
    return this.edited.flatMap((position) => {
      const declaration = this.file.functions[position];
      const problems = declaration ? nameProblemsIn(this.analyzer.resolver, declaration) : [];
      return problems.map((problem) => ({ ...problem, key: `${position} ${problem.key}` }));
    });
  }
}

/** The functions, their callers in the file at any remove, and the `deinit` that answers for each. */
function withDependents(analyzer: Analyzer, file: SyntaxFile, functions: readonly FunctionDecl[]): Set<FunctionDecl> {
  const found = new Set(functions);
  for (const callee of found) {
    if (callee.role !== "function") continue;
    for (const caller of file.functions) {
      if (found.has(caller) || !textOf(caller).includes(`${callee.name}(`)) continue;
      const callees = findAll(caller.body, "call").map((call) => analyzer.resolver.callee(call));
      if (callees.some((each) => each.kind === "function" && each.declaration === callee)) found.add(caller);
    }
  }
  const owners = new Set([...found].map(({ parent }) => parent));
  return new Set([...found, ...file.functions.filter(({ name, parent }) => name === "deinit" && owners.has(parent))]);
}
