// What the interpreter finds, as plain facts. The rules word them.
import type { Call, Expression, FieldDecl, FunctionDecl, Node, VariableDecl } from "../syntax/ast";
import type { Birth, Release } from "./block";
import type { Range } from "./ranges";
import type { Trail } from "./state";
import type { Event, Invalidation } from "./values";

export type Defect =
  | Leak
  | LeakedElements
  | StalePointer
  | UseAfterFree
  | DoubleFree
  | AllocatorMismatch
  | InvalidFree
  | LengthMistake
  | CopiedContainer
  | DanglingAllocator
  | IncompleteDeinit;

interface DefectBase {
  /** Where it is reported. */
  readonly node: Node;
  readonly trail?: Trail;
}

/** How a block came to be, as far as this function shows. */
export interface Provenance {
  readonly birth: Birth | undefined;
  readonly holder: VariableDecl | undefined;
  /** The last call that allocated it. For a container, the growth rather than the declaration. */
  readonly allocated: Event | undefined;
  /** The field that its allocator was read from. */
  readonly allocatorField?: FieldDecl;
}

export interface Leak extends DefectBase, Provenance {
  readonly kind: "leak";
  readonly birth: Birth;
  readonly needs: "free" | "deinit";
  /** Every way in which it is lost, the most serious first. */
  readonly escapes: readonly LeakPath[];
  /** On no path did it reach code out of sight, so the model has followed every use. */
  readonly isFollowed: boolean;
  /** Some path releases it, or hands it over to the caller or to something that outlives the function. */
  readonly isReleasedElsewhere: boolean;
  readonly isHandedOverElsewhere: boolean;
}

export interface LeakPath {
  /** The `return`, `try`, `break` or `continue`, the assignment that overwrites it, or the block or loop that ends. */
  readonly at: Node;
  readonly isError: boolean;
  readonly isOutOfMemory: boolean;
  readonly trail: Trail | undefined;
}

/** `node` is the insertion. */
export interface LeakedElements extends DefectBase, Provenance {
  readonly kind: "leaked-elements";
  /** The call that releases or clears the container or drops an element; else the owner's `deinit` or the exit. */
  readonly droppedAt: Node;
  readonly isOutOfMemory: boolean;
}

export interface StalePointer extends DefectBase {
  readonly kind: "stale-pointer";
  readonly takenAt: Node;
  readonly invalidation: Invalidation;
  /** The expression that is stale. */
  readonly use: Node;
  /**
   * `walk`: a loop goes on over it. `argument`: the call that grows the buffer reads it afterwards. `target`: an
   * assignment's address was worked out before its right-hand side.
   */
  readonly form: "use" | "walk" | "argument" | "target";
}

export interface UseAfterFree extends DefectBase, Provenance {
  readonly kind: "use-after-free";
  readonly release: Release;
  readonly form: "use" | "return" | "store";
}

export interface DoubleFree extends DefectBase, Provenance {
  readonly kind: "double-free";
  readonly first: Release;
  readonly second: Event;
}

export interface AllocatorMismatch extends DefectBase, Provenance {
  readonly kind: "allocator-mismatch";
  readonly event: Event;
  /** `outlived`: memory that outlives the function was grown with an arena that does not. */
  readonly form: "release" | "growth" | "outlived";
}

export interface InvalidFree extends DefectBase, Provenance {
  readonly kind: "invalid-free";
  readonly event: Event;
  readonly form: "items" | "part" | "literal" | "stack" | "borrowed-buffer" | "sentinel" | "alignment";
  /** Where the pointer was taken, or the literal or variable that it points at. */
  readonly source: Node | undefined;
}

export interface LengthMistake extends DefectBase {
  readonly kind: "len-vs-capacity";
  readonly form: "index" | "up-to-capacity" | "allocated-slice" | "no-room" | "empty" | "past-count";
  readonly length: Range;
  readonly capacity: Range;
  /** The last call that reserved or emptied the buffer; for `past-count`, where the count is kept. */
  readonly cause: Node | undefined;
  /** Where the list was made. The first mistake on it ends the program, so later ones are not reported. */
  readonly list?: Node;
}

/** `node` is the growing call. */
export interface CopiedContainer extends DefectBase {
  readonly kind: "copied-container";
  readonly event: Event;
  /** Where the copy that did not grow is used; absent where it is the caller's. */
  readonly use: Node | undefined;
}

/** `node` is the `allocator()` call. */
export interface DanglingAllocator extends DefectBase {
  readonly kind: "dangling-allocator";
  readonly state: Node;
  readonly exit: Node;
  /** Set where the state was moved within the function: the allocation that went to the old place. `exit` uses the new. */
  readonly usedAt?: Node;
}

/** `node` is the name of the `deinit`. */
export interface IncompleteDeinit extends DefectBase {
  readonly kind: "incomplete-deinit";
  readonly deinit: FunctionDecl;
  readonly fields: readonly { readonly field: FieldDecl; readonly allocated: Event }[];
}

/** A call that takes elements out of a container behind a parameter, and lets them go. */
export interface Drop {
  readonly call: Call;
  readonly receiver: Expression;
  /** The buffer, as `pathInSelf` gives it. */
  readonly path: string;
}
