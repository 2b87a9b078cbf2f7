// What every rewriting step is handed.
import type { ZigMinor } from "../project/sources";
import type { FieldDecl } from "../syntax/ast";
import type { Analysis } from "./analysis";
import type { Draft } from "./draft";
import type { Group } from "./groups";
import type { Supply } from "./supply";

export interface Attempt extends Analysis {
  readonly target: ZigMinor;
  readonly draft: Draft;
  readonly limits: Limits;
  readonly supply: Supply;
}

/** What earlier attempts have shown to be impossible. */
export interface Limits {
  /** Whether the group's lists still store their allocator afterwards. */
  staysManaged(group: Group): boolean;
  /** Fields whose struct could not be given an allocator field for them. */
  readonly fieldsWithoutAllocator: Set<FieldDecl>;
}
