// Joins every expression and declaration that leads to a list with those that it takes its type from or gives it to.
// Pointers, optionals, arrays and maps are looked through; only a list's own elements are a level of their own.
import { remembered } from "../project/memo";
import { targetOf } from "../semantics/jumps";
import { fieldNamed } from "../semantics/scopes";
import { UNKNOWN, behindPointer, type StdCallee } from "../semantics/types";
import type { BuiltinCall, Call, Capture, Expression, FieldAccess, Node } from "../syntax/ast";
import { enclosingFunction, textOf } from "../syntax/walk";
import { holdsList, isList, isListOrPointer } from "./list-types";
import { payloadFields } from "./places";
import type { Program } from "./program";
import { looksManaged, ownerOf } from "./uses";

/** A set in a union-find. */
export interface Slot {
  parent?: Slot;
  elements?: Slot;
}

/** A place where a list goes out of sight, so that not all of its uses can be changed. */
export interface Obstacle {
  readonly subject: Node;
  readonly at: Node;
  /** Worded to follow "because". */
  readonly reason: string;
  /** The code there surely wants a managed list. */
  readonly wantsManaged: boolean;
}

/** Builtins whose arguments and result have the same lists in them, or that only look at a type. */
const TRANSPARENT_BUILTINS = new Set(
  "@as @TypeOf @constCast @splat @memset @memcpy @memmove @sizeOf @alignOf @typeName @intFromPtr".split(" "),
);
const CONVERSIONS = new Set(["toManaged", "moveToUnmanaged"]);

export class Links {
  readonly obstacles: Obstacle[] = [];
  private readonly slots = new Map<Node, Slot>();
  /** Nodes that a list reaches. Those of unknown type join as they are found, and are visited in their turn. */
  private readonly reached = new Set<Node>();
  /** Calls through function pointers are not matched with their targets, so all their lists share one type. */
  private readonly indirect: Slot = {};

  constructor(private readonly program: Program) {
    const isTyped = (node: Node): boolean => holdsList(program.typeIn(node));
    for (const node of program.nodes) {
      if (isTyped(node) || (node.kind === "capture" && payloadFields(program, node).some(isTyped)))
        this.reached.add(node);
    }
    for (const node of this.reached) {
      this.linkToSource(node);
      this.linkToSurroundings(node);
    }
    this.findHiddenFieldUses();
  }

  nodes(): Iterable<Node> {
    return this.reached;
  }

  slotOf(node: Node): Slot {
    return find(remembered(this.slots, node, () => ({})));
  }

  /** The node's slot, that of its elements, and so on. */
  slotsFrom(node: Node): Set<Slot> {
    const slots = new Set([this.slotOf(node)]);
    for (const { elements } of slots) if (elements) slots.add(find(elements));
    return slots;
  }

  private elementsOf(node: Node): Slot {
    return (this.slotOf(node).elements ??= {});
  }

  private join(node: Node, other: Node | undefined): void {
    if (!other) return;
    unite(this.slotOf(node), this.slotOf(other));
    const isOpen = this.isBlind(other) && other.kind !== "literal" && other.kind !== "jump";
    if (isOpen || holdsList(this.program.typeIn(other))) this.reached.add(other);
  }

  private block(subject: Node, at: Node, reason: string, wantsManaged = false): void {
    this.obstacles.push({ subject, at, reason, wantsManaged });
  }

  private isBlind(node: Node): boolean {
    let type = this.program.typeIn(node);
    while ("child" in type) type = type.child;
    return type === UNKNOWN;
  }

  private linkToSource(node: Node): void {
    const { program } = this;
    switch (node.kind) {
      case "identifier":
      case "index":
        return this.join(node, program.declarationOf(node));
      case "field-access":
        return this.linkMember(node);
      case "call":
        return this.linkResult(node);
      case "capture":
        for (const field of payloadFields(program, node)) this.join(node, field);
        break;
      case "builtin":
        if (!TRANSPARENT_BUILTINS.has(node.name)) this.block(node, node, `it comes out of \`${node.name}\``);
        return;
      case "function":
        if (this.isBlind(node)) for (const call of program.callsOf(node)) this.join(node, call);
        if (program.isPassedAround(node)) unite(this.slotOf(node), this.indirect);
        return;
      case "parameter":
        if (node.parent?.kind !== "function") break;
        if (program.isPassedAround(node.parent)) unite(this.slotOf(node), this.indirect);
        if (node.parent.problem) this.block(node, node, `\`${node.parent.name}\` ${node.parent.problem}`);
        break;
      default:
    }
    if (this.isBlind(node)) for (const reference of program.referencesTo(node)) this.join(node, reference);
  }

