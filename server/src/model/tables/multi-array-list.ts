// `MultiArrayList`, which keeps one column for each field in a single buffer, and its `Slice`.

import type { FieldRow, Row, TypeSpec } from "../rows";
import { defineType, row, spelled, type Named, type Section, type Traits } from "./builders";
import * as shared from "./container-rows";
import { AMORTISED, growingForms, handsOver } from "./container-rows";

const SLICE: TypeSpec = { std: "MultiArrayList.Slice" };
const COLUMN: Traits = {
  returns: { slice: "unknown" },
  cost: "O(1)",
  summary: "One field of every element, in place.",
};
const SORTS: Traits = { buffer: "reorder", cost: "O(n log n)", summary: "Sorts every column in place." };
const LENGTH: FieldRow = { type: "integer", result: "length" };

const BY_INDEX: Named<Row> = {
  get: row(["index"], { result: "element", returns: "element", cost: "O(1)", summary: "Copies one element out." }),
  set: row(["index", "element"], { cost: "O(1)", summary: "Overwrites one element." }),
  swap: row([2], { buffer: "reorder", since: 17, cost: "O(1)", summary: "Exchanges two elements." }),
};

const LIST = defineType("MultiArrayList", "container", {
  methods: {
    ...BY_INDEX,
    initCapacity: { ...shared.INIT_CAPACITY, since: 16 },
    ...growingForms("append", ["element"], shared.APPENDS, 16),
    ...growingForms("insert", ["index", "element"], { ...shared.INSERTS, length: "+1" }, 16),
    ...growingForms(
      "addOne",
      [],
      { length: "+1", returns: "integer", cost: AMORTISED, summary: "Adds an undefined element and gives its index." },
      16,
    ),
    resize: shared.RESIZE,
    ensureTotalCapacity: shared.ENSURE_TOTAL,
    ensureUnusedCapacity: shared.ENSURE_UNUSED,
    setCapacity: {
      ...shared.ENSURE_PRECISE,
      capacity: "=count",
      cost: "O(n)",
      summary: "Moves to a buffer of exactly that capacity.",
    },
    pop: shared.POP,
    popOrNull: { ...shared.POP, removedIn: 14 },
    swapRemove: shared.SWAP_REMOVE,
    orderedRemove: shared.ORDERED_REMOVE,
    orderedRemoveMany: shared.ORDERED_REMOVE_MANY,
    shrinkRetainingCapacity: shared.SHRINK_RETAINING_CAPACITY,
    shrinkAndFree: shared.SHRINK_AND_FREE,
    clearRetainingCapacity: { ...shared.CLEAR_RETAINING_CAPACITY, since: 14 },
    clearAndFree: { ...shared.CLEAR_AND_FREE, since: 14 },
    deinit: shared.DEINIT,
    clone: { ...shared.CLONE, capacity: "total" },
    toOwnedSlice: handsOver([], { returns: SLICE, summary: "Empties the list into a `Slice` that needs `deinit`." }),
    items: row([1], { ...COLUMN, result: "items" }),
    slice: row([], { result: "items", returns: SLICE, cost: "O(1)", summary: "Points to every column, in place." }),
    "sort sortUnstable": row([1], SORTS),
    "sortSpan sortSpanUnstable": row([3], SORTS),
    capacityInBytes: row([1], { isStatic: true, returns: "integer", since: 14 }),
    growCapacity: row([1], { isStatic: true, returns: "integer", since: 16 }),
  },
  fields: {
    len: LENGTH,
    capacity: { type: "integer", result: "capacity" },
    bytes: { type: "unknown", result: "buffer" },
  },
  emptyValues: ["empty"],
  types: { Slice: SLICE },
});

// The same type is a view from `slice()` and the owner from `toOwnedSlice()`, which is why it has a `deinit`.
const LIST_SLICE = defineType("MultiArrayList.Slice", "view", {
  methods: {
    ...BY_INDEX,
    items: row([1], { ...COLUMN, result: "part" }),
    subslice: row([2], { result: "part", returns: "self", since: 15 }),
    toMultiArrayList: row([], { result: "buffer", returns: { std: "MultiArrayList" } }),
    deinit: shared.DEINIT,
  },
  fields: { "len capacity": { type: "integer" } },
  emptyValues: ["empty"],
});

export const MULTI_ARRAY_LIST: Section = {
  types: [LIST, LIST_SLICE],
  spellings: {
    "MultiArrayList multi_array_list.MultiArrayList": spelled("MultiArrayList", { parameters: ["element"] }),
  },
};
