// Hash maps and array hash maps, managed and unmanaged, with their entries and iterators.

import type { FieldRow, Row, Spelling, TypeSpec } from "../rows";
import {
  BYTES,
  creates,
  defineType,
  ELEMENT_POINTER,
  ELEMENTS,
  optional,
  overloaded,
  row,
  STORED_ALLOCATOR,
  under,
  type Named,
  type Roles,
  type Section,
  type Traits,
} from "./builders";
import * as shared from "./container-rows";
import { AMORTISED, grows, handsOver, promotes } from "./container-rows";

const KEY_POINTER: TypeSpec = { pointer: "key" };
const ENTRY: TypeSpec = { std: "Map.Entry" };
const GET_OR_PUT_RESULT: TypeSpec = { std: "Map.GetOrPutResult" };
const KV: TypeSpec = { std: "Map.KV" };

const PUT: Traits = { length: "+0..1", summary: "Stores the value. If the key is there, only its value is replaced." };
const PUT_NEW: Traits = { length: "+1", summary: "Stores a key that must not be there yet." };
const FETCH_PUT: Traits = {
  length: "+0..1",
  result: "removed",
  returns: optional(KV),
  summary: "Stores the value and returns the pair that was there. The map keeps the old key.",
};
const GET_OR_PUT: Traits = {
  length: "+0..1",
  result: "entry",
  returns: GET_OR_PUT_RESULT,
  summary: "Finds the key's slot or adds one, whose value is undefined until you set it.",
};
const GET_OR_PUT_VALUE: Traits = { ...GET_OR_PUT, summary: "Finds the key's slot, or adds it with this value." };
const ASSUMES: Traits = { buffer: "assume", cost: "O(1)" };

const INSERTING: Named<Row> = {
  ...withContext("put", grows(["key", "element"], { ...PUT, cost: AMORTISED })),
  ...withContext("putNoClobber", grows(["key", "element"], { ...PUT_NEW, cost: AMORTISED })),
  ...withContext("fetchPut", grows(["key", "element"], { ...FETCH_PUT, cost: AMORTISED })),
  ...withContext("getOrPut", grows(["key"], { ...GET_OR_PUT, cost: AMORTISED })),
  ...withContext("getOrPutValue", grows(["key", "element"], { ...GET_OR_PUT_VALUE, cost: AMORTISED })),
  ...withContext("putAssumeCapacity", row(["key", "element"], { ...PUT, ...ASSUMES })),
  ...withContext("putAssumeCapacityNoClobber", row(["key", "element"], { ...PUT_NEW, ...ASSUMES })),
  ...withContext("fetchPutAssumeCapacity", row(["key", "element"], { ...FETCH_PUT, ...ASSUMES })),
  ...withContext("getOrPutAssumeCapacity", row(["key"], { ...GET_OR_PUT, ...ASSUMES })),
  // An adapted key is only compared: the caller writes the real one through `key_ptr`.
  getOrPutAdapted: grows([2], { ...GET_OR_PUT, cost: AMORTISED }),
  getOrPutContextAdapted: grows([3], { ...GET_OR_PUT, cost: AMORTISED }),
  getOrPutAssumeCapacityAdapted: row([2], { ...GET_OR_PUT, ...ASSUMES }),
  ...withContext("ensureTotalCapacity", shared.ENSURE_TOTAL),
  ...withContext("ensureUnusedCapacity", shared.ENSURE_UNUSED),
};

const IN_MAP = "valid until the map grows or the key is removed.";

