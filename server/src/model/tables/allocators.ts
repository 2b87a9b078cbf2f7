// `mem.Allocator`, and the state behind one: arenas, buffers, debugging allocators and pools.

import type { Row, StdValue, TypeSpec } from "../rows";
import {
  ALLOCATOR,
  BYTES,
  BYTES_Z,
  creates,
  defineType,
  ELEMENT_POINTER,
  optional,
  owned,
  plainType,
  row,
  spelled,
  STORED_ALLOCATOR,
  under,
  type Section,
  type Traits,
} from "./builders";
import { grows, promotes } from "./container-rows";

const SLICE: TypeSpec = { slice: { typeArgument: 0 } };
const SLICE_Z: TypeSpec = { slice: { typeArgument: 0 }, sentinel: true };
const ONE: TypeSpec = { pointer: { typeArgument: 0 } };

const ALLOCATES: Traits = { summary: "Allocates undefined elements, which the caller must `free`." };
const CREATES: Traits = { summary: "Allocates one undefined value, which the caller must `destroy`." };
const COPIES: Traits = { cost: "O(n)", summary: "Makes a shallow copy, which the caller must `free`." };
const FORMATS: Traits = { since: 17, summary: "Formats into new memory, which the caller must `free`." };
const REALLOCATES: Traits = {
  fails: "memory",
  result: "buffer",
  returns: { typeOfArgument: 0 },
  cost: "O(n) if it moves",
  summary: "Changes the size and may move the memory. On failure the old slice stays valid.",
};

const MEM_ALLOCATOR = defineType("Allocator", "allocator", {
  methods: {
    alloc: owned([1, "count"], SLICE, ALLOCATES),
    allocSentinel: owned([1, "count", 1], SLICE_Z, ALLOCATES),
    alignedAlloc: owned([2, "count"], SLICE, { ...ALLOCATES, overAligned: true }),
    // The arguments decide on alignment and sentinel, so these rows claim neither.
    allocWithOptions: owned([1, "count", 2], SLICE, ALLOCATES),
    allocWithOptionsRetAddr: owned([1, "count", 3], SLICE, ALLOCATES),
    allocAdvancedWithRetAddr: owned([2, "count", 1], SLICE, ALLOCATES),
    create: owned([1], ONE, CREATES),
    alignedCreate: owned([2], ONE, { ...CREATES, overAligned: true, since: 17 }),
    createAdvancedWithRetAddr: owned([3], ONE, { ...CREATES, since: 17 }),
    dupe: owned([1, "copied"], SLICE, COPIES),
    dupeZ: owned([1, "copied"], SLICE_Z, { ...COPIES, removedIn: 17 }),
    dupeSentinel: owned([1, "copied", 1], SLICE_Z, { ...COPIES, since: 16 }),
    print: owned([2], BYTES, FORMATS),
    printSentinel: owned([3], BYTES_Z, FORMATS),
    realloc: row(["resized", "count"], REALLOCATES),
    reallocAdvanced: row(["resized", "count", 1], REALLOCATES),
    remap: row(["resized", "count"], {
      result: "buffer",
      returns: optional({ typeOfArgument: 0 }),
      since: 14,
      summary: "Changes the size if that needs no copy, and may move the memory. Null leaves the old slice valid.",
    }),
    resize: row(["resized", "count"], { returns: "bool", summary: "Changes the size in place, or returns false." }),
    free: row(["released"], { summary: "Frees a whole slice that came from this allocator." }),
    destroy: row(["released"], { summary: "Frees a value that came from this allocator's `create`." }),
    // Raw memory has no type or length to follow.
    rawAlloc: row([3]),
    allocBytesAligned: row([3], { fails: "memory", since: 17 }),
    "rawResize rawRemap": row(["kept", 3]),
    rawFree: row(["kept", 2]),
  },
});

const GIVES_ALLOCATOR: Row = row([], {
  result: "allocator",
  returns: ALLOCATOR,
  summary: "The `Allocator` points at this value, which must not move while it is in use.",
});

