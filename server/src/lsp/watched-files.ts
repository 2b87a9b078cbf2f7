// Which changes on the disk the analysis must hear of.
import { basename } from "node:path";
import { type FileEvent, type FileSystemWatcher, WatchKind } from "vscode-languageserver";
import { MANIFEST_FILE } from "../project/manifest";
import { foldersAbove } from "../project/paths";
import { SETTINGS_FILE } from "../project/settings";
import { VERSION_FILE } from "../project/zig-version";
import { pathOf } from "./uris";
import type { Workspace } from "./workspace";

const PROJECT_FILES = [MANIFEST_FILE, SETTINGS_FILE, VERSION_FILE];

export const WATCHERS: FileSystemWatcher[] = [
  { globPattern: `**/{*.zig,${PROJECT_FILES.join(",")}}` },
  // A folder that is moved or removed is one event, with none for the files in it.
  { globPattern: "**/*", kind: WatchKind.Create | WatchKind.Delete },
];

/** `listed` are the closed files whose findings the editor shows. */
export function pathsThatMatter(events: FileEvent[], workspace: Workspace, listed: readonly string[]): string[] {
  const imported = workspace.folders.flatMap(({ project }) => [...project.importGraph().values()].flat());
  const foldersInUse = new Set([...new Set([...imported, ...listed])].flatMap(foldersAbove));
  const matters = (path: string): boolean =>
    path.endsWith(".zig") || PROJECT_FILES.includes(basename(path)) || foldersInUse.has(path);
  const paths = new Set(events.map(({ uri }) => pathOf(uri)));
  return [...paths].filter((path) => matters(path) && !workspace.documents.has(path));
}