  private linkMember(node: FieldAccess): void {
    const declaration = this.program.declarationOf(node);
    if (declaration) return this.join(node, declaration);
    const object = this.program.typeIn(node.object);
    if (!holdsList(object)) return this.block(node, node, `\`${textOf(node)}\` of std is a managed list`, true);
    const isElements = isListOrPointer(object) && node.name !== "empty";
    unite(this.slotOf(node), isElements ? this.elementsOf(node.object) : this.slotOf(node.object));
  }

  private linkResult(call: Call): void {
    const callee = this.program.callee(call);
    if (callee.kind !== "std") return this.join(call, this.program.functionCalled(call));
    if (!callee.owner || !holdsList(callee.owner)) return;
    const owner = ownerOf(call, callee);
    if (isList(callee.owner) && CONVERSIONS.has(callee.name)) unite(this.elementsOf(call), this.elementsOf(owner));
    else if (isList(callee.owner) && callee.row.returns !== "self") unite(this.slotOf(call), this.elementsOf(owner));
    else unite(this.slotOf(call), this.slotOf(owner));
  }

  private linkToSurroundings(node: Node): void {
    const { parent } = node;
    switch (parent?.kind) {
      case "variable":
      case "field":
      case "parameter":
      case "pointer-type":
      case "array-type":
      case "error-union-type":
      case "unary":
      case "catch":
      case "index":
      case "slice":
      case "struct-init":
        if (node.kind !== "field-init" && node.kind !== "name") this.join(node, parent);
        return;
      case "function":
        if (node === parent.returnType) this.join(node, parent);
        return;
      case "binary":
        if (parent.operator !== "==" && parent.operator !== "!=") this.join(node, parent);
        return;
      case "assign":
        if (node === parent.value && textOf(parent.target) !== "_") this.join(node, parent.target);
        return;
      case "field-init":
        return this.linkToField(node, parent.parent, parent.name);
      case "array-init":
        if (holdsList(this.program.typeOf(parent))) return this.join(node, parent);
        return this.linkToField(node, parent, String(parent.elements.findIndex((element) => element === node)));
      case "if":
      case "while":
        if (node === parent.condition) this.join(node, parent.capture);
        else if (node.kind !== "capture") this.join(node, parent);
        return;
      case "for":
        if (node.kind !== "capture") this.join(node, captureFor(parent.inputs, parent.captures, node) ?? parent);
        return;
      case "case":
        if (node === parent.body) this.join(node, parent.parent);
        return;
      case "jump":
        return this.join(node, parent.keyword === "return" ? enclosingFunction(parent) : targetOf(parent));
      case "call":
        return this.linkArgument(node, parent);
      case "builtin":
        return this.linkBuiltinArgument(node, parent);
      case "field-access":
        if (this.isBlind(node) && needsManagedList(parent))
          this.block(node, parent, "it is used where its type is not known", true);
        return;
      case "destructure": {
        const part = this.program.partOf(
          parent.value,
          parent.targets.findIndex((target) => target === node),
        );
        return part ? this.join(node, part) : this.block(node, parent, "it is destructured");
      }
      case "opaque":
        return unite(this.slotOf(node), this.indirect);
      default:
    }
  }

  private linkToField(node: Node, literal: Node | undefined, name: string): void {
    const type = literal && this.program.typeOf(literal);
    if (!literal || !type) return;
    if (isList(type)) return unite(this.slotOf(node), this.elementsOf(literal));
    const field = type.kind === "declared" ? fieldNamed(type.node, name) : undefined;
    if (field) return this.join(node, field);
    const user =
      literal.kind === "array-init" && literal.parent?.kind === "call"
        ? this.program.callee(literal.parent)
        : undefined;
    const isOnlyRead = user?.kind === "borrowing" || (user?.kind === "std" && !user.roles.includes("kept"));
    if (!isOnlyRead) this.block(node, node, "it is stored in a value whose type is declared elsewhere or not at all");
  }

  private linkArgument(node: Node, call: Call): void {
    if (node === call.callee) return;
    const { program } = this;
    const callee = program.callee(call);
    const declaration = program.functionCalled(call);
    if (declaration)
      return this.join(node, declaration.parameters[program.argumentsOf(call).findIndex((each) => each === node)]);
    if (callee.kind === "type")
      return unite(this.slotOf(node), isList(program.typeIn(call)) ? this.elementsOf(call) : this.slotOf(call));
    if (callee.kind === "std") return this.linkStdArgument(node, call, callee);
    // A function that is handed a pointer to a list may append to it, and then wants one kind of list.
    const type = program.typeOf(node);
    if (callee.kind === "borrowing" && !(type.kind === "pointer" && isListOrPointer(type))) {
      return unite(this.slotOf(node), this.slotOf(call));
    }
    if (program.declarationOf(call.callee)) unite(this.slotOf(node), this.indirect);
    this.block(node, node, `it is passed to \`${callee.name}\`, whose code is out of sight`);
  }