const ARENA = defineType("ArenaAllocator", "arena", {
  methods: {
    init: creates(["allocator"], { summary: "Starts an arena, whose `deinit` frees all that came from it." }),
    allocator: GIVES_ALLOCATOR,
    deinit: row([], { buffer: "release", summary: "Frees everything that was allocated from the arena." }),
    reset: row([1], { buffer: "clear", returns: "bool", summary: "Ends every allocation; the arena stays usable." }),
    queryCapacity: row([], { returns: "integer" }),
  },
  fields: { child_allocator: STORED_ALLOCATOR, state: { type: { std: "ArenaAllocator.State" }, result: "inner" } },
  types: { State: { std: "ArenaAllocator.State" } },
});

const ARENA_STATE = defineType("ArenaAllocator.State", "arena", {
  methods: { promote: row(["allocator"], { result: "buffer", returns: { std: "ArenaAllocator" } }) },
  emptyValues: ["init"],
});

const FIXED_BUFFER = defineType("FixedBufferAllocator", "fixed-buffer", {
  methods: {
    init: creates(["viewed"], { summary: "Allocates from this buffer alone, so nothing needs freeing." }),
    "allocator threadSafeAllocator": GIVES_ALLOCATOR,
    reset: row([], { buffer: "clear", summary: "Ends every allocation; the buffer is reused." }),
    "ownsPtr ownsSlice isLastAllocation": row([1], { returns: "bool" }),
  },
  fields: { buffer: { type: BYTES }, end_index: { type: "integer" } },
});

const STACK_FALLBACK = defineType("StackFallbackAllocator", "stack-fallback", {
  methods: { get: GIVES_ALLOCATOR },
  fields: { fallback_allocator: STORED_ALLOCATOR },
});

const BUFFER_FIRST = defineType("BufferFirstAllocator", "stack-fallback", {
  methods: { init: creates(["viewed", "allocator"]), allocator: GIVES_ALLOCATOR },
  fields: { fallback_allocator: STORED_ALLOCATOR },
});

const CHECKS_LEAKS: Traits = { buffer: "release", summary: "Reports what was never freed." };

const DEBUG_ALLOCATOR = defineType("DebugAllocator", "general", {
  methods: {
    allocator: GIVES_ALLOCATOR,
    deinit: row([], CHECKS_LEAKS),
    deinitWithoutLeakChecks: row([], { buffer: "release", since: 16 }),
    "detectLeaks flushRetainedMetadata": row([]),
  },
  emptyValues: ["init"],
});

const SAFE_ALLOCATOR = defineType("SafeAllocator", "general", {
  methods: {
    init: creates(["allocator", 1]),
    allocator: GIVES_ALLOCATOR,
    deinit: row([], CHECKS_LEAKS),
    deinitLog: row([1], CHECKS_LEAKS),
  },
});

// A wrapper hands out its child's memory, so its `Allocator` is not provably different from any other.
const WRAPPED = row([], { returns: ALLOCATOR });

const FAILING_ALLOCATOR = plainType("FailingAllocator", {
  init: row(["kept", 1], { isStatic: true, returns: "self" }),
  allocator: WRAPPED,
  getStackTrace: row([]),
});

// Items stay where they are and go with the pool, so the pointers to them are not followed.
const MEMORY_POOL = defineType("MemoryPool", "container", {
  methods: {
    init: creates(["allocator"], { removedIn: 17 }),
    initPreheated: creates(["allocator", "count"], { fails: "memory", capacity: "total", removedIn: 16 }),
    initCapacity: creates(["allocator", "count"], { fails: "memory", capacity: "total", since: 16 }),
    preheat: row(["count"], { fails: "memory", buffer: "reserve", capacity: "unused", since: 14, removedIn: 16 }),
    addCapacity: row(["allocator", "count"], { fails: "memory", buffer: "reserve", capacity: "unused", since: 16 }),
    create: grows([], { length: "+1", returns: ELEMENT_POINTER, summary: "Gives an item that lives with the pool." }),
    destroy: row(["kept"], { length: "-unknown", summary: "Returns the item to the pool for reuse." }),
    reset: row(["allocator", 1], { buffer: "clear", length: "=0", returns: "bool" }),
    toManaged: promotes(["allocator"], "MemoryPool", { since: 16, removedIn: 17 }),
    deinit: row(["allocator"], { buffer: "release", summary: "Frees every item of the pool." }),
  },
  emptyValues: ["empty"],
  neverMoves: true,
});