const READING: Named<Row> = {
  ...byKey("get", { result: "element", returns: optional("element"), summary: "Copies the value out." }),
  ...byKey("getKey", { result: "element", returns: optional("key"), summary: "Copies the stored key out." }),
  ...byKey("getPtr", {
    result: "element-pointer",
    returns: optional(ELEMENT_POINTER),
    summary: `Points to the value; ${IN_MAP}`,
  }),
  ...byKey("getKeyPtr", {
    result: "element-pointer",
    returns: optional(KEY_POINTER),
    summary: `Points to the stored key; ${IN_MAP}`,
  }),
  ...byKey("getEntry", { result: "entry", returns: optional(ENTRY), summary: `Points to key and value; ${IN_MAP}` }),
  ...byKey("contains", { returns: "bool" }),
  count: shared.COUNT,
  capacity: shared.CAPACITY,
  iterator: iterates("Map.Iterator"),
  "lockPointers unlockPointers": row([]),
};

const WHOLE_MAP: Named<Row> = {
  initContext: creates(["allocator", "kept"], { summary: shared.INIT.summary }),
  deinit: { ...shared.DEINIT, summary: "Frees the table, but nothing that keys or values point to." },
  clearRetainingCapacity: { ...shared.CLEAR_RETAINING_CAPACITY, cost: "O(capacity)" },
  clearAndFree: shared.CLEAR_AND_FREE,
  ...withContext("clone", shared.CLONE),
  move: handsOver([], { returns: "self", summary: "Empties the map and returns one with its entries." }),
};

const REMOVES: Traits = { buffer: "remove", length: "-0..1", returns: "bool" };
const FETCHES: Traits = { ...REMOVES, result: "removed", returns: optional(KV) };

const REHASHES: Traits = {
  since: 14,
  buffer: "reorder",
  cost: "O(capacity)",
  summary: "Clears the marks of removed entries, and moves the rest.",
};

const HASH_MAP = defineType("HashMap", "container", {
  methods: {
    ...INSERTING,
    ...READING,
    ...WHOLE_MAP,
    ...managedForms("HashMap"),
    init: shared.INIT,
    ...byKey("remove", { ...REMOVES, summary: "Removes the entry, and frees nothing that it points to." }),
    ...byKey("fetchRemove", { ...FETCHES, summary: "Removes the entry and returns its key and value." }),
    removeByPtr: row([1], { buffer: "remove", length: "-1", cost: "O(1)", summary: "Removes the entry of this key." }),
    keyIterator: iterates("Map.KeyIterator"),
    valueIterator: iterates("Map.ValueIterator"),
    rehash: overloaded(row([], REHASHES), row([1], REHASHES)),
  },
  fields: { ...managedFields("HashMap"), size: { type: "integer", result: "length" } },
  emptyValues: ["empty"],
  types: {
    ...nestedTypes("HashMap"),
    KeyIterator: { std: "Map.KeyIterator" },
    ValueIterator: { std: "Map.ValueIterator" },
    "Size Hash": "integer",
  },
});

const SWAPS: Traits = { shifts: true, cost: "O(1)", summary: "Removes the entry and moves the last into its place." };
const SHIFTS: Traits = { shifts: true, cost: "O(n)", summary: "Removes the entry and shifts the rest down." };
const SORT = row([1], { buffer: "reorder", cost: "O(n log n)", summary: "Sorts the entries in place." });
const POP = row([], { ...FETCHES, length: "-1", cost: "O(1)", summary: "Removes the last entry and returns it." });

