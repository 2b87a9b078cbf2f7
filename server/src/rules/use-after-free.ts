import type { UseAfterFree } from "../flow/defects";
import {
  releaseLater,
  releaseOnlyOnError,
  returnCopy,
  returnOwnedSlice,
  returnsOtherMemory,
  stepBeforeRelease,
  swapDefers,
} from "./fixes/lifetimes";
import type { Rule } from "./rule";
import { branchSteps, callOnLine, eventSteps, originSteps, quote, subjectOf } from "./wording";

export const useAfterFree: Rule<UseAfterFree> = {
  id: "use-after-free",
  severity: "error",
  claims: (defect) => defect.kind === "use-after-free",
  word(defect, analyzer) {
    const { node, form, release, trail } = defect;
    const freed = `${release.isWithPool ? "its arena is released" : "it is freed"} by ${callOnLine(release.event)}`;
    const messages = {
      use: `${quote(node)} is used after ${freed}`,
      return: `memory of ${subjectOf(defect, "this value")} is returned, but ${freed}`,
      store: `memory of ${subjectOf(defect, "this value")} is stored where it outlives the function, but ${freed}`,
    };
    const last = { use: "it is used here", return: "the caller gets it here", store: "it is stored here" };
    return {
      message: messages[form],
      trace: [
        ...originSteps(analyzer, defect),
        ...branchSteps(trail, defect.birth?.event.node ?? release.event.node),
        ...eventSteps(analyzer, release.event, "released"),
        { node, message: last[form] },
      ],
    };
  },
  propose(defect, { resolver }) {
    if (defect.form === "use")
      return [...releaseLater(resolver, defect), ...swapDefers(defect), ...stepBeforeRelease(defect)];
    if (defect.form === "return" && returnsOtherMemory(defect.node)) return [];
    return [...returnOwnedSlice(resolver, defect), ...releaseOnlyOnError(defect), ...returnCopy(resolver, defect)];
  },
};
