// The two nodes that own a region. Each parses and lowers it on first use.

import type { Block, Container, Expression, FunctionDecl, Member, Name, Node, Parameter, Span } from "./ast";
import { lowerBody, lowerMembers, type LoweredMembers, type MemberProblem } from "./lower-region";
import type { Region } from "./region";
import type { Source } from "./source";

export type RegionOwner = ContainerNode | FunctionNode;

export type ContainerHead = Pick<Container, "start" | "keyword" | "layout" | "argument">;

export class ContainerNode implements Container {
  readonly kind = "container";
  readonly start: number;
  end: number;
  readonly parent: Node | undefined = undefined;
  readonly keyword: Container["keyword"];
  readonly layout: Container["layout"];
  readonly argument: Expression | undefined;
  readonly #source: Source;
  readonly #region: Region;
  #lowered: LoweredMembers | undefined;
  #innerOwners: readonly RegionOwner[] | undefined;

  constructor(source: Source, region: Region, head: ContainerHead) {
    this.start = head.start;
    this.end = region.end;
    this.keyword = head.keyword;
    this.layout = head.layout;
    this.argument = head.argument;
    this.#source = source;
    this.#region = region;
  }

  get source(): Source {
    return this.#source;
  }

  get region(): Region {
    return this.#region;
  }

  get members(): readonly Member[] {
    return this.lower().members;
  }

  /** Whether the members were read in one piece. A broken one's span may take in the comments after it. */
  get isWhole(): boolean {
    return this.lower().isWhole;
  }

  get problems(): readonly MemberProblem[] {
    return this.lower().problems;
  }

  get innerOwners(): readonly RegionOwner[] {
    this.lower();
    return (this.#innerOwners ??= this.#region.spans.filter(isRegionOwner));
  }

  private lower(): LoweredMembers {
    return (this.#lowered ??= lowerMembers(this.#source, this.#region, this));
  }
}

export type FunctionHead = Pick<FunctionDecl, "start" | "end" | "role" | "name" | "id"> &
  Partial<Pick<FunctionDecl, "isPublic" | "parameters" | "returnType" | "problem">>;

export class FunctionNode implements FunctionDecl {
  readonly kind = "function";
  readonly start: number;
  end: number;
  readonly parent: Node | undefined = undefined;
  readonly role: FunctionDecl["role"];
  readonly name: string;
  readonly id: Name;
  readonly isPublic: boolean;
  readonly parameters: readonly Parameter[];
  readonly returnType: Expression | undefined;
  readonly #source: Source;
  #region: Region | undefined;
  /** The body, or why there is none. */
  #lowered: Block | string | undefined;
  #innerOwners: readonly RegionOwner[] | undefined;

  constructor(source: Source, region: Region | undefined, head: FunctionHead) {
    this.start = head.start;
    this.end = head.end;
    this.role = head.role;
    this.name = head.name;
    this.id = head.id;
    this.isPublic = head.isPublic ?? false;
    this.parameters = head.parameters ?? [];
    this.returnType = head.returnType;
    this.#source = source;
    this.#region = region;
    this.#lowered = head.problem;
  }

  /** Absent for a prototype, and where the signature is unreadable. */
  get region(): Region | undefined {
    return this.#region;
  }

  get body(): Block | undefined {
    const lowered = this.lower();
    return typeof lowered === "string" ? undefined : lowered;
  }

  /** In pre-order, and none of a container's members. */
  get bodyNodes(): readonly Node[] {
    return this.body && this.#region ? (this.#region.spans as Node[]) : [];
  }

  get problem(): string | undefined {
    const lowered = this.lower();
    return typeof lowered === "string" ? lowered : undefined;
  }

  get innerOwners(): readonly RegionOwner[] {
    if (this.#region === undefined || this.#region.children.length === 0) return [];
    this.lower();
    return (this.#innerOwners ??= this.#region.spans.filter(isRegionOwner));
  }

  replaceBody(region: Region): void {
    this.#innerOwners = undefined;
    this.#region = region;
    this.#lowered = undefined;
    this.end = region.end;
  }

  private lower(): Block | string | undefined {
    if (this.#region !== undefined) this.#lowered ??= lowerBody(this.#source, this.#region, this);
    return this.#lowered;
  }
}

function isRegionOwner(span: Span): span is RegionOwner {
  return span instanceof ContainerNode || span instanceof FunctionNode;
}
