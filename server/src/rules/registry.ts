// The rules that word the interpreter's defects.
import { allocatorMismatch } from "./allocator-mismatch";
import { copiedContainer } from "./copied-container";
import { danglingAllocator } from "./dangling-allocator";
import { doubleFree } from "./double-free";
import { incompleteDeinit } from "./incomplete-deinit";
import { invalidFree } from "./invalid-free";
import { leakedElements } from "./leaked-elements";
import { lenVsCapacity } from "./len-vs-capacity";
import { missingDeinit } from "./missing-deinit";
import { missingErrdefer } from "./missing-errdefer";
import { missingFree } from "./missing-free";
import type { Rule } from "./rule";
import { stalePointer } from "./stale-pointer";
import { useAfterFree } from "./use-after-free";

export const RULES: readonly Rule[] = [
  missingDeinit,
  missingFree,
  missingErrdefer,
  leakedElements,
  stalePointer,
  useAfterFree,
  doubleFree,
  allocatorMismatch,
  invalidFree,
  lenVsCapacity,
  copiedContainer,
  danglingAllocator,
  incompleteDeinit,
];
