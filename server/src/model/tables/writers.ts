// `Io.Writer`, and `Io.Writer.Allocating`, the list of bytes behind one.

import type { FieldRow, Row, TypeSpec } from "../rows";
import {
  BYTES,
  BYTES_Z,
  creates,
  defineType,
  part,
  plainType,
  pointerTo,
  row,
  spelled,
  STORED_ALLOCATOR,
  type Roles,
  type Section,
  type Traits,
} from "./builders";
import * as shared from "./container-rows";
import { AMORTISED, handsOver } from "./container-rows";

const BYTE_LIST: TypeSpec = { std: "ArrayList", element: "u8", managed: false };

const ADOPTS: Traits = { result: "buffer", cost: "O(1)" };
const FROM_LIST: Traits = { ...ADOPTS, summary: "Takes the list's buffer and contents, and leaves the list empty." };
const FROM_SLICE: Traits = { ...ADOPTS, length: "=0", summary: "Takes over the slice as its spare room." };
const TO_LIST: Traits = { returns: BYTE_LIST, summary: "Empties the writer and gives its buffer to a list." };
const TO_SLICE: Traits = {
  fails: "memory",
  cost: "O(n) if it must copy",
  summary: "Empties the writer and returns its bytes as a slice that the caller must free.",
};

const ALLOCATING = defineType("Io.Writer.Allocating", "container", {
  methods: {
    init: shared.INIT,
    initAligned: creates(["allocator", 1], { since: 16, summary: shared.INIT.summary }),
    initCapacity: shared.INIT_CAPACITY,
    initOwnedSlice: creates(["allocator", "adopted"], FROM_SLICE),
    initOwnedSliceAligned: creates(["allocator", 1, "adopted"], { ...FROM_SLICE, since: 16 }),
    fromArrayList: creates(["allocator", "adopted"], FROM_LIST),
    fromArrayListAligned: creates(["allocator", 1, "adopted"], { ...FROM_LIST, since: 16 }),
    toArrayList: handsOver([], TO_LIST),
    toArrayListAligned: handsOver([1], { ...TO_LIST, since: 16 }),
    toOwnedSlice: handsOver([], { ...TO_SLICE, returns: BYTES }),
    toOwnedSliceSentinel: handsOver([1], { ...TO_SLICE, returns: BYTES_Z }),
    ensureTotalCapacity: { ...shared.ENSURE_TOTAL, parameters: ["count"] },
    ensureTotalCapacityPrecise: { ...shared.ENSURE_PRECISE, parameters: ["count"], since: 16 },
    ensureUnusedCapacity: { ...shared.ENSURE_UNUSED, parameters: ["count"] },
    written: row([], {
      result: "items",
      returns: BYTES,
      cost: "O(1)",
      summary: "The bytes so far, in place. The next write may move them.",
    }),
    shrinkRetainingCapacity: shared.SHRINK_RETAINING_CAPACITY,
    clearRetainingCapacity: { ...shared.CLEAR_RETAINING_CAPACITY, summary: "Drops the bytes and keeps the buffer." },
    deinit: row([], { buffer: "release", cost: "O(1)", summary: "Frees the buffer." }),
  },
  fields: { writer: { type: { std: "Io.Writer" }, result: "writer" }, allocator: STORED_ALLOCATOR },
});

// The effects are those on the container behind the writer, where there is one. The generic writers of Zig 0.15 and
// earlier share these rows.
const WRITER = defineType("Io.Writer", "plain", {
  methods: {
    fixed: part(["viewed"], "self", { isStatic: true }),
    fromArrayList: row(["kept"], { isStatic: true, returns: "self" }),
    writeByte: writes([1], { length: "+1", cost: AMORTISED }),
    writeAll: writes(["elements"], { length: "+count" }),
    "write writeVecAll": writes([1]),
    "print splatByteAll splatBytesAll writeByteNTimes writeBytesNTimes": writes([2]),
    writeInt: writes([3]),
    flush: row([], { fails: "other" }),
    buffered: row([], { result: "items", returns: BYTES }),
    any: row([], { result: "writer", returns: "self" }),
  },
  types: { Allocating: { std: "Io.Writer.Allocating", element: "u8", managed: true } },
  borrows: true,
});

const WRITER_FIELD: FieldRow = { type: { std: "Io.Writer" } };
const OF_BYTES = spelled("Io.Writer.Allocating", { element: "u8", managed: true });

export const WRITERS: Section = {
  types: [
    ALLOCATING,
    WRITER,
    plainType(
      "Io.Writer.Discarding",
      { init: row(["kept"], { isStatic: true, returns: "self" }) },
      { writer: WRITER_FIELD },
    ),
    plainType("File.Writer", {}, { interface: WRITER_FIELD }),
    plainType("Io.Terminal", {}, { writer: { type: pointerTo("Io.Writer") } }),
  ],
  spellings: {
    "Io.Writer.Allocating": { ...OF_BYTES, since: 15 },
    "io.Writer.Allocating": { ...OF_BYTES, since: 15, removedIn: 16 },
    "Io.Writer": spelled("Io.Writer", { since: 15 }),
    "io.Writer Io.AnyWriter": spelled("Io.Writer", { since: 15, removedIn: 16 }),
    "io.AnyWriter": spelled("Io.Writer", { removedIn: 16 }),
    "Io.Writer.Discarding": spelled("Io.Writer.Discarding", { since: 15 }),
    "Io.Terminal": spelled("Io.Terminal", { since: 16 }),
    "fs.File.Writer": spelled("File.Writer", { removedIn: 16 }),
    "Io.File.Writer": spelled("File.Writer", { since: 16 }),
  },
};

function writes(roles: Roles, traits: Traits = {}): Row {
  return row(roles, { fails: "other", buffer: "grow", length: "+unknown", ...traits });
}
