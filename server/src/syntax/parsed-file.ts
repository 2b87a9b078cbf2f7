import type { FunctionDecl, Node, Span } from "./ast";
import { type BodyEdit, bodyEdits, shift } from "./body-edit";
import { withoutByteOrderMark } from "./byte-order-mark";
import { commentEdit } from "./comment-edit";
import type { Grammar } from "./grammar";
import { ContainerNode, type FunctionNode, type RegionOwner } from "./lazy-nodes";
import { MAX_FILE_LENGTH, TOO_LARGE } from "./limits";
import { type Outline, outlineFile } from "./outline";
import type { Region } from "./region";
import { distributeScan, type Scan } from "./scan";
import { Skimmer } from "./skimmer";
import type { Source } from "./source";
import type { SyntaxChange, SyntaxFile, SyntaxProblem } from "./syntax-file";

/** A file that is only outlined at first. Each region is parsed and lowered when something asks for it. */
export class ParsedFile implements SyntaxFile {
  text: string;
  root: ContainerNode;
  private outline: Outline;
  /** Shared with the current tree alone, so that a tree which an update replaced can still read its own text. */
  private source: FileSource;
  private knownFunctions: readonly FunctionDecl[] | undefined;
  private knownComments: readonly Span[] | undefined;

  constructor(
    grammar: Grammar,
    readonly path: string,
    text: string,
    scan?: Scan,
  ) {
    this.text = text;
    this.source = new FileSource(grammar, text, this);
    this.outline = outlineWithinLimit(text);
    this.root = rootOf(this.source, this.outline.root);
    if (scan !== undefined) distributeScan(scan, this.outline.root);
  }

  static of(root: Node): ParsedFile {
    if (root instanceof ContainerNode && root.source instanceof FileSource) return root.source.file;
    throw new Error("The node belongs to no file.");
  }

  get functions(): readonly FunctionDecl[] {
    return (this.knownFunctions ??= ownersBelow(this.root).filter((owner) => owner.kind === "function"));
  }

  get comments(): readonly Span[] {
    return (this.knownComments ??= commentsIn(this.text, 0, this.outline.root.end));
  }

  get problems(): readonly SyntaxProblem[] {
    if (this.text.length > MAX_FILE_LENGTH) return [{ offset: 0, reason: TOO_LARGE }];
    return [this.root, ...ownersBelow(this.root)]
      .flatMap((owner) => (owner.kind === "container" ? owner.problems : []))
      .map(({ start, reason }) => ({ offset: start, reason }))
      .sort((left, right) => left.offset - right.offset);
  }

  update(newText: string): SyntaxChange {
    const text = withoutByteOrderMark(newText);
    if (text === this.text) return { kind: "none" };
    const isWithinLimit = Math.max(text.length, this.text.length) <= MAX_FILE_LENGTH;
    const change = isWithinLimit ? this.updateComments(text) : undefined;
    if (change) return change;
    this.knownFunctions = undefined;
    for (const edit of isWithinLimit ? bodyEdits(this.outline, this.text, text) : []) {
      const owner = ownerOf(this.root, edit.before);
      if (owner?.kind !== "function") continue;
      this.replaceBody(owner, edit, text);
      return { kind: "bodies", functions: [owner] };
    }
    this.text = text;
    this.source = new FileSource(this.source.grammar, text, this);
    this.outline = outlineWithinLimit(text);
    this.root = rootOf(this.source, this.outline.root);
    this.knownComments = undefined;
    return { kind: "declarations" };
  }

  private updateComments(text: string): SyntaxChange | undefined {
    const edit = commentEdit(this.outline, this.text, text);
    const owner = edit && ownerOf(this.root, edit.region);
    if (!edit || owner?.kind !== "container" || !owner.isWhole) return undefined;
    const next = owner.members.find(({ start }) => start === edit.next);
    shift(this.outline.root, edit.next, text.length - this.text.length);
    this.root.end = text.length;
    this.text = this.source.text = text;
    this.knownComments = undefined;
    return { kind: "comments", documented: next?.kind === "function" ? next : undefined };
  }

  private replaceBody(owner: FunctionNode, { parent, before, after, isBalanced }: BodyEdit, text: string): void {
    const growth = text.length - this.text.length;
    const { root } = this.outline;
    this.knownComments &&= [
      ...this.knownComments.filter(({ start }) => start < before.start),
      ...commentsIn(text, after.start, after.end),
      ...this.knownComments
        .filter(({ start }) => start >= before.end)
        .map(({ start, end }) => ({ start: start + growth, end: end + growth })),
    ];
    const index = parent.children.indexOf(before);
    parent.children.splice(index, 1);
    shift(root, before.end, growth);
    parent.children.splice(index, 0, after);
    owner.replaceBody(after);
    this.root.end = text.length;
    this.outline = { root, isBalanced };
    this.text = this.source.text = text;
  }

  dispose(): void {
    // Each tree-sitter tree is deleted as soon as it is read, which leaves only the buffer of a scan.
    this.outline.root.forEach((region) => (region.scanned = undefined));
  }
}

class FileSource implements Source {
  constructor(
    readonly grammar: Grammar,
    public text: string,
    readonly file: ParsedFile,
  ) {}
}

function outlineWithinLimit(text: string): Outline {
  return outlineFile(text.length > MAX_FILE_LENGTH ? "" : text);
}

function rootOf(source: Source, region: Region): ContainerNode {
  return new ContainerNode(source, region, { start: 0, keyword: "struct", layout: "auto", argument: undefined });
}

/** In source order. A body with no region inside it stays unparsed. */
function ownersBelow(root: RegionOwner): RegionOwner[] {
  const owners: RegionOwner[] = [];
  const collect = (owner: RegionOwner): void => {
    for (const inner of owner.innerOwners) {
      owners.push(inner);
      collect(inner);
    }
  };
  collect(root);
  return owners.sort((left, right) => left.start - right.start);
}

/** Absent if the signature, or something around the function, is unreadable. */
function ownerOf(outer: RegionOwner, own: Region): RegionOwner | undefined {
  if (outer.region === own) return outer;
  const inner = outer.innerOwners.find(({ region }) => region && region.start <= own.start && own.start < region.end);
  return inner && ownerOf(inner, own);
}

function commentsIn(text: string, start: number, end: number): Span[] {
  const comments: Span[] = [];
  const skimmer = new Skimmer(text, start);
  for (let kind = skimmer.nextOrComment(end); kind !== "end"; kind = skimmer.nextOrComment(end)) {
    if (kind === "comment") comments.push({ start: skimmer.start, end: skimmer.end });
  }
  return comments;
}