const POOL = spelled("MemoryPool", { parameters: ["element"] });
const POOL_WITH_OPTIONS = spelled("MemoryPool", { parameters: ["element", "other"] });

export const ALLOCATORS: Section = {
  types: [
    MEM_ALLOCATOR,
    ARENA,
    ARENA_STATE,
    FIXED_BUFFER,
    STACK_FALLBACK,
    BUFFER_FIRST,
    DEBUG_ALLOCATOR,
    SAFE_ALLOCATOR,
    FAILING_ALLOCATOR,
    plainType("ThreadSafeAllocator", { allocator: WRAPPED }),
    MEMORY_POOL,
  ],
  spellings: {
    "mem.Allocator": spelled("Allocator"),
    "testing.FailingAllocator": spelled("FailingAllocator"),
    ...under("heap", {
      ArenaAllocator: spelled("ArenaAllocator", { managed: true }),
      "arena_allocator.ArenaAllocator": spelled("ArenaAllocator", { managed: true, removedIn: 16 }),
      "ArenaAllocator.State": spelled("ArenaAllocator.State"),
      FixedBufferAllocator: spelled("FixedBufferAllocator"),
      StackFallbackAllocator: spelled("StackFallbackAllocator", {
        parameters: ["other"],
        managed: true,
        removedIn: 17,
      }),
      BufferFirstAllocator: spelled("BufferFirstAllocator", { managed: true, since: 17 }),
      "DebugAllocator debug_allocator.DebugAllocator": spelled("DebugAllocator", { parameters: ["other"], since: 14 }),
      GeneralPurposeAllocator: spelled("DebugAllocator", { parameters: ["other"], deprecatedIn: 14, removedIn: 16 }),
      SafeAllocator: spelled("SafeAllocator", { managed: true, since: 17 }),
      ThreadSafeAllocator: spelled("ThreadSafeAllocator", { removedIn: 16 }),
      MemoryPool: { ...POOL, managed: 16 },
      "MemoryPoolAligned MemoryPoolExtra": { ...POOL_WITH_OPTIONS, managed: 16, removedIn: 17 },
    }),
    ...under("heap.memory_pool", {
      MemoryPool: { ...POOL, managed: true, removedIn: 16 },
      "MemoryPoolAligned MemoryPoolExtra": { ...POOL_WITH_OPTIONS, managed: true, removedIn: 16 },
      "Aligned Extra": { ...POOL_WITH_OPTIONS, since: 16 },
      Managed: { ...POOL, managed: true, since: 16, removedIn: 17 },
      "AlignedManaged ExtraManaged": { ...POOL_WITH_OPTIONS, managed: true, since: 16, removedIn: 17 },
    }),
  },
  functions: {
    "heap.stackFallback": row([1, "allocator"], { result: "empty", returns: { std: "StackFallbackAllocator" } }),
  },
  values: {
    "testing.allocator": distinct("std.testing.allocator"),
    "heap.page_allocator": distinct("std.heap.page_allocator"),
    "heap.smp_allocator": distinct("std.heap.smp_allocator"),
    "heap.c_allocator": distinct("std.heap.c_allocator"),
    // Each of these may be one of the above on some target, or never allocates at all.
    "heap.raw_c_allocator heap.wasm_allocator heap.brk_allocator": { type: ALLOCATOR },
    "testing.failing_allocator mem.Allocator.failing": { type: ALLOCATOR },
  },
};

function distinct(allocatorIdentity: string): StdValue {
  return { type: ALLOCATOR, allocatorIdentity };
}