const ARRAY_HASH_MAP = defineType("ArrayHashMap", "container", {
  methods: {
    ...INSERTING,
    ...READING,
    ...WHOLE_MAP,
    ...managedForms("ArrayHashMap", { removedIn: 16 }),
    initContext: creates(["allocator", "kept"], { removedIn: 16 }),
    init: overloaded(
      { ...shared.INIT, removedIn: 16 },
      creates(["allocator", "copied", "copied"], { fails: "memory", result: "owned", length: "unknown" }),
    ),
    reinit: grows(["kept", "kept"], { length: "unknown", since: 14, cost: "O(n)", summary: "Replaces every entry." }),
    keys: row([], { result: "items", returns: { slice: "key" }, cost: "O(1)", summary: "The keys, in place." }),
    values: row([], { result: "items", returns: ELEMENTS, cost: "O(1)", summary: "The values, in place." }),
    ...byKey("getIndex", { returns: optional("integer") }),
    ...removesByKey("swapRemove", { ...REMOVES, ...SWAPS }),
    ...removesByKey("orderedRemove", { ...REMOVES, ...SHIFTS }),
    ...removesByKey("fetchSwapRemove", { ...FETCHES, ...SWAPS }),
    ...removesByKey("fetchOrderedRemove", { ...FETCHES, ...SHIFTS }),
    ...withContext("swapRemoveAt", row(["index"], { buffer: "remove", length: "-1", ...SWAPS })),
    ...withContext("orderedRemoveAt", row(["index"], { buffer: "remove", length: "-1", ...SHIFTS })),
    ...withContext(
      "orderedRemoveAtMany",
      row(["allocator", 1], { ...SHIFTS, fails: "memory", buffer: "remove", length: "-unknown", since: 15 }),
    ),
    ...withContext("pop", POP),
    ...withContext("popOrNull", { ...POP, removedIn: 14 }),
    ...withContext("shrinkRetainingCapacity", { ...shared.SHRINK_RETAINING_CAPACITY, cost: "O(removed)" }),
    ...withContext("shrinkAndFree", shared.SHRINK_AND_FREE),
    ...withContext("sort", SORT),
    ...withContext("sortUnstable", SORT),
    // Both rebuild the index alone, so the entries stay where they are.
    ...withContext("reIndex", row(["allocator"], { fails: "memory", cost: "O(n)" })),
    setKey: setsKey([]),
    setKeyContext: setsKey([1]),
  },
  fields: managedFields("ArrayHashMap"),
  emptyValues: ["empty"],
  types: nestedTypes("ArrayHashMap"),
});

const ENTRY_FIELDS: Named<FieldRow> = {
  key_ptr: { type: KEY_POINTER, result: "key-pointer" },
  value_ptr: { type: ELEMENT_POINTER, result: "element-pointer" },
};

const AUTO: Partial<Spelling> = { parameters: ["key", "element"] };
const STRING: Partial<Spelling> = { parameters: ["element"], key: BYTES };
const CUSTOM: Partial<Spelling> = { parameters: ["key", "element", "other", "other"] };

const HASH_MAPS: Named<Spelling> = {
  AutoHashMap: { ...AUTO, type: "HashMap", managed: true },
  StringHashMap: { ...STRING, type: "HashMap", managed: true },
  HashMap: { ...CUSTOM, type: "HashMap", managed: true },
  AutoHashMapUnmanaged: { ...AUTO, type: "HashMap", managed: false },
  StringHashMapUnmanaged: { ...STRING, type: "HashMap", managed: false },
  HashMapUnmanaged: { ...CUSTOM, type: "HashMap", managed: false },
};

const MANAGED_ARRAY_MAP: Spelling = { type: "ArrayHashMap", managed: true, removedIn: 16 };
const ARRAY_MAP: Spelling = { type: "ArrayHashMap", managed: false };

