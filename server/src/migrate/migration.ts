// Plans the move from managed to unmanaged lists. Nothing is written here: the result is edits and a summary.
import type { Edit } from "../edits/edit";
import type { ZigMinor } from "../project/sources";
import { UNMANAGED_SINCE } from "../project/version-number";
import type { Resolver } from "../semantics/resolver";
import { qualifiedName } from "../semantics/scopes";
import type { Node } from "../syntax/ast";
import { linesOf } from "../syntax/lines";
import type { SyntaxFile } from "../syntax/syntax-file";
import { fileOf, nodeAt } from "../syntax/walk";
import { analyse, type Analysis } from "./analysis";
import type { Attempt, Limits } from "./attempt";
import { Draft, Refusal, type Note } from "./draft";
import { speaks, type Group } from "./groups";
import { tidyLeftovers } from "./leftovers";
import { rewritePops } from "./pops";
import { keepManaged, keepSideEffects, makeUnmanaged, respellUnmanaged } from "./rewrite";
import { Supply } from "./supply";
import { allocatorGiven } from "./uses";
import { isVisibleOutside } from "./visibility";

export type { Note } from "./draft";

export interface MigrationRequest {
  /** The files that may be edited. */
  readonly paths: readonly string[];
  /** Other files of the project. They are only read, so that a list which they use is not changed under them. */
  readonly context?: readonly string[];
  /** By default the project's version, and at least 0.15. With `only`, a project on 0.14 stays on it. */
  readonly target?: ZigMinor;
  /** The list at this offset, and all that must change with it. */
  readonly only?: { readonly path: string; readonly offset: number };
}

export interface Migration {
  readonly edits: Edit[];
  readonly migrated: Note[];
  readonly keptManaged: Note[];
  readonly needsPerson: Note[];
  readonly changedSignatures: Note[];
}

/** A group that cannot be migrated is kept managed. One that cannot be kept either is left as it is. */
interface Setback {
  readonly fate: "kept" | "left";
  readonly refusal: Refusal;
}

/** The first version with `.empty`. */
const OLDEST_TARGET = 14;
/** What is written for this version compiles with the one before it too, which is not so for later ones. */
const MOST_PORTABLE_TARGET = 16;

export function planMigration(resolver: Resolver, request: MigrationRequest): Migration {
  const filesAt = (paths: readonly string[]): SyntaxFile[] =>
    paths.flatMap((path) => resolver.sources.file(path) ?? []);
  const files = filesAt(request.paths);
  const analysis = analyse(resolver, files, filesAt(request.context ?? []));
  const groups = groupsRequested(analysis, request);
  const floor = request.only ? OLDEST_TARGET : UNMANAGED_SINCE;
  const target =
    request.target ?? files.reduce((newest, file) => Math.max(newest, versionToWriteFor(resolver, file)), floor);
  const draft = settle(analysis, groups, target);
  if (!request.only) for (const file of files) noteUnreadCode(draft, file);
  const sorted = (notes: Note[]): Note[] =>
    notes.toSorted((a, b) => a.path.localeCompare(b.path) || a.offset - b.offset);
  const { migrated, keptManaged, needsPerson, changedSignatures } = draft.notes;
  return {
    edits: draft.finish(),
    migrated: sorted(migrated),
    keptManaged: sorted(keptManaged),
    needsPerson: sorted(needsPerson),
    changedSignatures: sorted(changedSignatures),
  };
}

function versionToWriteFor({ sources }: Resolver, file: SyntaxFile): ZigMinor {
  const { minor, source } = sources.zigVersion(file);
  return source === "code" || source === "newest" ? Math.min(minor, MOST_PORTABLE_TARGET) : minor;
}

function groupsRequested({ program, groups }: Analysis, { only }: MigrationRequest): readonly Group[] {
  if (!only) return groups.all.filter(({ uses }) => uses.some(({ node }) => program.editable.has(fileOf(node))));
  const file = program.resolver.sources.file(only.path);
  const group = file && program.editable.has(file) ? groups.around(nodeAt(file, only.offset)) : undefined;
  return group ? [group] : [];
}

