// Other values that own memory or lend it: JSON, big integers, time zones, the network and random numbers.

import type { Row, TypeSpec } from "../rows";
import {
  BYTES,
  creates,
  createsOwned,
  defineType,
  gives,
  owned,
  ownedOrFails,
  ownerType,
  part,
  plainType,
  pointerTo,
  releases,
  row,
  spelled,
  STORED_ALLOCATOR,
  under,
  type Named,
  type Section,
} from "./builders";
import { CLONE } from "./container-rows";

const PARSED: TypeSpec = { std: "json.Parsed", element: { typeArgument: 0 }, managed: true };

const JSON_FUNCTIONS: Named<Row> = {
  "parseFromSlice parseFromTokenSource parseFromValue": ownedOrFails([1, "allocator", 2], PARSED, {
    summary: "Everything that `value` points to lives in the result, until its `deinit`.",
  }),
  // These are meant for an arena, and their result may point into the input.
  "parseFromSliceLeaky parseFromValueLeaky": row([1, "allocator", "kept", 1], {
    fails: "other",
    returns: { typeArgument: 0 },
  }),
  parseFromTokenSourceLeaky: row([1, "allocator", 2], { fails: "other", returns: { typeArgument: 0 } }),
  "stringifyAlloc Stringify.valueAlloc": owned(["allocator", 2], BYTES),
};

const JSON_PARSED = ownerType(
  "json.Parsed",
  {},
  { value: { type: "element", result: "part" }, arena: { type: pointerTo("ArenaAllocator"), result: "inner" } },
);

const NO_FAILURE = { fails: undefined };

const JSON_SCANNER = ownerType("json.Scanner", {
  initStreaming: createsOwned(["allocator"], NO_FAILURE),
  initCompleteInput: createsOwned(["allocator", 1], NO_FAILURE),
  allocNextIntoArrayList: row(["grown", 1], { fails: "other" }),
  allocNextIntoArrayListMax: row(["grown", 2], { fails: "other" }),
});

const BIG_INT = ownerType(
  "big.int.Managed",
  {
    init: createsOwned(["allocator"]),
    "initSet initCapacity": createsOwned(["allocator", 1]),
    clone: { ...CLONE, parameters: [] },
    cloneWithDifferentAllocator: CLONE,
    toString: ownedOrFails(["allocator", 2], BYTES),
    toConst: part([], { std: "big.int.Const" }),
    toMutable: part([], "unknown"),
    swap: row(["kept"]),
  },
  { allocator: STORED_ALLOCATOR, limbs: { type: { slice: "integer" }, result: "buffer" } },
);

const BIG_CONST = plainType("big.int.Const", {
  toManaged: owned(["allocator"], { std: "big.int.Managed", managed: true }),
  toStringAlloc: owned(["allocator", 2], BYTES),
});

// A client allocates with its first connection. Its requests keep what they are given.
const HTTP_CLIENT = defineType("http.Client", "owner", {
  methods: { fetch: row([1], { fails: "other", buffer: "reserve" }), deinit: releases([]) },
  fields: { allocator: STORED_ALLOCATOR },
});

const THREADED = defineType("Io.Threaded", "owner", {
  methods: { init: creates(["allocator", "kept"]), deinit: releases([]) },
});

const GENERATORS = "DefaultPrng DefaultCsprng Xoshiro256 Xoroshiro128 Pcg Sfc64 Isaac64 RomuTrio ChaCha";

export const OWNERS: Section = {
  types: [
    JSON_PARSED,
    JSON_SCANNER,
    ownerType("json.Reader", { init: createsOwned(["allocator", 1], NO_FAILURE) }),
    BIG_INT,
    BIG_CONST,
    HTTP_CLIENT,
    THREADED,
    ownerType("Tz", { parse: createsOwned(["allocator", 1], { fails: "other" }) }),
    ownerType("net.AddressList"),
    ownerType("RingBuffer", { init: createsOwned(["allocator", 1]), deinit: releases(["allocator"]) }),
    // The `Alloc` methods of a URI and its parts may return the text itself, so their results are not owned.
    plainType("Uri", { parse: part(["viewed"], "self", { isStatic: true, fails: "other" }) }),
    plainType("Random"),
    plainType("Random.Generator", {
      init: row([1], { isStatic: true, returns: "self" }),
      random: gives([], "Random"),
    }),
  ],
  spellings: {
    ...under("json json.static", { Parsed: spelled("json.Parsed", { parameters: ["element"], managed: true }) }),
    ...under("json json.dynamic", {
      Array: spelled("ArrayList", { managed: true }),
      ObjectMap: spelled("ArrayHashMap", { key: BYTES, managed: 16 }),
    }),
    "json.Scanner": spelled("json.Scanner", { managed: true }),
    "json.Reader json.Scanner.Reader": spelled("json.Reader", { managed: true, since: 15 }),
    "math.big.int.Managed": spelled("big.int.Managed", { managed: true }),
    "math.big.int.Const": spelled("big.int.Const"),
    "http.Client": spelled("http.Client", { managed: true }),
    "Io.Threaded": spelled("Io.Threaded", { managed: true, since: 16 }),
    "Tz tz.Tz": spelled("Tz", { managed: true }),
    "net.AddressList": spelled("net.AddressList", { managed: true, removedIn: 16 }),
    RingBuffer: spelled("RingBuffer", { removedIn: 15 }),
    Uri: spelled("Uri"),
    Random: spelled("Random"),
    ...under("Random", { [GENERATORS]: spelled("Random.Generator") }),
  },
  functions: {
    ...under("json", JSON_FUNCTIONS),
    // It returns a pointer, but `deinit` frees that too, so it is a handle like any other.
    "net.getAddressList": ownedOrFails(["allocator", 2], { std: "net.AddressList", managed: true }),
    "compress.zstd.decompress.decodeAlloc": ownedOrFails(["allocator", 3], BYTES),
  },
};
