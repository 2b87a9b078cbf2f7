// What a path knows about one allocation or container buffer.
import type { Node, VariableDecl } from "../syntax/ast";
import { ANY, NATURAL, ZERO } from "./ranges";
import type { Range } from "./ranges";
import type { Event, Value } from "./values";

export interface Block {
  /** An `empty` block has no memory yet, or no longer: a list's buffer before the first `append`. */
  readonly status: "empty" | "live" | "freed";
  /** Absent for memory that was there before the function ran. */
  readonly birth: Birth | undefined;
  /** Code out of sight may hold it, so nothing about its ownership is reported. */
  readonly isEscaped: boolean;
  /** It came from an arena or a buffer, and needs no release of its own. */
  readonly isPooled: boolean;
  /** It has memory only if it has elements, so learning that it has none makes it `empty`. */
  readonly isTentative: boolean;
  /** Its capacity is likely more than its length. */
  readonly hasSpare: boolean;
  /** Its length is known to equal its capacity. */
  readonly isFull: boolean;
  /** A list over memory that it did not allocate. */
  readonly isBorrowed: boolean;
  readonly allocator: Value | undefined;
  /** The last call that allocated it or gave it `allocator`. */
  readonly allocated: Event | undefined;
  /** The last call that may have moved it. */
  readonly moved: Event | undefined;
  /** The last call that may have taken its memory away and left it usable. */
  readonly emptied: Event | undefined;
  /** For a buffer allocator: a `reset` after which nothing has been allocated yet. */
  readonly reset: Event | undefined;
  /** How it was freed. On a block that is not `freed`, how some other path did. */
  readonly release: Release | undefined;
  /** The growth of a copy of its handle, which the original has not seen. */
  readonly grownAsCopy: Event | undefined;
  /** What was put into it, in no order. */
  readonly elements: readonly Value[];
  /** Some slots may own nothing, so that dropping one need not leak. */
  readonly hasPlainElements: boolean;
  /** A string literal that is surely among the elements. */
  readonly literal: Node | undefined;
  readonly length: Range;
  readonly capacity: Range;
  /** How many more elements the program reserved room for; infinite for an amount that we cannot count. */
  readonly room: number;
  /** The change in length since the function began, and the room that its growth needed by then. */
  readonly added: Range;
  readonly needed: number;
  /** Changes whenever the elements do. */
  readonly version: number;
  /** The first local variable that held it. */
  readonly holder: VariableDecl | undefined;
  /** The last assignment or call that stored it, and the last that put it into a container. */
  readonly storedAt: Node | undefined;
  readonly insertedAt: Node | undefined;
}

export interface Birth {
  readonly event: Event;
  /** What its owner must call. */
  readonly needs: "free" | "deinit";
  /** A callee stored it behind a pointer, rather than returning it. */
  readonly isStored?: boolean;
  /** A callee stored it in memory of the caller's, whose owner is the one to release it. */
  readonly isOutside?: boolean;
  /** The count that it was allocated with. */
  readonly size?: Value;
  readonly shape?: Shape;
}

/** The parts of a slice's type that `free` relies on. */
export interface Shape {
  readonly hasSentinel: boolean;
  readonly isAligned: boolean;
}

export interface Release {
  readonly event: Event;
  readonly allocator: Value | undefined;
  /** Set where a slice of known type was freed. */
  readonly shape?: Shape;
  /** By `deinit` of its container, rather than by `free`. */
  readonly isDeinit?: boolean;
  /** In a loop over elements, and with no condition that could spare some of them. */
  readonly isOfEvery?: boolean;
  /** With its arena, rather than on its own. */
  readonly isWithPool?: boolean;
}

/** Memory that was there before the function ran, or that we know nothing about. */
export const UNTOUCHED: Block = {
  status: "live",
  birth: undefined,
  isEscaped: false,
  isPooled: false,
  isTentative: false,
  hasSpare: false,
  isFull: false,
  isBorrowed: false,
  allocator: undefined,
  allocated: undefined,
  moved: undefined,
  emptied: undefined,
  reset: undefined,
  release: undefined,
  grownAsCopy: undefined,
  elements: [],
  hasPlainElements: false,
  literal: undefined,
  length: NATURAL,
  capacity: NATURAL,
  room: 0,
  added: ZERO,
  needed: 0,
  version: 0,
  holder: undefined,
  storedAt: undefined,
  insertedAt: undefined,
};

export const NO_MEMORY = {
  status: "empty",
  length: ZERO,
  capacity: ZERO,
  room: 0,
  elements: [],
  literal: undefined,
} as const;

/** Spelled out so that all blocks share one hidden class. V8 gives the result of each spread its own, which slows every read. */
export function changed(block: Block, changes: Partial<Block>): Block {
  const copy: Block = {
    status: block.status,
    birth: block.birth,
    isEscaped: block.isEscaped,
    isPooled: block.isPooled,
    isTentative: block.isTentative,
    hasSpare: block.hasSpare,
    isFull: block.isFull,
    isBorrowed: block.isBorrowed,
    allocator: block.allocator,
    allocated: block.allocated,
    moved: block.moved,
    emptied: block.emptied,
    reset: block.reset,
    release: block.release,
    grownAsCopy: block.grownAsCopy,
    elements: block.elements,
    hasPlainElements: block.hasPlainElements,
    literal: block.literal,
    length: block.length,
    capacity: block.capacity,
    room: block.room,
    added: block.added,
    needed: block.needed,
    version: block.version,
    holder: block.holder,
    storedAt: block.storedAt,
    insertedAt: block.insertedAt,
  };
  return Object.assign(copy, changes);
}

/** Whether this function must release it or hand it over. */
export function isOwned(block: Block): boolean {
  return block.status === "live" && block.birth !== undefined && !block.isEscaped && !block.isPooled;
}

/** Whether a buffer behind a parameter has grown by an unknown amount, so that more of the same tells nothing new. */
export function isVolatile(block: Block): boolean {
  return (
    block.added === ANY &&
    block.length === NATURAL &&
    block.room === 0 &&
    block.moved !== undefined &&
    !block.birth &&
    block.status === "live"
  );
}
