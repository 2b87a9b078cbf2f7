import type { LengthMistake } from "../flow/defects";
import { isExact } from "../flow/ranges";
import { appendInstead, growInstead, readItems, stopAtCount, stopAtLength } from "./fixes/lengths";
import type { Rule } from "./rule";
import { branchSteps, quote } from "./wording";

export const lenVsCapacity: Rule<LengthMistake> = {
  id: "len-vs-capacity",
  severity: "error",
  claims: (defect) => defect.kind === "len-vs-capacity",
  word(defect) {
    const { node, form, cause, trail, capacity } = defect;
    const why =
      form === "past-count"
        ? "this field counts the elements in use"
        : capacity.hi === 0
          ? "this leaves no capacity"
          : "this sets the capacity";
    const causes = cause ? [{ node: cause, message: why }] : [];
    return {
      message: messageOf(defect),
      trace: [...causes, ...branchSteps(trail, cause), { node, message: "the access is here" }],
    };
  },
  propose(defect, { resolver }) {
    switch (defect.form) {
      case "index":
        return appendInstead(resolver, defect);
      case "up-to-capacity":
        return [...stopAtLength(defect), ...appendInstead(resolver, defect)];
      case "allocated-slice":
        return readItems(resolver, defect);
      case "no-room":
        return growInstead(resolver, defect);
      case "past-count":
        return stopAtCount(defect);
      case "empty":
        return [];
    }
  },
};

function messageOf({ node, form, length, capacity }: LengthMistake): string {
  const count = `${isExact(length) ? "" : "at most "}${length.hi}`;
  switch (form) {
    case "index":
      return `${quote(node)} is past the end: \`items.len\` is ${count} here${capacity.lo > length.hi ? ", and reserved capacity holds no elements" : ""}`;
    case "up-to-capacity":
      return `${quote(node)} goes up to \`capacity\`, but only \`items.len\` elements exist`;
    case "allocated-slice":
      return `${quote(node)} includes the spare capacity, which is undefined; the contents are \`items\``;
    case "no-room":
      return `${quote(node)} has no room: the capacity is ${capacity.hi} here, and the length ${length.lo}`;
    case "empty":
      return `${quote(node)} finds no element: the list is empty here, whatever its capacity`;
    case "past-count":
      return `${quote(node)} is the whole backing slice, and the elements past the count are undefined`;
  }
}