/** Tries again, with less, until every group goes through. One group's edits may rest on another's. */
function settle(analysis: Analysis, groups: readonly Group[], target: ZigMinor): Draft {
  const setbacks = new Map<Group, Setback>();
  const requested = new Set(groups);
  const limits: Limits = {
    staysManaged: (group) => setbacks.has(group) || !requested.has(group),
    fieldsWithoutAllocator: new Set(),
  };
  for (;;) {
    const draft = new Draft(analysis.program);
    const attempt: Attempt = { ...analysis, target, draft, limits, supply: new Supply(analysis, draft, limits) };
    const refusedFields = limits.fieldsWithoutAllocator.size;
    const refusals = new Map<Group, Refusal>();
    for (const step of [rewriteGroup, finishGroup]) {
      for (const group of groups.filter((each) => !refusals.has(each))) {
        try {
          step(attempt, group, setbacks.get(group));
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
          refusals.set(group, error);
        }
      }
    }
    if (refusals.size === 0) {
      tidyLeftovers(attempt);
      return draft;
    }
    // Where a new field did not work out, a parameter still may.
    if (limits.fieldsWithoutAllocator.size > refusedFields) continue;
    for (const [group, refusal] of refusals) {
      const earlier = setbacks.get(group);
      const canKeep = !earlier && !speaks(group, "unmanaged");
      setbacks.set(group, { fate: canKeep ? "kept" : "left", refusal: earlier?.refusal ?? refusal });
    }
  }
}

function rewriteGroup(attempt: Attempt, group: Group, setback: Setback | undefined): void {
  if (setback?.fate === "left") return respellUnmanaged(attempt, group);
  const [obstacle] = group.obstacles;
  if (!setback && obstacle && mayBeManaged(attempt, group)) throw new Refusal(obstacle.at, obstacle.reason);
  if (setback) keepManaged(attempt, group);
  else makeUnmanaged(attempt, group);
  rewritePops(attempt, group);
}

function finishGroup(attempt: Attempt, group: Group, setback: Setback | undefined): void {
  const { program, groups, draft } = attempt;
  const lists = groups.listsOf(group);
  if (setback) {
    // A `std.json.Array` and its like are std's own, and were never ours to migrate.
    if (!group.uses.some((use) => use.kind === "type")) return;
    const { fate, refusal } = setback;
    const [kind, verdict] =
      fate === "kept" ? (["keptManaged", "stays managed"] as const) : (["needsPerson", "is not migrated"] as const);
    for (const list of lists)
      draft.note(kind, list, `${nameOf(list)} ${verdict} because ${refusal.message} (${whereIs(refusal.at, list)})`);
    return;
  }
  keepSideEffects(attempt, group);
  if (!speaks(group, "managed")) return;
  for (const list of lists) draft.note("migrated", list, `${nameOf(list)} no longer stores its allocator`);
  for (const holder of group.holders) {
    const declaration = holder.kind === "parameter" ? holder.parent : holder;
    if (declaration && isVisibleOutside(program, declaration))
      draft.note("changedSignatures", declaration, `${nameOf(declaration)} now has an unmanaged list in its type`);
  }
}

/** A list that is made by `initCapacity` and then handed on shows neither API, so the version decides. */
function mayBeManaged({ program }: Analysis, group: Group): boolean {
  if (speaks(group, "managed") || speaks(group, "unmanaged")) return speaks(group, "managed");
  return (
    group.obstacles.some(({ wantsManaged }) => wantsManaged) ||
    group.uses.some(
      (use) => allocatorGiven(use) && program.resolver.sources.zigVersion(fileOf(use.node)).minor < UNMANAGED_SINCE,
    )
  );
}

function noteUnreadCode(draft: Draft, file: SyntaxFile): void {
  for (const declaration of file.functions) {
    if (declaration.problem)
      draft.note("needsPerson", declaration, `\`${declaration.name}\` ${declaration.problem}, so it is not migrated`);
  }
  for (const { offset, reason } of file.problems)
    draft.notes.needsPerson.push({ path: file.path, offset, message: reason });
}

function nameOf(node: Node): string {
  if (node.kind === "variable") return `\`${node.name}\``;
  return node.kind === "field" || node.kind === "function" ? `\`${qualifiedName(node)}\`` : "this list";
}

function whereIs(node: Node, from: Node): string {
  const file = fileOf(node);
  const line = linesOf(file).position(node.start).line + 1;
  return file === fileOf(from) ? `line ${line}` : `${file.path.split(/[\\/]/).at(-1) ?? ""}, line ${line}`;
}
