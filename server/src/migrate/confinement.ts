// A proof for lists in recursive data, such as a parser's tree, whose paths have no end: if one object makes them all
// with its own allocator, and none can come in from outside, then each list that its methods meet has that allocator.
import { isLocal } from "../semantics/scopes";
import { behindPointer, type Type } from "../semantics/types";
import type { Call, Container, FunctionDecl, Node, Parameter } from "../syntax/ast";
import { enclosingFunction, walk } from "../syntax/walk";
import type { Analysis } from "./analysis";
import type { Group } from "./groups";
import { isParameter } from "./origins";
import { keyOf, locate, type Place, type Step } from "./places";
import { allocatorGiven } from "./uses";

/** The place, within `at`'s function, that holds the allocator of every list of the group there. */
export function confinedAllocator(analysis: Analysis, group: Group, at: Node): Place | undefined {
  const maker = soleMaker(analysis, group);
  const declaration = enclosingFunction(at);
  if (!maker || !declaration) return undefined;
  const confinement = new Confinement(analysis, group, maker.container);
  const root = confinement.makerIn(declaration);
  return root && confinement.holdsIn(declaration) ? { root, steps: maker.steps } : undefined;
}

/** The struct whose methods make all the lists, and the one unchanging path from it to their allocator. */
function soleMaker(
  { program, origins, writes }: Analysis,
  group: Group,
): { container: Container; steps: readonly Step[] } | undefined {
  const made = group.uses.flatMap((use) => allocatorGiven(use) ?? []).flatMap((source) => origins.of(source));
  const [first] = made;
  const container = first?.steps[0]?.kind === "field" ? first.steps[0].field?.parent : undefined;
  if (!first || container?.kind !== "container") return undefined;
  const pathOf = ({ steps }: Place): string => keyOf(program, { root: container, steps });
  const isUniform = made.every((origin) => isParameter(origin.root) && pathOf(origin) === pathOf(first));
  const isSteady = origins.dependsOnAddress(first.steps) || !writes.mayChange(first.steps);
  return isUniform && isSteady ? { container, steps: first.steps } : undefined;
}

class Confinement {
  private readonly holders: ReadonlySet<Node>;
  /** The functions that must keep the lists confined. Checking one may add others. */
  private readonly involved = new Set<FunctionDecl>();

  constructor(
    private readonly analysis: Analysis,
    group: Group,
    private readonly maker: Container,
  ) {
    this.holders = new Set(group.holders);
  }

  makerIn({ parameters }: FunctionDecl): Parameter | undefined {
    const [only, ...others] = parameters.filter((parameter) => this.isMaker(parameter));
    return others.length === 0 ? only : undefined;
  }

  holdsIn(declaration: FunctionDecl): boolean {
    const { program } = this.analysis;
    this.involved.add(declaration);
    const stores = this.maker.members.filter((member) => member.kind === "field" && this.carries(member));
    for (const access of stores.flatMap((field) => program.referencesTo(field))) {
      const user = enclosingFunction(access);
      if (!user || !this.makerIn(user)) return false;
      this.involved.add(user);
    }
    for (const each of this.involved) if (!this.hasOnlyOwnCallers(each) || !this.keepsToItself(each)) return false;
    return true;
  }

  /** A method that takes such lists gets them from methods of the same object. */
  private hasOnlyOwnCallers(declaration: FunctionDecl): boolean {
    const { program } = this.analysis;
    if (!this.makerIn(declaration) || !declaration.parameters.some((parameter) => this.carries(parameter))) return true;
    const callers = program.callsOf(declaration).map(enclosingFunction);
    if (declaration.isPublic || !program.hasKnownCallers(declaration)) return false;
    return callers.every((caller) => caller && this.makerIn(caller) && this.involved.add(caller));
  }

  /** The body meets no second object of the kind, and no such list in a global. */
  private keepsToItself(declaration: FunctionDecl): boolean {
    const { program } = this.analysis;
    const own = this.makerIn(declaration);
    let isConfined = declaration.body !== undefined;
    walk(declaration.body ?? declaration, (node) => {
      if (node.kind === "call") this.involveCallee(node);
      const named = program.declarationOf(node);
      if (named?.kind === "variable" && !isLocal(named) && this.carries(named)) isConfined = false;
      if (!this.isMaker(node)) return;
      const { root, steps } = locate(program, node);
      if (root !== own || steps.length > 0) isConfined = false;
    });
    return isConfined;
  }

  private involveCallee(call: Call): void {
    const callee = this.analysis.program.callee(call);
    if (callee.kind !== "function") return;
    const { declaration } = callee;
    const matters = (part: Node): boolean => this.carries(part) || this.isMaker(part);
    if (matters(declaration) || declaration.parameters.some(matters)) this.involved.add(declaration);
  }

  private isMaker(node: Node): boolean {
    const type = behindPointer(this.analysis.program.typeOf(node));
    return type.kind === "declared" && type.node === this.maker;
  }

  /** Whether a value of the declaration's type may lead to one of the lists, other than through the maker. */
  private carries(declaration: Node, seen = new Set<Node>([this.maker])): boolean {
    if (this.holders.has(declaration)) return true;
    const { program } = this.analysis;
    let type: Type = declaration.kind === "function" ? program.typeIn(declaration) : program.typeOf(declaration);
    while ("child" in type || type.kind === "std") type = type.kind === "std" ? type.element : type.child;
    if (type.kind !== "declared" || seen.has(type.node)) return false;
    seen.add(type.node);
    return type.node.members.some((member) => member.kind === "field" && this.carries(member, seen));
  }
}
