import { AnnotatedTextEdit, Range, TextDocumentEdit, type WorkspaceEdit } from "vscode-languageclient/node";

const OPENER = "opens-preview";
/** Past the end of any file, which VS Code reads as the end. */
const END = { line: 2 ** 24, character: 0 };

/**
 * VS Code opens its refactor preview for an edit that needs confirmation, and leaves each such edit unticked. A
 * migration is right only as a whole, so its edits start ticked, and one edit that changes nothing opens the preview.
 */
export function tickedForPreview(edit: WorkspaceEdit): WorkspaceEdit {
  const annotations = Object.entries(edit.changeAnnotations ?? {});
  const asking = annotations.find(([, { needsConfirmation }]) => needsConfirmation)?.[1];
  const last = edit.documentChanges?.at(-1);
  if (!asking || !TextDocumentEdit.is(last)) return edit;
  const opener = AnnotatedTextEdit.replace(Range.create(END, END), "", OPENER);
  const ticked = annotations.map(([id, annotation]) => [id, { ...annotation, needsConfirmation: false }] as const);
  return {
    documentChanges: edit.documentChanges?.with(-1, { ...last, edits: [...last.edits, opener] }),
    changeAnnotations: { ...Object.fromEntries(ticked), [OPENER]: asking },
  };
}
