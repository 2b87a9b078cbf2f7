// Gives a struct a field for the allocator that one of its lists used to hold, and sets it wherever the list is set.
import { insertFieldBefore } from "../edits/declarations";
import { firstFree, spellAllocator } from "../edits/names";
import { surround } from "../edits/statements";
import { remembered } from "../project/memo";
import { fieldNamed, isLocal, memberNamed, qualifiedName } from "../semantics/scopes";
import type { Container, FieldDecl, Node, StructInit } from "../syntax/ast";
import type { Analysis } from "./analysis";
import type { Limits } from "./attempt";
import { Refusal, type Draft } from "./draft";
import type { Group } from "./groups";
import { endsInList, extend, locate, withElementsChosenBy, type Place, type Step } from "./places";
import { ownerWithin } from "./proofs";
import { handlesAlong, handlesInScope, spell, type Handle } from "./reach";
import type { Need } from "./supply";
import { isVisibleOutside } from "./visibility";
import type { Write } from "./writes";

interface AddedField {
  readonly name: string;
  readonly list: FieldDecl;
  /** From the struct to the allocator inside the list. */
  readonly path: readonly Step[];
}

export class AllocatorFields {
  private readonly added = new Map<Container, AddedField[]>();

  constructor(
    private readonly analysis: Analysis,
    private readonly draft: Draft,
    private readonly limits: Limits,
    private readonly meet: (need: Need) => string,
  ) {}

  /** Undefined if the list is not in a field of a struct that can have another. */
  supply({ list, group }: Need, handles: readonly Handle[]): string | undefined {
    const { program, proofs } = this.analysis;
    const split = list.steps.findLastIndex(({ kind }) => kind === "field");
    const step = list.steps[split];
    const field = step?.kind === "field" ? step.field : undefined;
    const container = field?.parent;
    if (!field || container?.kind !== "container" || !endsInList(list.steps) || !this.canAddTo(container, field))
      return undefined;
    const owner = spell(program, { root: list.root, steps: list.steps.slice(0, split) }, handles);
    if (!owner) return undefined;
    const path = withElementsChosenBy(list.steps.slice(split), undefined);
    const siblings = remembered(this.added, container, () => []);
    const isSame = (other: AddedField): boolean => other.list === field && other.path.length === path.length;
    const known = siblings.find(isSame) ?? siblings.find((other) => proofs.isInvariant(path, other.path));
    const { name } = known ?? this.add(group, container, field, path, siblings);
    if (owner.from.kind === "variable" || owner.from.kind === "parameter" || owner.from.kind === "capture")
      this.draft.mentioned.add(owner.from);
    return `${owner.text}.${name}`;
  }

  private canAddTo(container: Container, field: FieldDecl): boolean {
    const isPlainStruct = container.keyword === "struct" && container.layout === "auto" && !fieldNamed(container, "0");
    return (
      isPlainStruct && this.analysis.program.hasKnownLiterals(field) && !this.limits.fieldsWithoutAllocator.has(field)
    );
  }

  private add(
    group: Group,
    container: Container,
    list: FieldDecl,
    path: readonly Step[],
    siblings: AddedField[],
  ): AddedField {
    const isFree = (name: string): boolean =>
      !fieldNamed(container, name) && !memberNamed(container, name) && siblings.every((other) => other.name !== name);
    const added = { name: firstFree(["allocator", `${list.name}_allocator`], isFree), list, path };
    siblings.push(added);
    try {
      this.declareAndSet(group, container, added);
    } catch (error) {
      if (error instanceof Refusal) this.limits.fieldsWithoutAllocator.add(list);
      throw error;
    }
    return added;
  }

  private declareAndSet(group: Group, container: Container, added: AddedField): void {
    const { program, writes } = this.analysis;
    const { name, list } = added;
    const literals = program.literalsOf(container);
    const unset = literals.filter((literal) => !this.setInLiteral(group, literal, added));
    const assignments = writes.through(list).filter((write) => this.setAfterWrite(group, write, container, added));
    if (unset.length === literals.length && assignments.length === 0)
      throw new Refusal(list, "nothing shows which allocator it uses");
    const type = spellAllocator(program.resolver, list);
    this.draft.add(list, insertFieldBefore(list, `${name}: ${type}${unset.length > 0 ? " = undefined" : ""}`));
    if (isVisibleOutside(program, list)) {
      const owner = qualifiedName(list);
      this.draft.note(
        "changedSignatures",
        list,
        `the field \`${name}\` is new, and must hold the allocator of \`${owner}\``,
      );
    }
  }

  /** False if the literal leaves the list for later. */
  private setInLiteral(group: Group, literal: StructInit, { name, list, path }: AddedField): boolean {
    const { program, origins } = this.analysis;
    if (origins.of(literal, path).length === 0) return false;
    const position = literal.fields.findIndex((field) => field.name === list.name);
    const via = literal.fields[position]?.value;
    const place = via ? extend(locate(program, via), path.slice(1)) : { root: literal, steps: path };
    this.draft.addItem(literal, 0, `.${name} = ${this.meet({ group, list: place, at: via ?? literal, via })}`);
    return true;
  }

  /** False if the write leaves the list with the allocator that it had. */
  private setAfterWrite(group: Group, write: Write, container: Container, { name, list, path }: AddedField): boolean {
    const { program, origins, proofs } = this.analysis;
    const owner = ownerWithin(write.place, container);
    const held = extend(owner, path);
    if (origins.by(write, held.steps).every((origin) => proofs.areOne(origin, held))) return false;
    const { node } = write;
    const target = node.kind === "assign" ? node.target : undefined;
    const handle = spell(program, owner, [...handlesAlong(program, target), ...handlesInScope(program, node)]);
    const isWhole = path.every(({ kind }) => kind !== "element") || this.isFilledOnce(held, node);
    if (write.kind !== "store" || !target || !handle || !isWhole) {
      throw new Refusal(node, `\`${list.name}\` is given another allocator in a way that a field cannot follow`);
    }
    const value = extend(locate(program, write.value), held.steps.slice(write.place.steps.length));
    const text = this.meet({ group, list: value, at: node, via: write.value });
    this.draft.add(node, ...surround(node, [], [`${handle.text}.${name} = ${text};`]));
    return true;
  }

  /** One field serves many lists only in a new value, all of whose lists get the same allocator. */
  private isFilledOnce(held: Place, at: Node): boolean {
    const { root } = held;
    const isNew = typeof root !== "string" && root.kind === "variable" && isLocal(root);
    const [only, ...others] = this.analysis.origins.at(held, at.start);
    return isNew && only !== undefined && others.length === 0 && only.root !== root;
  }
}
