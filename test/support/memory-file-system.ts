import { basename, dirname, resolve } from "node:path";
import type { DirectoryEntry, EntryKind, FileSystem } from "../../server/src/project/file-system";
import { compareText, foldersAbove } from "../../server/src/project/paths";

/** A disk made of `files`, which it reads afresh on every call. Relative names lie under the root folder. */
export function memoryFileSystem(files: Record<string, string | Uint8Array>, compilerVersion?: string): FileSystem {
  const entries = (): Map<string, EntryKind> => {
    const kinds = new Map<string, EntryKind>();
    for (const path of Object.keys(files).map((name) => resolve("/", name))) {
      kinds.set(path, "file");
      for (const folder of foldersAbove(path)) kinds.set(folder, "directory");
    }
    return kinds;
  };
  return {
    kind: (path) => entries().get(path),
    read(path, limit): Uint8Array {
      const content = Object.entries(files).find(([name]) => resolve("/", name) === path)?.[1];
      if (content === undefined) throw new Error("no such file or folder");
      return (typeof content === "string" ? new TextEncoder().encode(content) : content).subarray(0, limit);
    },
    list(directory): DirectoryEntry[] {
      return [...entries()]
        .filter(([path]) => path !== directory && dirname(path) === directory)
        .map(([path, kind]) => ({ name: basename(path), kind }))
        .sort((a, b) => compareText(a.name, b.name));
    },
    realPath: (path) => path,
    compilerVersion: () => compilerVersion,
  };
}
