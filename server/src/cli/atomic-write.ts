// Replacing a file in two steps, so that a reader sees all of the old content or all of the new.

import { randomUUID } from "node:crypto";
import fs from "node:fs";
import { dirname, join } from "node:path";
import { nodeFileSystem } from "../project/node-file-system";

export interface StagedWrite {
  commit(): void;
  /** Does nothing after a commit. */
  discard(): void;
}

export function writeAtomically(path: string, content: string | Uint8Array): void {
  const staged = stageWrite(path, content);
  try {
    staged.commit();
  } finally {
    staged.discard();
  }
}

/** Does all that is likely to fail, beside the file. A link stays a link, and the file keeps its mode and owner. */
export function stageWrite(path: string, content: string | Uint8Array): StagedWrite {
  const target = nodeFileSystem.realPath(path);
  const old = fs.statSync(target, { throwIfNoEntry: false });
  if (old) fs.accessSync(target, fs.constants.W_OK);
  const temporary = join(dirname(target), `.zig-alloc-lint-${randomUUID()}.tmp`);
  const discard = (): void => {
    fs.rmSync(temporary, { force: true });
  };
  try {
    fs.writeFileSync(temporary, content, { flag: "wx", mode: old?.mode, flush: true });
    if (old) copyOwnerAndMode(old, temporary);
  } catch (error) {
    discard();
    throw error;
  }
  return {
    commit(): void {
      fs.renameSync(temporary, target);
    },
    discard,
  };
}

function copyOwnerAndMode({ uid, gid, mode }: fs.Stats, path: string): void {
  try {
    fs.chownSync(path, uid, gid);
  } catch {
    // Only root may give a file away. Anyone else comes to own it, as after saving it in an editor.
  }
  fs.chmodSync(path, mode);
}
