import { diffLines } from "diff";
import { applyEdits, type Edit, type Fix } from "../edits/edit";
import type { Folder } from "./workspace";

/** The edits that make every safe fix of one file. Each fix is verified on the text that the one before it left. */
export function safeFixEdits({ project, engine }: Folder, path: string): Edit[] {
  const original = project.file(path)?.text ?? "";
  const isWanted = ({ safe, preferred, edits }: Fix): boolean =>
    safe && preferred && edits.every((edit) => edit.path === path);
  let text = original;
  project.withTexts(new Map([[path, original]]), () => {
    let { findings } = engine.check(path);
    let unfixable = 0;
    for (let turns = findings.length; turns > 0; turns--) {
      const finding = findings[unfixable];
      const fix = finding && engine.fixes(finding).find(isWanted);
      if (fix) {
        text = applyEdits(text, fix.edits);
        project.setText(path, text);
        ({ findings } = engine.check(path));
      } else unfixable++;
    }
  });
  return changedLines(path, original, text);
}

/** Replacing the whole text would lose the cursor, the folds and the breakpoints. */
function changedLines(path: string, before: string, after: string): Edit[] {
  const edits: Edit[] = [];
  let offset = 0;
  for (const { added, removed, value } of diffLines(before, after)) {
    const start = offset;
    if (!added) offset += value.length;
    if (added || removed) edits.push({ path, start, end: offset, text: added ? value : "" });
  }
  return edits;
}
