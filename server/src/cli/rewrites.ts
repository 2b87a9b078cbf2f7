// Showing and saving new texts of files, byte for byte like the old ones wherever they are alike.

import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { type Decoded, encode, readText } from "../project/encoding";
import { reasonOf } from "../project/file-system";
import { nodeFileSystem } from "../project/node-file-system";
import { BYTE_ORDER_MARK } from "../syntax/byte-order-mark";
import { type StagedWrite, stageWrite, writeAtomically } from "./atomic-write";
import { shownPath } from "./report";
import { colorsFor, printable } from "./terminal";

export interface Rewrite {
  readonly path: string;
  readonly before: string;
  readonly after: string;
}

interface Staged {
  readonly rewrite: Rewrite;
  readonly original: Decoded;
  readonly write: StagedWrite;
}

const CONTEXT_LINES = 3;

/** A patch for `git apply`. It is exact on a pipe, and made safe to look at on a terminal. */
export function printDiff(rewrites: readonly Rewrite[], stdin?: Decoded): void {
  for (const { path, before, after } of rewrites) {
    const original = stdin ?? readText(nodeFileSystem, path);
    const mark = "text" in original && original.hasByteOrderMark ? BYTE_ORDER_MARK : "";
    const name = shownPath(path);
    const options = { context: CONTEXT_LINES, headerOptions: FILE_HEADERS_ONLY };
    // The tab that follows an empty header tells `patch` where a name with spaces ends.
    const header = name.includes(" ") ? "" : undefined;
    const patch = createTwoFilesPatch(`a/${name}`, `b/${name}`, mark + before, mark + after, header, header, options);
    process.stdout.write(process.stdout.isTTY ? forTerminal(patch) : encode({ text: patch, hasByteOrderMark: false }));
  }
}

/** Saves all of the files or none, each with its mode. Returns why it saved none. */
export function saveTogether(rewrites: readonly Rewrite[]): string | undefined {
  const staged: Staged[] = [];
  const saved: Staged[] = [];
  let current = "";
  try {
    for (const rewrite of rewrites) {
      current = rewrite.path;
      const original = unchangedOriginal(rewrite);
      staged.push({ rewrite, original, write: stageWrite(current, encode({ ...original, text: rewrite.after })) });
    }
    for (const file of staged) {
      current = file.rewrite.path;
      unchangedOriginal(file.rewrite);
      file.write.commit();
      saved.push(file);
    }
    return undefined;
  } catch (error) {
    for (const { write } of staged) write.discard();
    for (const { rewrite, original } of saved) writeAtomically(rewrite.path, encode(original));
    return `${shownPath(current)} cannot be written: ${reasonOf(error)}`;
  }
}

function unchangedOriginal({ path, before }: Rewrite): Decoded {
  const content = readText(nodeFileSystem, path);
  if ("text" in content && content.text === before) return content;
  throw new Error("it changed after it was read");
}

function forTerminal(patch: string): string {
  const colors = colorsFor(process.stdout);
  const paints: Record<string, (text: string) => string> = { "+": colors.green, "-": colors.red, "@": colors.cyan };
  return patch
    .split(/\r?\n/)
    .map((line) => (paints[line.charAt(0)] ?? String)(printable(line)))
    .join("\n");
}
