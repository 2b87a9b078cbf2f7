// Parses and lowers one region, hangs the result into the tree, and contains what goes wrong.

import type { Block, Container, FunctionDecl, Member, Node, Span } from "./ast";
import { salvageMember } from "./broken-member";
import { forEachEagerChild } from "./children";
import { MAX_BROKEN_MEMBERS, MAX_DEPTH, SYNTAX_ERROR, TOO_DEEP, Unreadable } from "./limits";
import { lowerBlock } from "./lower-control-flow";
import { lowerMember } from "./lower-declaration";
import type { MutableSpan, Region } from "./region";
import type { Source } from "./source";
import { TreeReader } from "./tree-reader";

export interface MemberProblem extends Span {
  readonly reason: string;
}

export interface LoweredMembers {
  readonly members: readonly Member[];
  readonly problems: readonly MemberProblem[];
  readonly isWhole: boolean;
}

/** The body, or why it cannot be read. */
export function lowerBody(source: Source, region: Region, owner: FunctionDecl): Block | string {
  if (!region.isClosed) return SYNTAX_ERROR;
  return attempt(() => {
    const reader = read(source, region, region.content);
    reader.enter("test_declaration");
    const body = lowerBlock(reader, reader.start, undefined);
    reader.leave();
    if (!reader.at("")) reader.fail();
    region.spans = attach([body], owner);
    return body;
  });
}

export function lowerMembers(source: Source, region: Region, owner: Container): LoweredMembers {
  const lowering = new MemberLowering(source, region, owner);
  const isWhole = lowering.add(region.content) === undefined;
  if (!isWhole) lowering.addOneByOne();
  if (region.kind === "container" && !region.isClosed) lowering.report(region.start, SYNTAX_ERROR);
  return { members: lowering.members, problems: lowering.problems, isWhole };
}

class MemberLowering {
  readonly members: Member[] = [];
  readonly problems: MemberProblem[] = [];
  private fieldCount = 0;

  constructor(
    private readonly source: Source,
    private readonly region: Region,
    private readonly owner: Container,
  ) {}

  /** Adds all the members in `part`, or none and tells why. */
  add(part: Span): string | undefined {
    return attempt(() => {
      const reader = read(this.source, this.region, part);
      const endsContainer = part.end === this.region.content.end;
      const context = { keyword: this.owner.keyword, fieldCount: this.fieldCount, endsContainer };
      const members: Member[] = [];
      while (!reader.at("")) {
        const member = lowerMember(reader, context);
        if (member.kind === "field") context.fieldCount++;
        members.push(member);
      }
      this.keep(members);
      this.fieldCount = context.fieldCount;
      return undefined;
    });
  }

  addOneByOne(): void {
    const { source, region } = this;
    const starts = region.memberStarts.map((start) => region.start + start);
    let broken = 0;
    for (const [index, start] of starts.entries()) {
      const part = { start, end: starts[index + 1] ?? region.content.end };
      const reason = this.add(part);
      if (reason === undefined) continue;
      const member = salvageMember(source, part, reason);
      const isKept = member !== undefined && attempt(() => this.keep([member])) === member;
      if (!isKept || member.kind !== "function") this.report(start, reason);
      if (++broken > MAX_BROKEN_MEMBERS) return;
    }
  }

  report(offset: number, reason: string): void {
    const problem = { start: offset, end: offset, reason };
    this.problems.push(problem);
    this.region.spans.push(problem);
  }

  /** Gives the last of them back. */
  private keep(members: readonly Member[]): Member | undefined {
    for (const span of attach(members, this.owner)) this.region.spans.push(span);
    for (const member of members) this.members.push(member);
    return members.at(-1);
  }
}

function read(source: Source, region: Region, part: Span): TreeReader {
  const tree = region.scanned ?? source.grammar.parse(source.text, region, part);
  region.scanned = undefined;
  return new TreeReader(source, region, tree);
}

/** The result, or the reason why there is none. */
function attempt<Result>(action: () => Result): Result | string {
  try {
    return action();
  } catch (error) {
    if (error instanceof Unreadable) return error.message;
    throw error;
  }
}

/** Sets the parent of each new node, checks its depth, and lists them all. */
function attach(roots: readonly Node[], owner: Node): MutableSpan[] {
  const nodes: MutableSpan[] = [];
  let parent = owner;
  let depth = 0;
  for (let ancestor = owner.parent; ancestor !== undefined; ancestor = ancestor.parent) depth++;
  const visit = (node: Node): void => {
    if (++depth > MAX_DEPTH) throw new Unreadable(TOO_DEEP);
    const outer = parent;
    (node as { parent: Node }).parent = outer;
    nodes.push(node);
    parent = node;
    forEachEagerChild(node, visit);
    parent = outer;
    depth--;
  };
  roots.forEach(visit);
  return nodes;
}
