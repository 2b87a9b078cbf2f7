// Runs code on edited text, at the least cost to what has been analysed so far.
import { applyEdits } from "../edits/edit";
import type { Edit } from "../edits/edit";
import type { Project } from "../project/project";
import type { FunctionDecl } from "../syntax/ast";
import { functionAround, type SyntaxFile } from "../syntax/syntax-file";

/**
 * A change to one body keeps all other results, and a change to two at once keeps none. So the bodies are changed one
 * at a time, last first, and put back the same way.
 */
export function withEdits<Result>(
  project: Project,
  file: SyntaxFile,
  edits: readonly Edit[],
  action: () => Result,
): Result {
  const groups = new Map<FunctionDecl | undefined, Edit[]>();
  for (const edit of edits) {
    const owner = functionAround(file, edit);
    groups.set(owner, [...(groups.get(owner) ?? []), edit]);
  }
  const owners = [...groups.keys()];
  const areApart = owners.every(
    (a) => a && owners.every((b) => b && (a === b || a.end <= b.start || b.end <= a.start)),
  );
  const steps = areApart ? [...groups.values()].sort((a, b) => (b[0]?.start ?? 0) - (a[0]?.start ?? 0)) : [edits];
  const apply = ([step, ...rest]: readonly (readonly Edit[])[]): Result =>
    step ? project.withTexts(new Map([[file.path, applyEdits(file.text, step)]]), () => apply(rest)) : action();
  return apply(steps);
}
