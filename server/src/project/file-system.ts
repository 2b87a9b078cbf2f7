/** All that a project asks of the machine. Paths are absolute. */
export interface FileSystem {
  /** Follows links. Undefined if nothing is there or it cannot be reached. */
  kind(path: string): EntryKind | undefined;
  /** Throws if the file cannot be read. Stops after `limit` bytes, so that a huge file costs little. */
  read(path: string, limit: number): Uint8Array;
  /** Sorted by name. Throws if the folder cannot be read. */
  list(directory: string): DirectoryEntry[];
  /** The path with its links resolved, or the path itself if they lead nowhere. */
  realPath(path: string): string;
  /** What `zig version` prints, for the first compiler on `PATH` that lies outside these folders. */
  compilerVersion(workspace: readonly string[]): string | undefined;
}

export type EntryKind = "file" | "directory" | "other";

export interface DirectoryEntry {
  readonly name: string;
  readonly kind: EntryKind | "link";
}

const REASONS_BY_CODE = new Map([
  ["ENOENT", "no such file or folder"],
  ["ENOTDIR", "no such file or folder"],
  ["EACCES", "permission denied"],
  ["EPERM", "permission denied"],
  ["EISDIR", "it is a folder"],
  ["ELOOP", "its links form a loop"],
  ["ENOSPC", "the disk is full"],
  ["EROFS", "the file system is read-only"],
]);

/** Why a call failed, in plain words where the system's code is a common one. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return REASONS_BY_CODE.get("code" in error ? String(error.code) : "") ?? error.message;
}
