// `ArrayList`, managed and unmanaged.

import type { Row, Spelling, TypeSpec } from "../rows";
import {
  creates,
  defineType,
  ELEMENT_POINTER,
  ELEMENTS,
  optional,
  row,
  STORED_ALLOCATOR,
  withTraits,
  type Named,
  type Section,
  type Traits,
} from "./builders";
import * as shared from "./container-rows";
import { AMORTISED, growingForms, handsOver, INSERTS, promotes } from "./container-rows";

const SENTINEL_ELEMENTS: TypeSpec = { slice: "element", sentinel: true };
const WRITER: TypeSpec = { std: "Io.Writer" };

const ADOPTS: Traits = { result: "buffer", cost: "O(1)", summary: "Takes over the slice: the list now frees it." };
const TO_SLICE = "Empties the list and returns its elements as a slice that the caller must free.";

const CREATING: Named<Row> = {
  init: shared.INIT,
  initCapacity: shared.INIT_CAPACITY,
  initBuffer: shared.INIT_BUFFER,
  fromOwnedSlice: creates(["allocator", "adopted"], ADOPTS),
  fromOwnedSliceSentinel: creates(["allocator", 1, "adopted"], ADOPTS),
  clone: shared.CLONE,
};

const APPENDS_SLICE: Traits = {
  length: "+count",
  cost: "amortised O(added)",
  summary: "Copies the elements to the end.",
};
const ADDS_MANY: Traits = {
  length: "+count",
  result: "part",
  cost: AMORTISED,
  summary: "Adds undefined elements at the end and returns them.",
};

const ADDING: Named<Row> = {
  ...growingForms("append", ["element"], shared.APPENDS, 15),
  ...growingForms("appendSlice", ["elements"], APPENDS_SLICE, 15),
  ...growingForms("appendUnalignedSlice", ["elements"], APPENDS_SLICE, 15),
  ...growingForms(
    "appendNTimes",
    ["element", "count"],
    { ...APPENDS_SLICE, summary: "Adds that many copies at the end." },
    15,
  ),
  ...growingForms(
    "addOne",
    [],
    {
      length: "+1",
      result: "element-pointer",
      returns: ELEMENT_POINTER,
      cost: AMORTISED,
      summary: "Adds an undefined element at the end and points to it.",
    },
    15,
  ),
  ...growingForms("addManyAsSlice", ["count"], { ...ADDS_MANY, returns: ELEMENTS }, 15),
  ...growingForms("addManyAsArray", ["count"], { ...ADDS_MANY, returns: ELEMENTS }, 15),
  ...growingForms("addManyAt", ["index", "count"], { ...ADDS_MANY, ...INSERTS, returns: ELEMENTS }, 15),
  ...growingForms("insert", ["index", "element"], { ...INSERTS, length: "+1" }, 15),
  ...growingForms("insertSlice", ["index", "elements"], { ...INSERTS, length: "+count" }, 16),
  insertSliceAssumeCapacity: row(["index", "elements"], { ...INSERTS, buffer: "assume", length: "+count", since: 16 }),
  ...growingForms(
    "replaceRange",
    ["index", "count", "elements"],
    { ...INSERTS, length: "replace", summary: "Replaces a range and shifts the rest to fit." },
    15,
  ),
  ...growingForms(
    "print",
    [2],
    { length: "+unknown", since: 15, cost: "amortised O(added)", summary: "Formats text onto the end." },
    15,
  ),
  resize: shared.RESIZE,
  expandToCapacity: row([], {
    length: "=capacity",
    cost: "O(1)",
    summary: "Makes the length equal to the capacity. New elements are undefined.",
  }),
  ensureTotalCapacity: shared.ENSURE_TOTAL,
  ensureTotalCapacityPrecise: shared.ENSURE_PRECISE,
  ensureUnusedCapacity: shared.ENSURE_UNUSED,
  writer: row(["allocator"], {
    result: "writer",
    returns: WRITER,
    removedIn: 16,
    summary: "Gives a writer that appends to the list.",
  }),
  fixedWriter: row([], { returns: WRITER, length: "unknown", removedIn: 16 }),
};

const RETURNS_IT: Traits = { result: "removed", returns: "element" };
const SHRINKS: Traits = { fails: "memory", buffer: "shrink", since: 16, cost: "O(n)" };

