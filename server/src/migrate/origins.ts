// Where an allocator came from: every value that a place may hold, in terms of its function's parameters.
// The order of statements is ignored, except that an assignment which surely came first hides the starting value.
import { breaksOf } from "../semantics/jumps";
import { isUndefined } from "../semantics/literals";
import { isLocal, isWithin } from "../semantics/scopes";
import { isAllocator, payloadOf, type StdCallee } from "../semantics/types";
import type { Call, Expression, FunctionDecl, Node, Parameter, StructInit, VariableDecl } from "../syntax/ast";
import { enclosingFunction, walk } from "../syntax/walk";
import { Fixpoint } from "./fixpoint";
import { isList } from "./list-types";
import * as places from "./places";
import { endsInList, extend, isGlobal, keyOf, locate, type Place, type Step } from "./places";
import type { Program } from "./program";
import { isPure } from "./purity";
import { allocatorArgument } from "./uses";
import { type Write, type Writes } from "./writes";

export interface Origin extends Place {
  /** The expressions of this function that gave the allocator to a list, the last to do so first. */
  readonly sources?: readonly Expression[];
}

/** A value that cannot be named, and so equals no other, not even itself. */
export const LOST: Origin = { root: "?", steps: [] };

/** Recursive types make paths without end. A longer limit follows deeper nesting, at a cost that grows fast. */
export const MAX_STEPS = 8;

export class Origins {
  private readonly memory: Fixpoint<Origin>;

  constructor(
    private readonly program: Program,
    private readonly writes: Writes,
  ) {
    this.memory = new Fixpoint((origin) => keyOf(program, origin));
  }

  /** What the place may hold when control is at `offset`. Empty if it never holds a list. */
  at(place: Place, offset: number): Origin[] {
    const { root, steps } = place;
    if (steps.length > MAX_STEPS) return [LOST];
    if (typeof root === "string") return [place];
    const isReplaced = this.writes.under(root).some((write) => surelyReplaces(write, place, offset));
    return this.memory.solve(`${keyOf(this.program, place)} ${isReplaced}`, () => {
      const found = [...(isReplaced ? [] : this.initial(root, steps)), ...this.written(place, true)];
      return found.map((origin) => (outlives(place, origin) ? LOST : origin));
    });
  }

  /** An allocator that may be one of several values is known only as "what this expression gave". */
  of(node: Expression, steps: readonly Step[] = []): Origin[] {
    const place = extend(locate(this.program, node), steps);
    const found = this.at(place, node.start);
    const isAmbiguous = found.length > 1 || found[0] === LOST;
    return isAmbiguous && !endsInList(place.steps) ? [{ root: node, steps }] : found;
  }

  /** What one write may put at `steps` from its own root. */
  by(write: Write, steps: readonly Step[]): Origin[] {
    const rest = places.stepsAfter(write.place.steps, steps);
    if (!rest) return [];
    if (write.kind === "store") {
      const isMoved =
        this.dependsOnAddress(rest) && (write.node.kind !== "assign" || !this.isPointer(write.node.target));
      return isMoved ? [] : this.of(write.value, [...write.within, ...rest]);
    }
    if (this.dependsOnAddress(rest) || !this.writes.mayChange(rest)) return [];
    const inside = { root: write.parameter, steps: places.withElementsChosenBy(rest, undefined) };
    const effects = this.memory.solve(`effects ${keyOf(this.program, inside)}`, () => this.written(inside, false));
    return effects.flatMap((effect) => this.inCaller(effect, write.node) ?? [LOST]);
  }

  /** Whether the steps end in the `Allocator` of state that lies within the value itself. */
  dependsOnAddress(steps: readonly Step[]): boolean {
    const leaves = (step: Step): boolean =>
      step.kind === "field" && step.field !== undefined && this.isPointer(step.field);
    return steps.at(-1)?.kind === "interface" && !steps.some(leaves);
  }

  private isPointer(node: Node): boolean {
    return payloadOf(this.program.typeOf(node)).kind === "pointer";
  }

  /** A callee's `self.* = undefined` ends the value, and so matters only in the function that writes it. */
  private written({ root, steps }: Place, withUndefined: boolean): Origin[] {
    return this.writes
      .under(root)
      .filter((write) => withUndefined || write.kind === "loan" || !isUndefined(write.value))
      .flatMap((write) => this.by(write, steps));
  }

