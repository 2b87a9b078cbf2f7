// Priority queues, `Deque` and `SegmentedList`.

import type { Row } from "../rows";
import {
  creates,
  defineType,
  ELEMENT_POINTER,
  ELEMENTS,
  optional,
  row,
  spelled,
  STORED_ALLOCATOR,
  withTraits,
  type Named,
  type Section,
  type Traits,
} from "./builders";
import * as shared from "./container-rows";
import { AMORTISED, growingForms, grows } from "./container-rows";

const ITERATOR = row([], { result: "items", returns: { std: "Queue.Iterator" }, cost: "O(1)" });
const PEEK = row([], { result: "element", returns: optional("element"), cost: "O(1)" });
const PEEK_POINTER = row([], { result: "element-pointer", returns: optional(ELEMENT_POINTER), cost: "O(1)" });

const SIFTS: Traits = { shifts: true, cost: "O(log n)" };
const PUSH = grows(["element"], { ...SIFTS, length: "+1", summary: "Adds the element and reorders the heap." });
const PUSH_SLICE = grows(["elements"], { ...SIFTS, length: "+count", cost: "O(added × log n)" });
const POP: Row = { ...shared.POP, ...SIFTS, summary: "Removes the element, returns it and reorders the heap." };
const POP_PRESENT: Row = { ...POP, returns: "element" };
const POP_INDEX: Row = { ...POP_PRESENT, parameters: ["index"] };

/** Zig 0.16 made both heaps unmanaged and renamed most of their methods. */
const MANAGED: Traits = { removedIn: 16 };
const UNMANAGED: Traits = { since: 16 };

const HEAP: Named<Row> = {
  ...withTraits(MANAGED, {
    init: creates(["allocator", "kept"], { summary: shared.INIT.summary }),
    add: { ...PUSH, parameters: ["element"] },
    addSlice: { ...PUSH_SLICE, parameters: ["elements"] },
    removeIndex: POP_INDEX,
  }),
  ...withTraits(UNMANAGED, { initContext: creates(["kept"]), push: PUSH, pushSlice: PUSH_SLICE, popIndex: POP_INDEX }),
  fromOwnedSlice: creates(["allocator", "adopted", "kept"], { result: "buffer", cost: "O(n)" }),
  update: row([1, "element"], { fails: "other", buffer: "reorder", cost: "O(n)" }),
  ensureTotalCapacity: shared.ENSURE_TOTAL,
  ensureUnusedCapacity: shared.ENSURE_UNUSED,
  shrinkAndFree: row(["allocator", 1], { buffer: "shrink", summary: "Reduces the capacity. The length stays." }),
  count: shared.COUNT,
  capacity: shared.CAPACITY,
  iterator: ITERATOR,
  deinit: shared.DEINIT,
};

const PRIORITY_QUEUE = defineType("PriorityQueue", "container", {
  methods: {
    ...HEAP,
    ...withTraits(MANAGED, { remove: POP_PRESENT, removeOrNull: POP }),
    pop: { ...POP, ...UNMANAGED },
    peek: PEEK,
    ensureTotalCapacityPrecise: { ...shared.ENSURE_PRECISE, since: 14 },
    clearRetainingCapacity: { ...shared.CLEAR_RETAINING_CAPACITY, since: 14 },
    clearAndFree: { ...shared.CLEAR_AND_FREE, since: 14 },
  },
  fields: {
    items: { type: ELEMENTS, result: "items" },
    cap: { type: "integer", result: "capacity" },
    allocator: STORED_ALLOCATOR,
  },
  emptyValues: ["empty"],
  types: { Iterator: { std: "Queue.Iterator" } },
});

const PRIORITY_DEQUEUE = defineType("PriorityDequeue", "container", {
  methods: {
    ...HEAP,
    ...withTraits(MANAGED, { "removeMin removeMax": POP_PRESENT, "removeMinOrNull removeMaxOrNull": POP }),
    "popMin popMax": { ...POP, ...UNMANAGED },
    "peekMin peekMax": PEEK,
  },
  fields: {
    items: { type: ELEMENTS, result: "part" },
    len: { type: "integer", result: "length" },
    allocator: STORED_ALLOCATOR,
  },
  emptyValues: ["empty"],
  types: { Iterator: { std: "Queue.Iterator" } },
});

