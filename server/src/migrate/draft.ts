// The edits and notes of one attempt at a migration. An attempt that meets a list it cannot change is thrown away.
import { applyEdits, type Edit } from "../edits/edit";
import { insertArguments, insertFieldInits, insertParameters } from "../edits/items";
import { freshName } from "../edits/names";
import { rescueComments } from "../edits/spans";
import { remembered } from "../project/memo";
import type { Call, FunctionDecl, Node, Span, StructInit } from "../syntax/ast";
import { enclosingFunction, fileOf, textOf, walk } from "../syntax/walk";
import type { Program } from "./program";

export interface Note {
  readonly path: string;
  readonly offset: number;
  readonly message: string;
}

export type NoteKind = "migrated" | "keptManaged" | "needsPerson" | "changedSignatures";

/** Why a group of lists cannot change. The message is worded to follow "because". */
export class Refusal extends Error {
  constructor(
    readonly at: Node,
    reason: string,
  ) {
    super(reason);
  }
}

/** Items that are added to one list of arguments, parameters or field initialisers. */
interface Addition {
  readonly position: number;
  readonly texts: string[];
}

export class Draft {
  readonly notes: Record<NoteKind, Note[]> = { migrated: [], keptManaged: [], needsPerson: [], changedSignatures: [] };
  /** Declarations that new text names. */
  readonly mentioned = new Set<Node>();
  private readonly edits = new Map<string, Edit>();
  private readonly removals = new Map<string, Edit[]>();
  private readonly delayed: (() => readonly Edit[])[] = [];
  private readonly additions = new Map<Call | FunctionDecl | StructInit, Addition>();
  private readonly names = new Map<Node | undefined, Set<string>>();

  constructor(private readonly program: Program) {}

  /** `at` is the node that the edits are for, in their file. The same edit made twice counts once. */
  add(at: Node, ...edits: readonly Edit[]): void {
    this.requireEditable(at);
    for (const edit of edits) {
      this.edits.set(JSON.stringify(edit), edit);
      if (edit.end > edit.start) remembered(this.removals, edit.path, () => []).push(edit);
    }
  }

  /** For edits that copy `rewritten` text, and so must wait for all others. */
  addLast(at: Node, make: () => readonly Edit[]): void {
    this.requireEditable(at);
    this.delayed.push(make);
  }

  /** Several items at one position are ordered by `rank`. */
  addItem(list: Call | FunctionDecl | StructInit, position: number, text: string, rank?: number): void {
    this.requireEditable(list);
    const { texts } = remembered(this.additions, list, () => ({ position, texts: [] }));
    texts[rank ?? texts.length] = text;
  }

  note(kind: NoteKind, at: Node, message: string): void {
    const { path } = fileOf(at);
    const offset = "id" in at ? at.id.start : at.start;
    const isKnown = this.notes[kind].some(
      (note) => note.path === path && note.offset === offset && note.message === message,
    );
    if (!isKnown) this.notes[kind].push({ path, offset, message });
  }

  /** The text of a node, for use elsewhere. The names in it then count as used. */
  quote(node: Node): string {
    walk(node, (part) => {
      const declaration = part.kind === "identifier" ? this.program.declarationOf(part) : undefined;
      if (declaration) this.mentioned.add(declaration);
    });
    return textOf(node);
  }

  /** The text of a node with the edits inside it applied. */
  rewritten(node: Node): string {
    const { path } = fileOf(node);
    const inside = this.collected().filter(
      (edit) => edit.path === path && isInside(edit, node) && !isSameSpan(edit, node),
    );
    const shifted = outermost(inside).map((edit) => ({
      ...edit,
      start: edit.start - node.start,
      end: edit.end - node.start,
    }));
    return applyEdits(textOf(node), shifted);
  }

  /** A name for a new local or parameter, which no other one in that function gets. */
  freshName(at: Node, wishes: readonly string[]): string {
    const taken = remembered(this.names, at.kind === "function" ? at : enclosingFunction(at), () => new Set<string>());
    const name = freshName(at, wishes, taken);
    taken.add(name);
    return name;
  }

  /** Whether an edit takes the node's text away. */
  removes(node: Node): boolean {
    return this.removals.get(fileOf(node).path)?.some((edit) => isInside(node, edit)) ?? false;
  }

  finish(): Edit[] {
    const edits = outermost([...this.delayed.flatMap((make) => make()), ...this.collected()]);
    return [...this.program.editable].flatMap((file) => {
      const own = edits.filter(({ path }) => path === file.path);
      const comments = own.flatMap((edit) => (edit.end > edit.start ? rescueComments(file, edit) : []));
      return [...comments, ...own].toSorted((a, b) => a.start - b.start || a.end - b.end);
    });
  }

  private requireEditable(at: Node): void {
    if (!this.program.editable.has(fileOf(at))) throw new Refusal(at, "it reaches a file that is not being migrated");
  }

  /** An item that goes first comes before any other text that is inserted there, and a later one after it. */
  private collected(): Edit[] {
    const added = (isFirst: boolean): Edit[] =>
      [...this.additions]
        .filter(([, { position }]) => (position === 0) === isFirst)
        .map(([list, addition]) => insertion(list, addition));
    return [...added(true), ...this.edits.values(), ...added(false)];
  }
}

function insertion(list: Call | FunctionDecl | StructInit, { position, texts }: Addition): Edit {
  if (list.kind === "call") return insertArguments(list, position, texts);
  return list.kind === "function" ? insertParameters(list, position, texts) : insertFieldInits(list, position, texts);
}

/** Without the edits of text that another edit takes away. */
function outermost(edits: readonly Edit[]): Edit[] {
  const removals = new Map<string, Edit[]>();
  for (const edit of edits) if (edit.end > edit.start) remembered(removals, edit.path, () => []).push(edit);
  return edits.filter((edit) => {
    const around = removals.get(edit.path)?.filter((other) => isInside(edit, other)) ?? [];
    return around.every((other) => isSameSpan(other, edit)) && (around.length === 0 || around[0] === edit);
  });
}

/** An insertion at either end is beside the span, not inside it. */
function isInside(inner: Span, outer: Span): boolean {
  if (inner.start === inner.end) return outer.start < inner.start && inner.end < outer.end;
  return outer.start <= inner.start && inner.end <= outer.end;
}

function isSameSpan(first: Span, second: Span): boolean {
  return first.start === second.start && first.end === second.end;
}