  private initial(root: Node, steps: readonly Step[]): Origin[] {
    const itself = [{ root, steps }];
    const ofAll = (nodes: readonly (Expression | undefined)[], within = steps): Origin[] =>
      nodes.flatMap((node) => (node && !places.yieldsNothing(this.program, node) ? this.of(node, within) : []));
    switch (root.kind) {
      case "variable":
        return this.ofVariable(root, steps);
      case "literal":
        return root.type === "null" || endsInList(steps) ? [] : itself;
      case "error-value":
        return [];
      case "enum-literal":
      case "field-access":
        return this.ofConstant(root, steps) ?? itself;
      case "struct-init":
        return this.ofLiteral(root, steps) ?? itself;
      case "array-init":
        if (steps[0]?.kind === "field") return ofAll([root.elements[Number(steps[0].name)]], steps.slice(1));
        return steps[0]?.kind === "element" ? ofAll(root.elements, steps.slice(1)) : itself;
      case "builtin":
        return root.name === "@splat" && steps[0]?.kind === "element" ? ofAll(root.args, steps.slice(1)) : itself;
      case "binary":
        return ofAll(root.operator === "**" ? [root.left] : [root.left, root.right]);
      case "catch":
        return ofAll([root.operand, root.handler]);
      case "if":
        return ofAll([root.body, root.otherwise]);
      case "switch":
        return ofAll([...root.cases.map(({ body }) => body), ...breaksOf(root)]);
      case "block":
        return ofAll(breaksOf(root));
      case "for":
      case "while":
        return ofAll([...breaksOf(root), root.otherwise]);
      case "call":
        return this.ofCall(root, steps) ?? itself;
      default:
        return itself;
    }
  }

  private ofVariable(variable: VariableDecl, steps: readonly Step[]): Origin[] {
    const itself = [{ root: variable, steps }];
    if (variable.parent?.kind === "destructure" && !this.dependsOnAddress(steps)) return [];
    if (!variable.value || (this.dependsOnAddress(steps) && !this.isPointer(variable))) return itself;
    const found = this.of(variable.value, steps);
    if (isLocal(variable)) return this.dependsOnAddress(steps) && !found.every(isNamed) ? itself : found;
    return found.every(isGlobal) ? found : itself;
  }

  /** `.empty`, or a constant of the project's own such as `.init`. */
  private ofConstant(node: Expression, steps: readonly Step[]): Origin[] | undefined {
    const meaning = this.program.meaning(node);
    if (meaning.kind !== "value") return undefined;
    if (typeof meaning.global === "object") return this.at({ root: meaning.global, steps }, 0);
    const isEmpty =
      meaning.type.kind === "std" || (meaning.type.kind === "declared" && meaning.type.node.keyword !== "struct");
    return isEmpty && endsInList(steps) ? [] : undefined;
  }

  private ofLiteral(literal: StructInit, steps: readonly Step[]): Origin[] | undefined {
    const [step, ...rest] = steps;
    const valueOf = (name: string): Expression | undefined =>
      literal.fields.find((field) => field.name === name)?.value;
    if (this.dependsOnAddress(steps)) {
      const { parent } = literal;
      return parent?.kind === "assign" ? this.of(parent.target, steps) : undefined;
    }
    if (step?.kind === "field") {
      const value = valueOf(step.name) ?? step.field?.value;
      return value ? this.of(value, rest) : step.field && [];
    }
    if (!isList(this.program.typeOf(literal))) return literal.fields.length === 0 && endsInList(steps) ? [] : undefined;
    const value = valueOf(step?.kind === "element" ? "items" : "allocator");
    if (!value) return [];
    return step?.kind === "element" ? this.of(value, steps) : this.given(value);
  }

  private ofCall(call: Call, steps: readonly Step[]): Origin[] | undefined {
    const callee = this.program.callee(call);
    if (callee.kind === "std") return this.ofStdCall(callee, steps);
    if (callee.kind !== "function" || !callee.declaration.body) return undefined;
    // A function that gives an allocator may count its calls, or give another each time.
    if (isAllocator(payloadOf(this.program.typeOf(call))) && !isPure(this.program, call)) return undefined;
    const inside = { root: callee.declaration, steps: places.withElementsChosenBy(steps, undefined) };
    const results = this.memory.solve(`result ${keyOf(this.program, inside)}`, () =>
      returnedValues(callee.declaration).flatMap((value) => this.of(value, inside.steps)),
    );
    return results.flatMap((result) => this.inCaller(result, call) ?? [{ root: call, steps }]);
  }

