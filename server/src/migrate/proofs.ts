// Proves that a place holds the very allocator that a list was made with. Two facts carry a proof beyond one function:
// every caller passes the same allocator twice, or every value of a struct holds the same allocator twice.
import { statementOf } from "../edits/statements";
import { isUndefined } from "../semantics/literals";
import type { Container, Expression, FieldDecl, FunctionDecl, StructInit } from "../syntax/ast";
import { isParameter, LOST, MAX_STEPS, type Origin, type Origins } from "./origins";
import { commonLength, endsInList, extend, isPrefix, keyOf, locate, withElementsChosenBy } from "./places";
import type { Place, Step } from "./places";
import type { Program } from "./program";
import { type Write, type Writes } from "./writes";

/** "vacuous" is true for want of any list to be wrong about, as in a recursive function that nothing else calls. */
type Verdict = "no" | "vacuous" | "yes";

export class Proofs {
  private readonly verdicts = new Map<string, Verdict>();
  /** The keys of verdicts that rest on a claim that is still being proved. */
  private readonly provisional: string[] = [];
  private depth = 0;

  constructor(
    private readonly program: Program,
    private readonly writes: Writes,
    private readonly origins: Origins,
  ) {}

  /** With `askCallers`, it is enough that the two are the same in every call of their function. */
  holds(list: Place, candidate: Place, offset: number, askCallers: boolean): boolean {
    return this.same(list, candidate, offset, askCallers) === "yes";
  }

  /** Whether two origins, which need no more following, are one allocator. */
  areOne(first: Origin, second: Origin): boolean {
    return this.sameOrigin(first, second, true) === "yes";
  }

  /** Whether the two paths lead to one allocator in every value of the struct that they start from. */
  isInvariant(list: readonly Step[], other: readonly Step[]): boolean {
    return this.invariant(list, other) === "yes";
  }

  private same(list: Place, other: Place, offset: number, askCallers: boolean): Verdict {
    const direct = this.isSetLater(list, other, offset) ? "no" : this.related(list, other);
    if (direct === "yes") return direct;
    const followed = this.sameOrigins(this.origins.at(list, offset), this.origins.at(other, offset), askCallers);
    return followed === "no" ? direct : followed;
  }

  /** A struct that is filled in field by field does not keep its invariants until the last one is set. */
  private isSetLater(list: Place, other: Place, offset: number): boolean {
    return this.writes
      .under(other.root)
      .some(
        ({ kind, node, place }) =>
          kind === "store" && node.end > offset && isPrefix(place, other) && !isPrefix(place, list),
      );
  }

  private sameOrigins(lists: readonly Origin[], others: readonly Origin[], askCallers: boolean): Verdict {
    if (lists.length > 0 && others.length === 0) return "no";
    return all(lists, (list) => all(others, (other) => this.sameOrigin(list, other, askCallers)));
  }

  private sameOrigin(list: Origin, other: Origin, askCallers: boolean): Verdict {
    const direct = this.related(list, other);
    return direct === "no" && askCallers ? this.inEveryCall(list, other) : direct;
  }

  private related(list: Place, other: Place): Verdict {
    if (list.root !== other.root || list.root === LOST.root) return "no";
    const common = commonLength(list.steps, other.steps);
    if (common === list.steps.length && common === other.steps.length) return "yes";
    for (let split = common; split >= 0; split--) {
      const verdict = this.invariant(list.steps.slice(split), other.steps.slice(split));
      if (verdict !== "no") return verdict;
    }
    return "no";
  }

  private inEveryCall(list: Place, other: Place): Verdict {
    const { program } = this;
    const [first, second] = [list.root, other.root];
    if (!isParameter(first) || !isParameter(second) || first.parent !== second.parent) return "no";
    const declaration = first.parent;
    if (declaration?.kind !== "function" || !program.hasKnownCallers(declaration)) return "no";
    if (declaration.isPublic && !isPlainContract(declaration, list, other)) return "no";
    const [listSteps, otherSteps] = [forAnyElement(list.steps), forAnyElement(other.steps)];
    return this.claim({ root: first, steps: listSteps }, { root: second, steps: otherSteps }, () => {
      const calls = program.callsOf(declaration);
      if (calls.length === 0 && declaration.isPublic) return "no";
      return all(calls, (call) => {
        const [listArgument, otherArgument] = [program.argumentFor(call, first), program.argumentFor(call, second)];
        if (!listArgument || !otherArgument) return "no";
        return this.sameValues(listArgument, listSteps, otherArgument, otherSteps);
      });
    });
  }

