// Groups: lists that must have one type because values flow between them. A group changes as a whole or not at all.
import { remembered } from "../project/memo";
import { payloadOf } from "../semantics/types";
import type { Node } from "../syntax/ast";
import { fileOf } from "../syntax/walk";
import { Links, type Obstacle, type Slot } from "./links";
import { isList, isListOrPointer } from "./list-types";
import type { Program } from "./program";
import { apiOf, useAt, type Use } from "./uses";

export interface Group {
  readonly uses: Use[];
  /** The variables, fields, parameters, captures and functions whose types lead to these lists. */
  readonly holders: Node[];
  readonly obstacles: Obstacle[];
}

export class Groups {
  readonly all: readonly Group[];
  private readonly links: Links;
  private readonly bySlot = new Map<Slot, Group>();

  constructor(private readonly program: Program) {
    this.links = new Links(program);
    for (const node of program.nodes) {
      const use = useAt(program, node);
      if (use) this.of(use.subject).uses.push(use);
    }
    for (const node of this.links.nodes()) if (isHolder(node)) this.of(node).holders.push(node);
    for (const obstacle of this.links.obstacles) {
      // What hides a list hides the lists among its elements too.
      for (const slot of this.links.slotsFrom(obstacle.subject)) this.at(slot).obstacles.push(obstacle);
    }
    this.all = [...this.bySlot.values()].filter(({ uses }) => uses.length > 0);
  }

  of(node: Node): Group {
    return this.at(this.links.slotOf(node));
  }

  /** The group of the list that a node names, makes or uses, or else that the nearest node around it does. */
  around(node: Node): Group | undefined {
    for (let scope: Node | undefined = node; scope; scope = scope.parent) {
      const use = useAt(this.program, scope);
      if (use) return this.of(use.subject);
      if (isListOrPointer(payloadOf(this.program.typeIn(scope)))) return this.of(scope);
      if (scope.kind === "block" || scope.kind === "container") break;
    }
    return undefined;
  }

  /** Where the group's lists are in the files to migrate: its variables and fields, or else its first use. */
  listsOf({ holders, uses }: Group): Node[] {
    const isEditable = (node: Node): boolean => this.program.editable.has(fileOf(node));
    const owners = holders.filter((holder) => {
      const meaning = this.program.meaning(holder);
      const isStorage = holder.kind === "variable" || holder.kind === "field";
      return isStorage && isEditable(holder) && meaning.kind === "value" && isList(payloadOf(meaning.type));
    });
    return owners.length > 0
      ? owners
      : uses
          .map(({ node }) => node)
          .filter(isEditable)
          .slice(0, 1);
  }

  private at(slot: Slot): Group {
    return remembered(this.bySlot, slot, () => ({ uses: [], holders: [], obstacles: [] }));
  }
}

export function speaks({ uses }: Group, api: "managed" | "unmanaged"): boolean {
  return uses.some((use) => apiOf(use) === api);
}

function isHolder({ kind }: Node): boolean {
  return kind === "variable" || kind === "field" || kind === "parameter" || kind === "capture" || kind === "function";
}
