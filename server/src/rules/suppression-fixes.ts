// The comments that silence a finding, each with room for a reason.
import type { Edit, Fix } from "../edits/edit";
import * as layout from "../edits/layout";
import { insertAt } from "../edits/spans";
import { SUPPRESSION_PREFIX } from "../project/suppressions";
import type { SyntaxFile } from "../syntax/syntax-file";
import type { Finding } from "./finding";

const REASON = "TODO: say why";

export function suppressionFixes(file: SyntaxFile, { rule, start }: Finding): Fix[] {
  const comment = (directive: string): string => `// ${SUPPRESSION_PREFIX} ${directive} ${rule} -- ${REASON}`;
  const fix = (title: string, edit: Edit): Fix => ({ title, safe: false, preferred: false, edits: [edit] });
  return [
    fix(`Suppress ${rule} on this line`, above(file, layout.lineStart(file, start), comment("ignore"))),
    fix(`Suppress ${rule} in this file`, above(file, endOfFileComment(file), comment("ignore-file"))),
  ];
}

function above(file: SyntaxFile, lineStart: number, comment: string): Edit {
  return insertAt(file, lineStart, layout.indentAt(file, lineStart) + comment + layout.newlineOf(file));
}

function endOfFileComment(file: SyntaxFile): number {
  let at = 0;
  while (file.text.startsWith("//!", at)) at = layout.nextLineStart(file, at);
  return at;
}