const REMOVING: Named<Row> = {
  pop: shared.POP,
  popOrNull: { ...shared.POP, removedIn: 14 },
  orderedRemove: { ...shared.ORDERED_REMOVE, ...RETURNS_IT },
  swapRemove: { ...shared.SWAP_REMOVE, ...RETURNS_IT },
  orderedRemoveMany: shared.ORDERED_REMOVE_MANY,
  shrinkRetainingCapacity: shared.SHRINK_RETAINING_CAPACITY,
  shrinkAndFree: shared.SHRINK_AND_FREE,
  shrinkAndFreePrecise: { ...shared.SHRINK_AND_FREE, ...SHRINKS },
  shrinkToLen: row(["allocator"], { ...SHRINKS, capacity: "=length", summary: "Gives back the spare room." }),
  shrinkToLenSentinel: row(["allocator"], { ...SHRINKS, summary: "Keeps room for a sentinel and no more." }),
  clearRetainingCapacity: shared.CLEAR_RETAINING_CAPACITY,
  clearAndFree: shared.CLEAR_AND_FREE,
  deinit: shared.DEINIT,
};

const HANDING_OVER: Named<Row> = {
  ...withTraits(
    { fails: "memory", summary: TO_SLICE },
    {
      toOwnedSlice: handsOver(["allocator"], { returns: ELEMENTS, cost: "O(n) if it must copy" }),
      toOwnedSliceSentinel: handsOver(["allocator", 1], { returns: SENTINEL_ELEMENTS, cost: "O(n) if it must copy" }),
    },
  ),
  toOwnedSliceAssert: handsOver([], { returns: ELEMENTS, since: 16, summary: TO_SLICE }),
  toOwnedSliceSentinelAssert: handsOver([1], { returns: SENTINEL_ELEMENTS, since: 16, summary: TO_SLICE }),
  toManaged: promotes(["allocator"], "ArrayList"),
  moveToUnmanaged: handsOver([], {
    returns: { std: "ArrayList", managed: false },
    summary: "Empties the list and gives its buffer to an unmanaged one.",
  }),
};

const LAST: Traits = { result: "element", cost: "O(1)", summary: "Copies the last element, which stays in the list." };

const READING: Named<Row> = {
  getLast: row([], { ...LAST, returns: "element" }),
  getLastOrNull: row([], { ...LAST, returns: optional("element") }),
  last: row([], { ...LAST, returns: optional("element"), since: 17 }),
  lastPtr: row([], {
    result: "element-pointer",
    returns: optional(ELEMENT_POINTER),
    since: 17,
    cost: "O(1)",
    summary: "Points to the last element.",
  }),
  allocatedSlice: row([], {
    result: "allocated",
    returns: ELEMENTS,
    cost: "O(1)",
    summary: "The whole buffer. Everything past `items.len` is undefined.",
  }),
  unusedCapacitySlice: row([], {
    result: "spare",
    returns: ELEMENTS,
    cost: "O(1)",
    summary: "The spare room. Writing to it does not change the length.",
  }),
  "lockPointers unlockPointers": row([], { since: 17 }),
  growCapacity: row([1], { isStatic: true, returns: "integer", since: 16 }),
};

const LIST: Omit<Spelling, "managed"> = { type: "ArrayList", parameters: ["element"] };
const ALIGNED: Omit<Spelling, "managed"> = { type: "ArrayList", parameters: ["element", "other"] };

export const ARRAY_LIST: Section = {
  types: [
    defineType("ArrayList", "container", {
      methods: { ...CREATING, ...ADDING, ...REMOVING, ...HANDING_OVER, ...READING },
      fields: {
        items: { type: ELEMENTS, result: "items" },
        capacity: { type: "integer", result: "capacity" },
        allocator: STORED_ALLOCATOR,
      },
      emptyValues: ["empty"],
      types: { Slice: ELEMENTS, Writer: WRITER },
    }),
  ],
  spellings: {
    ArrayList: { ...LIST, managed: 15 },
    ArrayListAligned: { ...ALIGNED, managed: 15, deprecatedIn: 15 },
    ArrayListUnmanaged: { ...LIST, managed: false, deprecatedIn: 15 },
    ArrayListAlignedUnmanaged: { ...ALIGNED, managed: false, deprecatedIn: 15 },
    "array_list.ArrayList": { ...LIST, managed: true, removedIn: 15 },
    "array_list.ArrayListAligned": { ...ALIGNED, managed: true, removedIn: 15 },
    "array_list.ArrayListUnmanaged": { ...LIST, managed: false, removedIn: 15 },
    "array_list.ArrayListAlignedUnmanaged": { ...ALIGNED, managed: false, removedIn: 15 },
    "array_list.Managed": { ...LIST, managed: true, since: 15, deprecatedIn: 15 },
    "array_list.AlignedManaged": { ...ALIGNED, managed: true, since: 15, deprecatedIn: 15 },
    "array_list.Aligned": { ...ALIGNED, managed: false, since: 15 },
  },
};
