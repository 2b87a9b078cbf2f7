import type { DanglingAllocator } from "../flow/defects";
import type { Rule } from "./rule";
import { quote } from "./wording";

export const danglingAllocator: Rule<DanglingAllocator> = {
  id: "dangling-allocator",
  severity: "error",
  claims: (defect) => defect.kind === "dangling-allocator",
  word({ node, state, exit }) {
    const id = state.kind === "variable" ? state.id : state;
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