  private linkStdArgument(node: Node, call: Call, callee: StdCallee): void {
    if (node === callee.receiver) return;
    const role = callee.roles[callee.args.findIndex((each) => each === node)];
    if (role === "grown" || role === "kept") return this.block(node, node, `\`${callee.name}\` of std takes it`);
    const owner = ownerOf(call, callee);
    if (isList(callee.owner)) unite(this.slotOf(node), this.elementsOf(owner));
    else unite(this.slotOf(node), this.slotOf(callee.owner?.std.family === "container" ? owner : call));
  }

  private linkBuiltinArgument(node: Node, builtin: BuiltinCall): void {
    if (TRANSPARENT_BUILTINS.has(builtin.name)) unite(this.slotOf(node), this.slotOf(builtin));
    else if (builtin.name !== "@typeInfo") this.block(node, builtin, `it goes into \`${builtin.name}\``);
  }

  /** `x.names.append(y)` on an `x` of unknown type may be any field called `names`, and `@field` any at all. */
  private findHiddenFieldUses(): void {
    const { program } = this;
    const fields = [...this.reached].filter((node) => node.kind === "field").filter((field) => !this.isBlind(field));
    if (fields.length === 0) return;
    const names = new Set(fields.map(({ name }) => name));
    const hide = (at: Node, reason: string, matches: (field: (typeof fields)[number]) => boolean): void => {
      for (const field of fields.filter(matches)) this.block(field, at, reason);
    };
    for (const node of program.nodes) {
      if (node.kind === "field-access" && names.has(node.name) && !program.declarationOf(node)) {
        const isHidden =
          this.isBlind(node.object) &&
          program.meaning(node.object).kind === "value" &&
          mayNeedManagedList(program, node);
        if (isHidden)
          hide(node, "it may be used through a value whose type is not known", ({ name }) => name === node.name);
      } else if (
        node.kind === "builtin" &&
        node.name === "@field" &&
        node.args[0] &&
        mayNeedManagedList(program, node)
      ) {
        const owner = behindPointer(program.typeOf(node.args[0]));
        if (owner.kind === "declared") hide(node, "it is reached by `@field`", ({ parent }) => parent === owner.node);
      } else if (node.kind === "field-init" && names.has(node.name) && node.parent && this.isBlind(node.parent)) {
        const isHidden = node.value.kind === "call" && node.value.callee.kind === "enum-literal";
        if (isHidden)
          hide(node, "it may be made in a literal whose type is not known", ({ name }) => name === node.name);
      } else if (node.kind === "enum-literal" && names.has(node.name) && node.parent?.kind === "call") {
        const callee = program.callee(node.parent);
        if (callee.kind === "function" || callee.name !== "items") continue;
        const row = callee.kind === "std" ? callee.owner?.element : undefined;
        const isInRow = (field: Node): boolean => row?.kind !== "declared" || field.parent === row.node;
        hide(node, "it is a column of a `MultiArrayList`", (field) => field.name === node.name && isInRow(field));
      } else if (node.kind === "function" && node.problem) {
        const text = textOf(node);
        hide(node, `\`${node.name}\` ${node.problem}`, ({ name }) => text.includes(`.${name}`));
      }
    }
  }
}

function find(slot: Slot): Slot {
  let root = slot;
  while (root.parent) root = root.parent;
  if (slot !== root) slot.parent = root;
  return root;
}

function unite(first: Slot, second: Slot): void {
  const [from, into] = [find(first), find(second)];
  if (from === into) return;
  from.parent = into;
  if (from.elements && into.elements) unite(from.elements, into.elements);
  else into.elements ??= from.elements;
}

function captureFor(inputs: readonly Node[], captures: readonly Capture[], input: Node): Capture | undefined {
  return captures[inputs.indexOf(input)];
}

function needsManagedList(member: FieldAccess): boolean {
  const { parent, name } = member;
  return parent?.kind === "call" && parent.callee === member
    ? looksManaged(name, parent.args.length)
    : name === "allocator";
}

function mayNeedManagedList(program: Program, { parent }: Expression): boolean {
  if (parent?.kind === "unary" && parent.operator === "&") {
    const callee = parent.parent?.kind === "call" ? program.callee(parent.parent).kind : undefined;
    const expected = program.expectedType(parent);
    return callee !== "std" && callee !== "borrowing" && (expected === UNKNOWN || holdsList(expected));
  }
  if (parent?.kind === "unary") return mayNeedManagedList(program, parent);
  return parent?.kind === "field-access" && needsManagedList(parent);
}
