// Maps and sets that copy their strings, and bit sets that allocate.

import type { Row, Spelling } from "../rows";
import {
  ALLOCATOR,
  BYTES,
  createsOwned,
  defineType,
  optional,
  ownerType,
  releases,
  row,
  spelled,
  STORED_ALLOCATOR,
  withTraits,
  type Named,
  type Section,
  type Traits,
} from "./builders";
import * as shared from "./container-rows";
import { AMORTISED } from "./container-rows";

const ADDS: Traits = { fails: "memory", buffer: "grow", length: "+0..1", cost: AMORTISED };
const REMOVES: Traits = { buffer: "remove", length: "-0..1", summary: "Removes the entry and frees its copies." };
const DEINIT = row([], { buffer: "release", cost: "O(n)", summary: "Frees the table and every string in it." });

const STRING_MAP: Named<Row> = {
  init: shared.INIT,
  put: row([2], { ...ADDS, summary: "Stores copies of the key and the value. The originals stay yours." }),
  putMove: row(["kept", "kept"], { ...ADDS, summary: "Takes over the key and the value, and will free them." }),
  get: row([1], { result: "element", returns: optional(BYTES), summary: "The map's own copy: do not free it." }),
  getPtr: row([1], { result: "element-pointer", returns: optional({ pointer: BYTES }) }),
  count: shared.COUNT,
  iterator: row([], { result: "items", returns: { std: "Map.Iterator" } }),
  deinit: DEINIT,
};

const BUF_MAP = defineType("BufMap", "container", {
  methods: { ...STRING_MAP, remove: row([1], REMOVES) },
  copiesElements: true,
});

const ENVIRON_MAP = defineType("Environ.Map", "container", {
  methods: {
    ...STRING_MAP,
    remove: row([1], { ...REMOVES, removedIn: 16 }),
    ...withTraits(
      { since: 16 },
      {
        "swapRemove orderedRemove": row([1], { ...REMOVES, shifts: true, returns: "bool" }),
        contains: row([1], { returns: "bool" }),
        "keys values": row([], { result: "items", returns: { slice: BYTES } }),
        clone: shared.CLONE,
        "putPosixBlock putWindowsBlock": row([1], { ...ADDS, length: "+unknown" }),
        putAll: row([1], { ...ADDS, length: "+unknown", since: 17 }),
        clearRetainingCapacity: { ...shared.CLEAR_RETAINING_CAPACITY, cost: "O(n)", since: 17 },
        createPosixBlock: row(["allocator", 1], { fails: "memory" }),
        createWindowsBlock: row(["allocator", 1], { fails: "other" }),
        "validateKeyForPut validateKeyForFetch": row([1], { isStatic: true, returns: "bool" }),
      },
    ),
  },
  fields: { allocator: STORED_ALLOCATOR },
  copiesElements: true,
});

const BUF_SET = defineType("BufSet", "container", {
  methods: {
    init: shared.INIT,
    insert: row([1], { ...ADDS, summary: "Stores a copy of the string. The original stays yours." }),
    contains: row([1], { returns: "bool" }),
    remove: row([1], REMOVES),
    count: shared.COUNT,
    iterator: row([], { result: "items", returns: { std: "Map.KeyIterator" } }),
    allocator: row([], { returns: ALLOCATOR }),
    clone: { ...shared.CLONE, parameters: [] },
    cloneWithAllocator: shared.CLONE,
    deinit: DEINIT,
  },
  copiesElements: true,
});

const BIT_SET = ownerType(
  "DynamicBitSet",
  {
    "initEmpty initFull": createsOwned(["allocator", 1], { summary: "Allocates the bits, so it needs `deinit`." }),
    resize: row(["allocator", 2], { fails: "memory", buffer: "reserve" }),
    clone: shared.CLONE,
    deinit: releases(["allocator"]),
    "capacity count": row([], { returns: "integer" }),
    "findFirstSet toggleFirstSet": row([], { returns: optional("integer") }),
    findLastSet: row([], { returns: optional("integer"), since: 15 }),
    "isSet eql subsetOf supersetOf": row([1], { returns: "bool" }),
    "setAll unsetAll toggleAll": row([]),
    "set unset toggle toggleSet setUnion setIntersection iterator": row([1]),
    "setValue setRangeValue": row([2]),
  },
  {
    allocator: STORED_ALLOCATOR,
    unmanaged: { type: { std: "DynamicBitSet", managed: false }, result: "inner" },
    bit_length: { type: "integer" },
  },
);

const OF_STRINGS: Partial<Spelling> = { key: BYTES, element: BYTES, managed: true };

export const SETS: Section = {
  types: [BUF_MAP, ENVIRON_MAP, BUF_SET, BIT_SET],
  spellings: {
    "BufMap buf_map.BufMap": spelled("BufMap", OF_STRINGS),
    "BufSet buf_set.BufSet": spelled("BufSet", OF_STRINGS),
    "process.EnvMap": spelled("Environ.Map", { ...OF_STRINGS, removedIn: 16 }),
    "process.Environ.Map": spelled("Environ.Map", { ...OF_STRINGS, since: 16 }),
    "DynamicBitSet bit_set.DynamicBitSet": spelled("DynamicBitSet", { managed: true, deprecatedIn: 17 }),
    "DynamicBitSetUnmanaged bit_set.DynamicBitSetUnmanaged": spelled("DynamicBitSet", { deprecatedIn: 17 }),
    "bit_set.DynamicManaged": spelled("DynamicBitSet", { managed: true, since: 17 }),
    "bit_set.Dynamic": spelled("DynamicBitSet", { since: 17 }),
  },
};
