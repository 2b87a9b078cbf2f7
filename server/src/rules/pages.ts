// Each rule's page. The manual, `explain` and the editor all show this one text.
import allocatorMismatch from "../../../docs/rules/allocator-mismatch.md";
import copiedContainer from "../../../docs/rules/copied-container.md";
import danglingAllocator from "../../../docs/rules/dangling-allocator.md";
import doubleFree from "../../../docs/rules/double-free.md";
import incompleteDeinit from "../../../docs/rules/incomplete-deinit.md";
import invalidFree from "../../../docs/rules/invalid-free.md";
import leakedElements from "../../../docs/rules/leaked-elements.md";
import lenVsCapacity from "../../../docs/rules/len-vs-capacity.md";
import managedMigration from "../../../docs/rules/managed-migration.md";
import missingDeinit from "../../../docs/rules/missing-deinit.md";
import missingErrdefer from "../../../docs/rules/missing-errdefer.md";
import missingFree from "../../../docs/rules/missing-free.md";
import needlessOwnedSlice from "../../../docs/rules/needless-owned-slice.md";
import stalePointer from "../../../docs/rules/stale-pointer.md";
import useAfterFree from "../../../docs/rules/use-after-free.md";
import type { RuleId } from "./finding";

const PAGES: Record<RuleId, string> = {
  "missing-deinit": missingDeinit,
  "missing-free": missingFree,
  "missing-errdefer": missingErrdefer,
  "leaked-elements": leakedElements,
  "stale-pointer": stalePointer,
  "use-after-free": useAfterFree,
  "double-free": doubleFree,
  "allocator-mismatch": allocatorMismatch,
  "invalid-free": invalidFree,
  "len-vs-capacity": lenVsCapacity,
  "copied-container": copiedContainer,
  "dangling-allocator": danglingAllocator,
  "incomplete-deinit": incompleteDeinit,
  "managed-migration": managedMigration,
  "needless-owned-slice": needlessOwnedSlice,
};

export function rulePage(id: RuleId): string {
  return PAGES[id];
}

/** The paragraph under the title. */
export function ruleSummary(id: RuleId): string {
  return (
    PAGES[id]
      .split(/\r?\n\r?\n/)[1]
      ?.trim()
      .replaceAll(/\s+/g, " ") ?? ""
  );
}