const DEQUE = defineType("Deque", "container", {
  methods: {
    initCapacity: shared.INIT_CAPACITY,
    initBuffer: shared.INIT_BUFFER,
    ...pushes("Front"),
    ...pushes("Back"),
    "popFront popBack": { ...shared.POP, summary: "Removes the element at that end and returns it." },
    "front back": PEEK,
    "frontPtr backPtr": PEEK_POINTER,
    at: row(["index"], { result: "element", returns: "element", cost: "O(1)" }),
    atPtr: row(["index"], { result: "element-pointer", returns: ELEMENT_POINTER, cost: "O(1)" }),
    iterator: ITERATOR,
    ensureTotalCapacity: shared.ENSURE_TOTAL,
    ensureTotalCapacityPrecise: shared.ENSURE_PRECISE,
    ensureUnusedCapacity: shared.ENSURE_UNUSED,
    deinit: shared.DEINIT,
  },
  fields: { len: { type: "integer", result: "length" }, buffer: { type: ELEMENTS, result: "part" } },
  emptyValues: ["empty"],
  types: { Iterator: { std: "Queue.Iterator" } },
});

// Growth adds a segment and moves nothing, so the pointers to elements are not followed.
const SEGMENTED_LIST = defineType("SegmentedList", "container", {
  methods: {
    append: grows(["element"], shared.APPENDS),
    appendSlice: grows(["elements"], { length: "+count" }),
    addOne: grows([], { length: "+1", returns: ELEMENT_POINTER, cost: AMORTISED }),
    "at uncheckedAt": row(["index"], { returns: ELEMENT_POINTER, cost: "O(1)" }),
    "iterator constIterator": row([1]),
    writeToSlice: row([2]),
    count: shared.COUNT,
    pop: shared.POP,
    "setCapacity growCapacity": shared.ENSURE_TOTAL,
    shrinkCapacity: row(["allocator", 1]),
    "shrink shrinkRetainingCapacity": shared.SHRINK_RETAINING_CAPACITY,
    clearRetainingCapacity: shared.CLEAR_RETAINING_CAPACITY,
    clearAndFree: shared.CLEAR_AND_FREE,
    deinit: shared.DEINIT,
  },
  fields: { len: { type: "integer", result: "length" } },
  neverMoves: true,
});

export const QUEUES: Section = {
  types: [
    PRIORITY_QUEUE,
    PRIORITY_DEQUEUE,
    DEQUE,
    SEGMENTED_LIST,
    defineType("Queue.Iterator", "view", {
      methods: { "next peek": PEEK, "nextPtr peekPtr": PEEK_POINTER, reset: row([]) },
    }),
  ],
  spellings: {
    "PriorityQueue priority_queue.PriorityQueue": {
      type: "PriorityQueue",
      parameters: ["element", "other", "other"],
      managed: 16,
    },
    "PriorityDequeue priority_dequeue.PriorityDequeue": {
      type: "PriorityDequeue",
      parameters: ["element", "other", "other"],
      managed: 16,
    },
    "Deque deque.Deque": spelled("Deque", { parameters: ["element"], since: 16 }),
    "SegmentedList segmented_list.SegmentedList": spelled("SegmentedList", {
      parameters: ["element", "other"],
      removedIn: 16,
    }),
  },
};

function pushes(end: "Front" | "Back"): Named<Row> {
  const summary = `Adds at the ${end.toLowerCase()}.`;
  return {
    ...growingForms(`push${end}`, ["element"], { length: "+1", cost: AMORTISED, summary }, 16),
    ...growingForms(`push${end}Slice`, ["elements"], { length: "+count", cost: "amortised O(added)", summary }, 16),
  };
}
