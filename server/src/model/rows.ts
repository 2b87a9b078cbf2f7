// The shape of the tables that say what std does. The interpreter, hovers and migration all read the same rows.

/** How the interpreter represents a value of a std type. */
export type Family =
  /** Owns one growable buffer of elements: lists, maps, queues, `MultiArrayList`, `Io.Writer.Allocating`. */
  | "container"
  /** Owns memory that only its `deinit` releases: `json.Parsed`, `zig.Ast`, a bit set, an argument iterator. */
  | "owner"
  /** Points into a container or a slice and owns nothing: an iterator, a `MultiArrayList.Slice`. */
  | "view"
  /** Pointers to one slot of a map: `Entry`, `GetOrPutResult`. */
  | "entry"
  /** `mem.Allocator` itself. */
  | "allocator"
  /** Allocator state: released as a whole, backed by a buffer, a buffer with a fallback, or general-purpose. */
  | "arena"
  | "fixed-buffer"
  | "stack-fallback"
  | "general"
  /** Owns nothing that is tracked: a writer, a file, a directory. */
  | "plain";

export interface StdType {
  /** The key in the table, and the name in messages: "ArrayList", "HashMap", "Io.Writer.Allocating". */
  readonly name: string;
  readonly family: Family;
  /** Managed and unmanaged spellings share one type; see `Row.parameters`. */
  readonly methods: Readonly<Record<string, Row>>;
  readonly fields?: Readonly<Record<string, FieldRow>>;
  /** Declarations that are an empty value: `empty`, or `init` for `DebugAllocator`. */
  readonly emptyValues?: readonly string[];
  /** Nested types: `Slice`, `Entry`, `Iterator`, `Managed`. */
  readonly types?: Readonly<Record<string, TypeSpec>>;
  /** A method with no row only borrows its arguments. Otherwise it may keep them. */
  readonly borrows?: boolean;
  /** The container copies what it is given into memory of its own, as `BufMap` does. */
  readonly copiesElements?: boolean;
  /** Growth adds memory and leaves the elements where they are, as in `SegmentedList`. */
  readonly neverMoves?: boolean;
}

/** One way to write a type: `std.ArrayListUnmanaged`, `std.StringHashMap`, `std.heap.ArenaAllocator`. */
export interface Spelling {
  /** A `StdType.name`. */
  readonly type: string;
  /** Absent unless the spelling is a generic function. Each entry says what that argument is. */
  readonly parameters?: readonly ("element" | "key" | "other")[];
  /** The key or element where the spelling fixes it, as `StringHashMap` does. */
  readonly key?: TypeSpec;
  readonly element?: TypeSpec;
  /** Whether values store their allocator. A number is the first minor version in which they no longer do. */
  readonly managed: boolean | number;
  readonly since?: number;
  readonly deprecatedIn?: number;
  readonly removedIn?: number;
}

/** A type, in terms of the receiver's type arguments. A map's `element` is its value. */
export type TypeSpec =
  | "unknown"
  | "void"
  | "noreturn"
  | "bool"
  | "integer"
  | "u8"
  | "self"
  | "element"
  | "key"
  /** The type passed as this argument, as in `alloc(T, n)`. */
  | { readonly typeArgument: number }
  /** The type of this argument, as in `realloc(old, n)`. */
  | { readonly typeOfArgument: number }
  | { readonly pointer: TypeSpec }
  | { readonly slice: TypeSpec; readonly sentinel?: boolean }
  | { readonly optional: TypeSpec }
  /**
   * A `StdType.name`. It inherits the receiver's key and element unless `element` is given, and `managed` is set
   * where it differs from the receiver's kind, as in `toManaged`.
   */
  | { readonly std: string; readonly element?: TypeSpec; readonly managed?: boolean };

export type ParameterRole =
  | "allocator"
  /** The number that `Row.length` and `Row.capacity` call `count`. */
  | "count"
  | "index"
  /** Stored in the container. */
  | "element"
  | "key"
  /** A slice whose elements are copied into the container, after any growth. Its length is `count`. */
  | "elements"
  /** Only read or written during the call. Types, comptime values and numbers too. */
  | "borrowed"
  /** Borrowed, and the result points into it: `mem.trim`, `mem.tokenizeScalar`, `initBuffer`. */
  | "viewed"
  /** Borrowed, and the result holds copies of its elements: `dupe`, `mem.concat`. */
  | "copied"
  /** Its memory becomes the result's: `fromOwnedSlice`, or the list behind the pointer in `fromArrayList`. */
  | "adopted"
  /** Released by the call: `free`, `destroy`. */
  | "released"
  /** Resized by the call, which may move it: `realloc`, `remap`, `resize`. */
  | "resized"
  /** A pointer to a container that the call appends to: `readUntilDelimiterArrayList`. */
  | "grown"
  /** Two pointers whose targets trade places: `mem.swap`. */
  | "swapped"
  /** The callee may keep it, or change anything behind it. */
  | "kept";

