// Orders functions so that callees come first. Both walks keep their own stack: call chains can be thousands deep.
import type { FunctionDecl } from "../syntax/ast";
import { fileOf } from "../syntax/walk";

type Edges = (declaration: FunctionDecl) => readonly FunctionDecl[];

interface Visit {
  readonly declaration: FunctionDecl;
  readonly index: number;
  lowest: number;
  next: number;
  isOpen: boolean;
}

/** The strongly connected components that `start` leads to through functions that are `included`, by Tarjan's method. */
export function components(
  start: FunctionDecl,
  calleesOf: Edges,
  included: (callee: FunctionDecl) => boolean,
): FunctionDecl[][] {
  const found: FunctionDecl[][] = [];
  const visits = new Map<FunctionDecl, Visit>();
  const open: Visit[] = [];
  const path: Visit[] = [];
  const enter = (declaration: FunctionDecl): void => {
    const visit = { declaration, index: visits.size, lowest: visits.size, next: 0, isOpen: true };
    visits.set(declaration, visit);
    open.push(visit);
    path.push(visit);
  };
  enter(start);
  for (let visit = path.at(-1); visit; visit = path.at(-1)) {
    const callee = calleesOf(visit.declaration)[visit.next++];
    if (callee) {
      const known = visits.get(callee);
      if (known?.isOpen) visit.lowest = Math.min(visit.lowest, known.index);
      else if (!known && included(callee)) enter(callee);
      continue;
    }
    path.pop();
    const caller = path.at(-1);
    if (caller) caller.lowest = Math.min(caller.lowest, visit.lowest);
    if (visit.lowest !== visit.index) continue;
    const members = open.splice(open.lastIndexOf(visit));
    for (const member of members) member.isOpen = false;
    found.push(members.map(({ declaration }) => declaration));
  }
  return found;
}

/** The members of one component, depth first from the one that stands first in the project. */
export function postOrder(members: readonly FunctionDecl[], calleesOf: Edges): FunctionDecl[] {
  const unvisited = new Set(members);
  const first = members.reduce((a, b) => (standsBefore(b, a) ? b : a));
  const order: FunctionDecl[] = [];
  const path = [{ declaration: first, next: 0 }];
  unvisited.delete(first);
  for (let visit = path.at(-1); visit; visit = path.at(-1)) {
    const callee = calleesOf(visit.declaration)[visit.next++];
    if (!callee) order.push(path.pop()?.declaration ?? first);
    else if (unvisited.delete(callee)) path.push({ declaration: callee, next: 0 });
  }
  return order;
}

function standsBefore(a: FunctionDecl, b: FunctionDecl): boolean {
  const [mine, theirs] = [fileOf(a).path, fileOf(b).path];
  return mine === theirs ? a.start < b.start : mine < theirs;
}
