import type { Analyzer } from "../flow/analyzer";
import type { StalePointer } from "../flow/defects";
import type { Node } from "../syntax/ast";
import {
  computeRightSideFirst,
  findAgain,
  keepsElementsInPlace,
  reserveBeforeReading,
  walkByIndex,
} from "./fixes/stale";
import type { Rule } from "./rule";
import { branchSteps, callOnLine, eventSteps, quote } from "./wording";

export const stalePointer: Rule<StalePointer> = {
  id: "stale-pointer",
  severity: "error",
  claims: (defect) => defect.kind === "stale-pointer",
  word(defect, analyzer) {
    const { use, takenAt, invalidation, trail } = defect;
    const { cause, event } = invalidation;
    const verb = cause === "removed" ? "removes what it points at" : undefined;
    return {
      message: messageOf(defect, analyzer),
      trace: [
        { node: takenAt, message: `${quote(takenAt)} points into the buffer as it is here` },
        ...branchSteps(trail, takenAt).filter(({ node }) => node.start < event.node.start),
        ...eventSteps(analyzer, event, "moved", verb),
        {
          node: use,
          message: defect.form === "walk" ? "the loop goes on over the old buffer" : `${quote(use)} is used after that`,
        },
      ],
    };
  },
  propose(defect, analyzer) {
    if (!keepsElementsInPlace(analyzer, defect)) return [];
    switch (defect.form) {
      case "use":
        return [...findAgain(analyzer, defect), ...walkByIndex(analyzer.resolver, defect)];
      case "target":
        return computeRightSideFirst(defect);
      case "argument":
        return reserveBeforeReading(analyzer.resolver, defect);
      case "walk":
        return walkByIndex(analyzer.resolver, defect);
    }
  },
};

function messageOf({ form, use, takenAt, invalidation: { cause, event } }: StalePointer, analyzer: Analyzer): string {
  const owner = ownerOf(takenAt, analyzer);
  const container = owner ? quote(owner) : "a container";
  if (cause === "removed")
    return `${quote(use)} points at an element of ${container} that ${callOnLine(event)} removed`;
  switch (form) {
    case "walk":
      return `\`${event.name}\` may move the buffer of ${container} while the loop still walks ${quote(use)}`;
    case "argument":
      return `${quote(use)} points into the buffer that \`${event.name}\` may move before it reads this argument`;
    case "target":
      return `the address of ${quote(use)} is worked out before ${callOnLine(event)}, which may move its buffer`;
    case "use":
      return `${quote(use)} points into ${container}, whose buffer may have moved at ${callOnLine(event)}`;
  }
}

function ownerOf(takenAt: Node, analyzer: Analyzer): Node | undefined {
  if (takenAt.kind === "field-access") return takenAt.object;
  return takenAt.kind === "call" ? analyzer.resolver.callee(takenAt).receiver : undefined;
}