export const MAPS: Section = {
  types: [
    HASH_MAP,
    ARRAY_HASH_MAP,
    defineType("Map.Entry", "entry", { fields: ENTRY_FIELDS }),
    defineType("Map.GetOrPutResult", "entry", {
      fields: { ...ENTRY_FIELDS, found_existing: { type: "bool", result: "found" }, index: { type: "integer" } },
    }),
    defineType("Map.KV", "plain", {
      fields: { key: { type: "key", result: "removed" }, value: { type: "element", result: "removed" } },
    }),
    defineType("Map.Iterator", "view", {
      methods: { next: row([], { result: "entry", returns: optional(ENTRY) }), reset: row([]) },
    }),
    defineType("Map.KeyIterator", "view", {
      methods: { next: row([], { result: "element-pointer", returns: optional(KEY_POINTER) }) },
    }),
    defineType("Map.ValueIterator", "view", {
      methods: { next: row([], { result: "element-pointer", returns: optional(ELEMENT_POINTER) }) },
    }),
  ],
  spellings: {
    ...HASH_MAPS,
    ...under("hash_map", HASH_MAPS),
    "AutoArrayHashMap array_hash_map.AutoArrayHashMap": { ...AUTO, ...MANAGED_ARRAY_MAP },
    "StringArrayHashMap array_hash_map.StringArrayHashMap": { ...STRING, ...MANAGED_ARRAY_MAP },
    ArrayHashMap: { ...CUSTOM, ...MANAGED_ARRAY_MAP },
    "array_hash_map.ArrayHashMapWithAllocator": { ...CUSTOM, ...MANAGED_ARRAY_MAP, since: 14 },
    AutoArrayHashMapUnmanaged: { ...AUTO, ...ARRAY_MAP, deprecatedIn: 16 },
    StringArrayHashMapUnmanaged: { ...STRING, ...ARRAY_MAP, deprecatedIn: 16 },
    ArrayHashMapUnmanaged: { ...CUSTOM, ...ARRAY_MAP, deprecatedIn: 16 },
    ...under("array_hash_map", {
      ArrayHashMap: { ...CUSTOM, type: "ArrayHashMap", managed: 16 },
      AutoArrayHashMapUnmanaged: { ...AUTO, ...ARRAY_MAP, removedIn: 16 },
      StringArrayHashMapUnmanaged: { ...STRING, ...ARRAY_MAP, removedIn: 16 },
      ArrayHashMapUnmanaged: { ...CUSTOM, ...ARRAY_MAP, removedIn: 16 },
      Auto: { ...AUTO, ...ARRAY_MAP, since: 16 },
      String: { ...STRING, ...ARRAY_MAP, since: 16 },
      Custom: { ...CUSTOM, ...ARRAY_MAP, since: 16 },
    }),
  },
};

/** A method, and its form that takes the hash context last. */
function withContext(name: string, base: Row): Named<Row> {
  return { [name]: base, [`${name}Context`]: { ...base, parameters: [...base.parameters, "borrowed"] } };
}

/** A method that finds an entry by a key that it does not store, in its three forms. */
function byKey(name: string, traits: Traits): Named<Row> {
  const lookup: Traits = { cost: "O(1)", ...traits };
  return { [name]: row([1], lookup), [`${name}Context ${name}Adapted`]: row([2], lookup) };
}

function removesByKey(name: string, traits: Traits): Named<Row> {
  return { ...byKey(name, traits), [`${name}ContextAdapted`]: row([3], traits) };
}

function iterates(type: string): Row {
  return row([], {
    result: "items",
    returns: { std: type },
    cost: "O(1)",
    summary: "Walks the entries in place. Adding to the map ends the iterator.",
  });
}

function setsKey(context: Roles): Row {
  return overloaded(
    row(["allocator", "index", "key", ...context], { fails: "memory", since: 14, removedIn: 17 }),
    row(["index", "key", ...context], { since: 17 }),
  );
}

/** Methods that only a managed map has, or that make one. */
function managedForms(type: string, traits: Traits = {}): Named<Row> {
  const clones = (roles: Roles): Row => ({ ...shared.CLONE, ...row(roles, traits) });
  return {
    promote: promotes(["allocator"], type, traits),
    promoteContext: promotes(["allocator", "kept"], type, traits),
    cloneWithAllocator: clones(["allocator"]),
    cloneWithContext: clones(["kept"]),
    cloneWithAllocatorAndContext: clones(["allocator", "kept"]),
  };
}

function managedFields(type: string): Named<FieldRow> {
  return { allocator: STORED_ALLOCATOR, unmanaged: { type: { std: type, managed: false }, result: "inner" } };
}

function nestedTypes(type: string): Named<TypeSpec> {
  return {
    Entry: ENTRY,
    GetOrPutResult: GET_OR_PUT_RESULT,
    KV,
    Iterator: { std: "Map.Iterator" },
    Managed: { std: type, managed: true },
    Unmanaged: { std: type, managed: false },
  };
}
