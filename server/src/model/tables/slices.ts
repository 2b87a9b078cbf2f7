// Functions on slices and text: those that return new memory, and those whose result points into an argument.

import type { Row, TypeSpec } from "../rows";
import {
  BYTES,
  BYTES_Z,
  defineType,
  optional,
  overloaded,
  owned,
  ownedOrFails,
  part,
  row,
  spelled,
  under,
  type Named,
  type Section,
} from "./builders";

const SLICE: TypeSpec = { slice: { typeArgument: 0 } };
const SOME_SLICE: TypeSpec = { slice: "unknown" };
const WIDE: TypeSpec = { slice: "integer" };
const WIDE_Z: TypeSpec = { slice: "integer", sentinel: true };
const PARTS: TypeSpec = { std: "mem.SplitIterator", element: { typeArgument: 0 } };

const MEM: Named<Row> = {
  concat: owned(["allocator", 1, "copied"], { slice: { typeArgument: 1 } }),
  concatWithSentinel: owned(["allocator", 1, "copied", 1], { slice: { typeArgument: 1 }, sentinel: true }),
  concatMaybeSentinel: owned(["allocator", 1, "copied", 1], { slice: { typeArgument: 1 } }),
  join: owned(["allocator", 2], BYTES),
  joinZ: owned(["allocator", 2], BYTES_Z),
  replaceOwned: owned([1, "allocator", "copied", 2], SLICE),

  "trim trimStart trimEnd trimLeft trimRight collapseRepeats": part([1, "viewed", 1], SLICE),
  "cutPrefix cutSuffix": part([1, "viewed", 1], optional(SLICE)),
  "cut cutLast cutScalar cutScalarLast": part([1, "viewed", 1], optional("unknown")),
  "tokenize tokenizeAny tokenizeScalar tokenizeSequence": part([1, "viewed", 1], PARTS),
  "split splitAny splitScalar splitSequence": part([1, "viewed", 1], PARTS),
  "splitBackwards splitBackwardsAny splitBackwardsScalar splitBackwardsSequence": part([1, "viewed", 1], PARTS),
  window: part([1, "viewed", 2], PARTS),
  reverseIterator: part(["viewed"], { std: "mem.ReverseIterator" }),
  "span absorbSentinel": part(["viewed"], SOME_SLICE),
  sliceTo: part(["viewed", 1], SOME_SLICE),
  "asBytes sliceAsBytes": part(["viewed"], BYTES),
  bytesAsSlice: part([1, "viewed"], SLICE),
  bytesAsValue: part([1, "viewed"], { pointer: { typeArgument: 0 } }),
  "alignPointer alignInBytes alignInSlice": part(["viewed", 1], optional({ typeOfArgument: 0 })),
  print: part(["viewed", 2], BYTES, { fails: "other" }),
  printSentinel: part(["viewed", 3], BYTES_Z, { fails: "other" }),

  swap: row([1, "swapped", "swapped"]),
  // These copy values, pointers included, to a place that outlives the call.
  "copyForwards copyBackwards": row([2, "kept"]),
  zeroInit: row([1, "kept"]),
  toBytes: row(["kept"]),
  bytesToValue: row([1, "kept"]),
  validationWrap: row(["kept"]),
};

const FORMATS = "Formats into new memory, which the caller must `free`.";

const FMT: Named<Row> = {
  allocPrint: owned(["allocator", 2], BYTES, { summary: FORMATS }),
  allocPrintZ: owned(["allocator", 2], BYTES_Z, { summary: FORMATS }),
  allocPrintSentinel: owned(["allocator", 3], BYTES_Z, { summary: FORMATS }),
  bufPrint: part(["viewed", 2], BYTES, { fails: "other" }),
  bufPrintZ: part(["viewed", 2], BYTES_Z, { fails: "other" }),
  bufPrintSentinel: part(["viewed", 3], BYTES_Z, { fails: "other" }),
  bufPrintIntToSlice: part(["viewed", 4], BYTES),
  formatFloat: part(["viewed", 2], BYTES, { fails: "other" }),
  defaultSpec: row([1], { returns: BYTES_Z }),
  hexToBytes: part(["viewed", 1], BYTES, { fails: "other" }),
};