export type BufferEffect =
  /** Adds elements, and moves the buffer unless room was reserved. */
  | "grow"
  /** Moves the buffer unless room was reserved, then guarantees room as `Row.capacity` says. */
  | "reserve"
  /** Adds elements and asserts that they fit: the `AssumeCapacity` forms. */
  | "assume"
  /** Adds elements or fails, and never moves: the `Bounded` forms. */
  | "bounded"
  /** Reallocates to a smaller buffer: `shrinkAndFree`. */
  | "shrink"
  /** Ends elements in place: `pop`, `orderedRemove`, `shrinkRetainingCapacity`, `clearRetainingCapacity`. */
  | "remove"
  /** Moves elements within the buffer: `sort`, `rehash`. */
  | "reorder"
  /** Frees the buffer and leaves the value empty and usable: `clearAndFree`, an arena's `reset`. */
  | "clear"
  /** The result takes the buffer and the value is left empty: `toOwnedSlice`, `toArrayList`, `moveToUnmanaged`. */
  | "hand-over"
  /** Frees the buffer and leaves the value undefined: `deinit`. */
  | "release";

export type LengthEffect =
  | "+1"
  /** `put`, `getOrPut`: one more, unless the key was there. */
  | "+0..1"
  | "+count"
  | "+unknown"
  /** One fewer; with an optional result, none fewer when it is empty. */
  | "-1"
  /** `remove`, `fetchRemove`: one fewer, if the key was there. */
  | "-0..1"
  | "-unknown"
  | "=count"
  | "=0"
  | "=capacity"
  /** `replaceRange`: `count` fewer, and the length of `elements` more. */
  | "replace"
  | "unknown";

export type CapacityEffect =
  /** At least `count` in all, by the growth formula. */
  | "total"
  /** Exactly `count` in all, if that is more than now. */
  | "total-precise"
  /** At least `count` beyond the length, by the growth formula. */
  | "unused"
  /** Exactly `count`, even if that is less than now. */
  | "=count"
  /** Exactly the new length. */
  | "=length";

export type ResultKind =
  /** New memory from the allocator, which the caller must free or `deinit`. */
  | "owned"
  /** A new, empty value of the type. `Row.capacity` says whether it already has a buffer. */
  | "empty"
  /** A new container with the receiver's elements. */
  | "clone"
  /** The receiver's buffer, or that of the `adopted` or `resized` argument, under a new handle. */
  | "buffer"
  /** The elements in use, or a view or iterator over them. */
  | "items"
  /** The whole buffer, spare room included, and the spare room alone. */
  | "allocated"
  | "spare"
  /** Some of the elements, as `addManyAsSlice` gives; or a part of the `viewed` argument or of a view. */
  | "part"
  | "element-pointer"
  /** A copy of an element that stays in the container. */
  | "element"
  /** An element, or a key and value pair, that left the container and is now the caller's. */
  | "removed"
  | "entry"
  | "length"
  | "capacity"
  /** The `Allocator` of an arena or other allocator state. */
  | "allocator"
  /** A writer that appends to the receiver. */
  | "writer";

export interface Row {
  /** Called on the type, not on a value: `init`, `initCapacity`. Free functions leave it out. */
  readonly isStatic?: boolean;
  /**
   * The arguments after the receiver, in their longest form. A call with one argument fewer has no `allocator`:
   * that is how a managed call is told from an unmanaged one, whatever the project's version.
   */
  readonly parameters: readonly ParameterRole[];
  /** "memory" if running out of memory is the only way to fail. Absent if it cannot fail. */
  readonly fails?: "memory" | "other";
  readonly buffer?: BufferEffect;
  readonly length?: LengthEffect;
  readonly capacity?: CapacityEffect;
  /** Elements after the affected one change places: `insert`, `orderedRemove`, `swapRemove`. */
  readonly shifts?: boolean;
  /** Absent where the result holds nothing that is tracked. */
  readonly result?: ResultKind;
  /** The result's type, without its error union. */
  readonly returns?: TypeSpec;
  /** The owned result is aligned beyond its element type, and must be freed as such. */
  readonly overAligned?: boolean;
  /** The std function that frees the owned result, where `Allocator.free` would be wrong: "process.argsFree". */
  readonly releasedBy?: string;
  /** The result is a plain struct, and each of these fields is a slice that the caller must free. */
  readonly ownedFields?: readonly string[];
  readonly since?: number;
  readonly removedIn?: number;
  /** For hovers: "O(1)", "amortised O(1)", "O(n)". */
  readonly cost?: string;
  /** For hovers: one short sentence. */
  readonly summary?: string;
  /** Other forms of the same name, each with another number of parameters. An exact count wins over "one fewer". */
  readonly overloads?: readonly Row[];
}

export interface FieldRow {
  readonly type: TypeSpec;
  /** `stored-allocator` is a managed value's own; `inner` is the same container again, as in `map.unmanaged`. */
  readonly result?: ResultKind | "stored-allocator" | "inner" | "key-pointer" | "found" | "arena-allocator";
}

/** A std declaration that is a value: `testing.allocator`, `heap.page_allocator`. */
export interface StdValue {
  readonly type: TypeSpec;
  /** Allocators with different identities are provably different. */
  readonly allocatorIdentity?: string;
}