  private ofStdCall(callee: StdCallee, steps: readonly Step[]): Origin[] | undefined {
    const { row, args, roles, receiver, owner } = callee;
    const allocator = allocatorArgument(callee);
    if (steps[0]?.kind === "list-allocator" || steps[0]?.kind === "stored") {
      if (owner?.std.family === "allocator") return endsInList(steps) ? [] : undefined;
      if (allocator) return this.given(allocator);
      if (receiver && isList(owner)) return this.of(receiver, steps);
      return row.isStatic && endsInList(steps) ? [] : undefined;
    }
    if (!endsInList(steps)) return undefined;
    const copied = args.filter((_, at) => roles[at] === "copied" || roles[at] === "adopted" || roles[at] === "resized");
    if (row.isStatic || owner?.std.family === "allocator") return copied.flatMap((each) => this.of(each, steps));
    return receiver && (row.result === "buffer" || row.result === "clone") ? this.of(receiver, steps) : undefined;
  }

  private given(source: Expression, steps: readonly Step[] = []): Origin[] {
    const found = this.of(source, steps);
    if (steps.length > 0) return found;
    return found.map((origin) =>
      origin === LOST ? origin : { ...origin, sources: [source, ...(origin.sources ?? [])] },
    );
  }

  /** Restates a callee's origin in terms of one call's arguments. Undefined if only the callee can name it. */
  private inCaller({ root, steps }: Origin, call: Call): Origin[] | undefined {
    if (root === LOST.root) return undefined;
    if (typeof root === "string" || isGlobal({ root, steps })) return [{ root, steps }];
    const argument = root.kind === "parameter" ? this.program.argumentFor(call, root) : undefined;
    return argument && this.given(argument, places.withElementsChosenBy(steps, call));
  }
}

export function isParameter(root: Place["root"]): root is Parameter {
  return typeof root !== "string" && root.kind === "parameter";
}

function isNamed(place: Place): boolean {
  return typeof place.root === "string" || place.root.kind === "variable" || place.root.kind === "parameter";
}

function returnedValues(declaration: FunctionDecl): Expression[] {
  const values: Expression[] = [];
  if (!declaration.body) return values;
  walk(declaration.body, (node) => {
    if (node.kind === "jump" && node.keyword === "return" && node.value) values.push(node.value);
    return node.kind !== "container";
  });
  return values;
}

function surelyReplaces({ node, place: target }: Write, place: Place, offset: number): boolean {
  if (node.kind !== "assign" || node.parent?.kind !== "block" || place.steps.at(-1)?.kind === "interface") return false;
  return node.end <= offset && offset < node.parent.end && places.isPrefix(target, place);
}

/** Whether the place may keep a value from an earlier turn of a loop, or an earlier call, than the origin names. */
function outlives(place: Place, origin: Origin): boolean {
  const { root } = place;
  if (typeof root === "string" || (root.kind !== "variable" && root.kind !== "parameter")) return false;
  if (isGlobal(place)) return !isGlobal(origin);
  const choosers = origin.steps.flatMap((step) => (step.kind === "element" ? (step.chosenBy ?? []) : []));
  const own = new Set(place.steps.flatMap((step) => (step.kind === "element" ? (step.chosenBy ?? []) : [])));
  const parts = [
    ...(typeof origin.root === "string" ? [] : [origin.root]),
    ...choosers.filter((node) => !own.has(node)),
  ];
  return parts.some((part) => {
    const loop = loopAround(part);
    return loop !== undefined && enclosingFunction(part) === enclosingFunction(root) && !isWithin(root, loop);
  });
}

function loopAround(node: Node): Node | undefined {
  for (let child = node, scope = node.parent; scope && scope.kind !== "function"; child = scope, scope = scope.parent) {
    if (scope.kind === "while" || (scope.kind === "for" && !scope.inputs.some((input) => input === child)))
      return scope;
  }
  return undefined;
}
