// All that is known about a program's lists before anything is rewritten.
import type { Sources } from "../project/sources";
import type { Resolver } from "../semantics/resolver";
import { payloadOf } from "../semantics/types";
import type { SyntaxFile } from "../syntax/syntax-file";
import { Groups, speaks } from "./groups";
import { isListOrPointer } from "./list-types";
import { Origins } from "./origins";
import { LIST_ALLOCATOR, extend } from "./places";
import { Program } from "./program";
import { Proofs } from "./proofs";
import { Writes, type Store } from "./writes";

export interface Analysis {
  readonly program: Program;
  readonly groups: Groups;
  readonly writes: Writes;
  readonly origins: Origins;
  readonly proofs: Proofs;
}

interface Memory {
  last?: { readonly request: string; readonly analysis: Analysis };
}

/** The last analysis serves again until a file changes, since each finding of a file asks for its own fix. */
const memories = new WeakMap<Sources, Memory>();

export function analyse(resolver: Resolver, editable: readonly SyntaxFile[], context: readonly SyntaxFile[]): Analysis {
  const memory = memoryOf(resolver.sources);
  const request = JSON.stringify([editable, context].map((files) => files.map(({ path }) => path)));
  if (memory.last?.request !== request || memory.last.analysis.program.resolver !== resolver) {
    memory.last = { request, analysis: analyseProgram(new Program(resolver, new Set(editable), context)) };
  }
  return memory.last.analysis;
}

function memoryOf(sources: Sources): Memory {
  const known = memories.get(sources);
  if (known) return known;
  const memory: Memory = {};
  memories.set(sources, memory);
  sources.onChange(() => delete memory.last);
  return memory;
}

function analyseProgram(program: Program): Analysis {
  const writes = new Writes(program);
  const origins = new Origins(program, writes);
  const analysis = {
    program,
    groups: new Groups(program),
    writes,
    origins,
    proofs: new Proofs(program, writes, origins),
  };
  for (const store of writes.stores) checkStoreThroughPointer(analysis, store);
  return analysis;
}

/** A list that is replaced through a pointer is also known by other names, under which the store goes unseen. */
function checkStoreThroughPointer({ program, groups, origins, proofs }: Analysis, store: Store): void {
  const { node, place, value } = store;
  if (!isListOrPointer(payloadOf(program.typeOf(value))) || !isBehindStoredPointer(program, store)) return;
  const group = groups.of(value);
  if (!speaks(group, "managed")) return;
  const found = origins.at(extend(place, [LIST_ALLOCATOR]), -1);
  if (found.some((first) => found.every((other) => proofs.areOne(other, first))) || found.length === 0) return;
  group.obstacles.push({
    subject: value,
    at: node,
    reason: "it may be given another allocator through a pointer",
    wantsManaged: true,
  });
}

function isBehindStoredPointer(program: Program, { node, place: { root, steps } }: Store): boolean {
  if (node.kind === "assign" && program.typeOf(node.target).kind === "pointer") return false;
  const holder = steps.findLast((step) => step.kind === "field")?.field ?? root;
  if (typeof holder === "string" || holder.kind === "parameter") return false;
  const type = payloadOf(program.typeOf(holder));
  return type.kind === "pointer" && type.size === "one";
}
