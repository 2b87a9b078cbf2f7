// Everything that may put a new value in a place: assignments, insertions, and calls that are handed the place.
import { remembered } from "../project/memo";
import { isUndefined } from "../semantics/literals";
import { behindPointer, payloadOf, type StdCallee } from "../semantics/types";
import type { Assign, BuiltinCall, Call, Destructure, Expression, FieldDecl, Node, Parameter } from "../syntax/ast";
import { isList } from "./list-types";
import { ANY_ELEMENT, LIST_ALLOCATOR, extend, fieldStep, locate, stepsAfter, type Place, type Step } from "./places";
import type { Program } from "./program";

export type Write = Store | Loan;

/** `place` takes the value that lies at `within` in `value`. */
export interface Store {
  readonly kind: "store";
  readonly node: Expression;
  readonly place: Place;
  readonly value: Expression;
  readonly within: readonly Step[];
}

/** `place` is handed to a function, which may write through `parameter`. */
interface Loan {
  readonly kind: "loan";
  readonly node: Call;
  readonly place: Place;
  readonly parameter: Parameter;
}

export class Writes {
  readonly stores: Store[] = [];
  private readonly byRoot = new Map<Place["root"], Write[]>();
  private readonly byField = new Map<FieldDecl, Write[]>();
  /** Fields that something is stored in, and structs that are overwritten as a whole. */
  private readonly overwritten = new Set<Node>();

  private readonly destroyed = new Map<Place["root"], { node: Call; place: Place }[]>();

  constructor(private readonly program: Program) {
    for (const node of program.nodes) {
      if (node.kind === "assign") this.addAssignment(node);
      else if (node.kind === "call") this.addCall(node);
      else if (node.kind === "builtin") this.addBuiltin(node);
      else if (node.kind === "destructure") this.addDestructure(node);
    }
  }

  under(root: Place["root"]): readonly Write[] {
    return this.byRoot.get(root) ?? [];
  }

  /** The writes whose path goes through the field. */
  through(field: FieldDecl): readonly Write[] {
    return this.byField.get(field) ?? [];
  }

  /** False only if no function can change what lies at these steps from one of its parameters. */
  mayChange(steps: readonly Step[]): boolean {
    if (steps[0]?.kind !== "field") return true;
    return steps.some((step) => {
      if (step.kind !== "field") return step.kind === "element";
      return !step.field || this.overwritten.has(step.field) || this.overwritten.has(step.field.parent ?? step.field);
    });
  }

  /** The calls and assignments after which the place may no longer be read: `destroy(p)`, `self.* = undefined`. */
  endingsOf({ root, steps }: Place, seen = new Set<Node>()): Node[] {
    const direct = (this.destroyed.get(root) ?? []).filter(({ place }) => stepsAfter(place.steps, steps));
    const others = this.under(root).filter((write) => {
      const rest = stepsAfter(write.place.steps, steps);
      if (!rest?.length) return false;
      if (write.kind === "store") return isUndefined(write.value);
      if (seen.has(write.parameter)) return false;
      const ends = this.endingsOf({ root: write.parameter, steps: rest }, seen.add(write.parameter)).length > 0;
      if (ends) seen.delete(write.parameter);
      return ends;
    });
    return [...direct, ...others].map(({ node }) => node);
  }

  /** `list.items` has the list's own place, but assigning to it changes only elements. */
  private addAssignment(node: Assign): void {
    const { program } = this;
    const { target } = node;
    const type = program.typeOf(target.kind === "unary" && target.operator === ".*" ? target.operand : target);
    const isSequence = behindPointer(type).kind === "array" || (type.kind === "pointer" && type.size !== "one");
    const within = isSequence && !program.declarationOf(node.target) ? [ANY_ELEMENT] : [];
    this.store(node, extend(locate(program, node.target), within), node.value, within, node.target);
  }

  private addDestructure(node: Destructure): void {
    node.targets.forEach((target, position) => {
      const part = this.program.partOf(node.value, position);
      this.store(node, locate(this.program, target), part ? node.value : node, part ? [fieldStep(part)] : [], target);
    });
  }

  private addCall(call: Call): void {
    const { program } = this;
    const callee = program.callee(call);
    if (callee.kind === "std") this.addStdCall(call, callee);
    if (callee.kind !== "function") return;
    program.argumentsOf(call).forEach((argument, position) => {
      const parameter = callee.declaration.parameters[position];
      if (!parameter) return;
      const place = locate(program, argument);
      this.add({ kind: "loan", node: call, place, parameter });
      // The callee sees the field itself as its parameter, so its own stores do not name the field.
      if (argument.kind === "unary" && argument.operator === "&") this.markLastField(place);
    });
  }

  private addStdCall(call: Call, { args, roles, receiver, owner, name, row }: StdCallee): void {
    const { program } = this;
    const container = receiver && locate(program, receiver);
    if (container && row.buffer === "release" && owner?.std.family === "container" && !isList(owner))
      this.end(call, container);
    args.forEach((argument, position) => {
      const role = roles[position];
      if (role === "released") {
        this.end(call, locate(program, argument));
      } else if (role === "swapped") {
        const other = args.find((each, at) => each !== argument && roles[at] === "swapped");
        if (other) this.store(call, locate(program, argument), other, []);
      } else if (container && (role === "element" || role === "elements")) {
        this.store(call, extend(container, [ANY_ELEMENT]), argument, role === "elements" ? [ANY_ELEMENT] : []);
      } else if (container && role === "allocator" && isList(owner) && name !== "clone") {
        // In half-migrated code, a call that has its allocator already shows which one the list uses.
        this.store(call, extend(container, [LIST_ALLOCATOR]), argument, []);
      }
    });
  }

  private addBuiltin(builtin: BuiltinCall): void {
    const [target, value] = builtin.args;
    if (!target || !value || !["@memset", "@memcpy", "@memmove"].includes(builtin.name)) return;
    const place = extend(locate(this.program, target), [ANY_ELEMENT]);
    this.store(builtin, place, value, builtin.name === "@memset" ? [] : [ANY_ELEMENT]);
  }

  private store(node: Expression, place: Place, value: Expression, within: readonly Step[], target?: Node): void {
    const store: Store = { kind: "store", node, place, value, within };
    this.stores.push(store);
    this.add(store);
    if (isUndefined(value)) return;
    this.markLastField(place);
    const type = payloadOf(this.program.typeOf(target ?? value));
    if (type.kind === "declared") this.overwritten.add(type.node);
    else if (type.kind === "pointer" && type.child.kind === "declared" && !target)
      this.overwritten.add(type.child.node);
  }

  private end(node: Call, place: Place): void {
    remembered(this.destroyed, place.root, () => []).push({ node, place });
  }

  private markLastField({ steps }: Place): void {
    const last = steps.findLast((step) => step.kind === "field");
    if (last?.field) this.overwritten.add(last.field);
  }

  private add(write: Write): void {
    remembered(this.byRoot, write.place.root, () => []).push(write);
    for (const step of write.place.steps) {
      if (step.kind === "field" && step.field) remembered(this.byField, step.field, () => []).push(write);
    }
  }
}
