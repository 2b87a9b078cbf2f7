import type { DanglingAllocator } from "../flow/defects";
import type { Rule } from "./rule";
import { quote } from "./wording";

export const danglingAllocator: Rule<DanglingAllocator> = {
  id: "dangling-allocator",
  severity: "error",
  claims: (defect) => defect.kind === "dangling-allocator",
  word({ node, state, exit, usedAt }) {
    const id = state.kind === "variable" ? state.id : state;
    if (usedAt) {
      return {
        message: `this \`Allocator\` still points at ${quote(id)} after it was moved, so the copy misses what is allocated later`,
        trace: [
          { node, message: `the \`Allocator\` holds the address of ${quote(id)}` },
          { node: usedAt, message: "this allocates from the original" },
          { node: exit, message: "the copy does not know of that memory" },
        ],
      };
    }
    return {
      message: `this \`Allocator\` points at the local ${quote(id)}, and is kept after the function has returned`,
      trace: [
        { node: id, message: `${quote(id)} lives on this function's stack` },
        { node, message: "the `Allocator` holds its address" },
        { node: exit, message: "the `Allocator` outlives the function here; a copy of the state has another address" },
      ],
    };
  },
};