  private sameValues(
    list: Expression,
    listSteps: readonly Step[],
    other: Expression,
    otherSteps: readonly Step[],
  ): Verdict {
    const { program, origins } = this;
    const [first, second] = [extend(locate(program, list), listSteps), extend(locate(program, other), otherSteps)];
    const verdict = this.same(first, second, list.start, true);
    return verdict === "no"
      ? this.sameOrigins(origins.of(list, listSteps), origins.of(other, otherSteps), true)
      : verdict;
  }

  private invariant(listPath: readonly Step[], otherPath: readonly Step[]): Verdict {
    const [listField, otherField] = [fieldAtStart(listPath), fieldAtStart(otherPath)];
    const container = listField?.parent;
    if (!listField || !otherField || container?.kind !== "container" || container !== otherField.parent) return "no";
    if (container.keyword !== "struct" || !this.program.hasKnownLiterals(listField)) return "no";
    const [list, other] = [forAnyElement(listPath), forAnyElement(otherPath)];
    return this.claim({ root: container, steps: list }, { root: container, steps: other }, () => {
      const checks = [
        ...this.program.literalsOf(container).map((literal) => () => this.inLiteral(literal, list, other)),
        ...[...new Set([listField, otherField])].flatMap((field) =>
          this.writes.through(field).map((write) => () => this.afterWrite(write, container, list, other)),
        ),
      ];
      return all(checks, (check) => check());
    });
  }

  private inLiteral(literal: StructInit, list: readonly Step[], other: readonly Step[]): Verdict {
    const [first, second] = [list, other].map((path) => {
      return literal.fields.find(({ name }) => name === fieldAtStart(path)?.name)?.value;
    });
    // A value that is still undefined is checked where it is set.
    if (first && isUndefined(first)) return "vacuous";
    if (!first || !second || this.origins.dependsOnAddress(other))
      return this.sameValues(literal, list, literal, other);
    return this.sameValues(first, list.slice(1), second, other.slice(1));
  }

  /** The invariant must hold again by the end of the block that holds the write. */
  private afterWrite(write: Write, container: Container, list: readonly Step[], other: readonly Step[]): Verdict {
    const { origins } = this;
    const owner = ownerWithin(write.place, container);
    const [first, second] = [extend(owner, list), extend(owner, other)];
    if (origins.by(write, first.steps).length + origins.by(write, second.steps).length === 0) return "vacuous";
    const end = (statementOf(write.node)?.parent ?? write.node).end - 1;
    return this.sameOrigins(origins.at(first, end), origins.at(second, end), true);
  }

  /** Proves by induction: while a claim is being checked, it is taken to hold. */
  private claim(list: Place, other: Place, check: () => Verdict): Verdict {
    if (Math.max(list.steps.length, other.steps.length) > MAX_STEPS) return "no";
    const key = `${keyOf(this.program, list)} = ${keyOf(this.program, other)}`;
    const known = this.verdicts.get(key);
    if (known) return known;
    const mark = this.provisional.push(key);
    this.verdicts.set(key, "vacuous");
    this.depth++;
    const verdict = check();
    this.depth--;
    if (verdict === "no") for (const refuted of this.provisional.splice(mark - 1)) this.verdicts.delete(refuted);
    this.verdicts.set(key, verdict);
    if (this.depth === 0) {
      // A claim that only leaned on another may prove true in its own right when it is asked first.
      for (const each of this.provisional.splice(0))
        if (this.verdicts.get(each) === "vacuous") this.verdicts.delete(each);
    }
    return verdict;
  }
}

/** The part of a place that is a value of the struct, where the place goes on through one of its fields. */
export function ownerWithin({ root, steps }: Place, container: Container): Place {
  return {
    root,
    steps: steps.slice(
      0,
      steps.findLastIndex((step) => step.kind === "field" && step.field?.parent === container),
    ),
  };
}

/**
 * A public function has callers out of sight. They can be asked for a list's allocator in a parameter, or in the
 * receiver, but not to keep two allocators, or one deep in some other argument, the same.
 */
function isPlainContract({ parameters }: FunctionDecl, list: Place, other: Place): boolean {
  const fields = other.steps.filter(({ kind }) => kind === "field").length;
  return endsInList(list.steps) && (fields === 0 || endsInList(other.steps) || other.root === parameters[0]);
}

function all<Item>(items: readonly Item[], check: (item: Item) => Verdict): Verdict {
  let result: Verdict = "vacuous";
  for (const item of items) {
    const verdict = check(item);
    if (verdict === "no") return verdict;
    if (verdict === "yes") result = verdict;
  }
  return result;
}

function fieldAtStart([step]: readonly Step[]): FieldDecl | undefined {
  return step?.kind === "field" ? step.field : undefined;
}

function forAnyElement(steps: readonly Step[]): Step[] {
  return withElementsChosenBy(steps, undefined);
}