const PATH: Named<Row> = {
  "join resolve resolvePosix resolveWindows": owned(["allocator", 1], BYTES),
  "resolveAlloc resolveAllocPosix resolveAllocWindows": owned(["allocator", 1], BYTES),
  joinZ: owned(["allocator", 1], BYTES_Z),
  "relative relativeWindows": overloaded(owned(["allocator", 4], BYTES), ownedOrFails(["allocator", 2], BYTES)),
  relativePosix: overloaded(owned(["allocator", 3], BYTES), ownedOrFails(["allocator", 2], BYTES)),
  "relativeAlloc relativeAllocWindows": owned(["allocator", 4], BYTES),
  relativeAllocPosix: owned(["allocator", 3], BYTES),
  "resolveAppend resolveAppendPosix resolveAppendWindows": row(["allocator", "grown", 1], { fails: "memory" }),
  "relativeAppend relativeAppendWindows": row(["allocator", "grown", 4], { fails: "memory" }),
  relativeAppendPosix: row(["allocator", "grown", 3], { fails: "memory" }),
  "basename basenamePosix basenameWindows extension stem": part(["viewed"], BYTES),
  "diskDesignator diskDesignatorWindows": part(["viewed"], BYTES),
  "dirname dirnamePosix dirnameWindows": part(["viewed"], optional(BYTES)),
};

const UNICODE: Named<Row> = {
  "utf16LeToUtf8Alloc utf16leToUtf8Alloc wtf8ToUtf8LossyAlloc": ownedOrFails(["allocator", 1], BYTES),
  "utf16LeToUtf8AllocZ utf16leToUtf8AllocZ wtf8ToUtf8LossyAllocZ": ownedOrFails(["allocator", 1], BYTES_Z),
  wtf16LeToWtf8Alloc: owned(["allocator", 1], BYTES),
  wtf16LeToWtf8AllocZ: owned(["allocator", 1], BYTES_Z),
  "utf8ToUtf16LeAlloc wtf8ToWtf16LeAlloc": ownedOrFails(["allocator", 1], WIDE),
  "utf8ToUtf16LeAllocZ utf8ToUtf16LeWithNull wtf8ToWtf16LeAllocZ": ownedOrFails(["allocator", 1], WIDE_Z),
  "utf16LeToUtf8ArrayList utf8ToUtf16LeArrayList wtf8ToWtf16LeArrayList": row(["grown", 1], { fails: "other" }),
  wtf16LeToWtf8ArrayList: row(["grown", 1], { fails: "memory" }),
};

const ASCII: Named<Row> = {
  "allocLowerString allocUpperString": owned(["allocator", 1], BYTES),
  "lowerString upperString": part(["viewed", 1], BYTES),
};

export const SLICES: Section = {
  types: [
    defineType("mem.SplitIterator", "view", {
      methods: {
        "next peek": part([], optional({ slice: "element" })),
        "first rest": part([], { slice: "element" }),
        reset: row([]),
      },
      fields: { buffer: { type: { slice: "element" }, result: "part" } },
    }),
    defineType("mem.ReverseIterator", "view", {
      methods: {
        next: row([], { result: "element", returns: optional("unknown") }),
        nextPtr: row([], { result: "element-pointer", returns: optional({ pointer: "unknown" }) }),
      },
    }),
  ],
  spellings: under("mem", {
    "SplitIterator SplitBackwardsIterator TokenIterator": spelled("mem.SplitIterator", {
      parameters: ["element", "other"],
    }),
    WindowIterator: spelled("mem.SplitIterator", { parameters: ["element"] }),
  }),
  functions: {
    ...under("mem", MEM),
    ...under("fmt", FMT),
    ...under("fs.path Io.Dir.path", PATH),
    ...under("unicode", UNICODE),
    ...under("ascii", ASCII),
  },
};
