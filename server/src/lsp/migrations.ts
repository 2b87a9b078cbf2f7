// The three reaches of the migration in an editor: one list, one file, the workspace.
import type { Migration, MigrationRequest } from "../migrate/migration";
import { counted } from "./messages";
import type { Folder, Workspace } from "./workspace";

/** A list may be used from any file of its folder, so all of them may change. */
export function migrateList(workspace: Workspace, path: string, offset: number): Migration {
  const folder = workspace.folderOf(path);
  const paths = [...new Set([path, ...workspace.filesOf(folder)])];
  return migrate(workspace, folder, { paths, only: { path, offset } });
}

export function migrateFile(workspace: Workspace, path: string): Migration {
  return migrate(workspace, workspace.folderOf(path), { paths: [path] });
}

/** Folder by folder, since each may be on another version of Zig. */
export function migrateWorkspace(workspace: Workspace): Migration {
  const parts = workspace.folders
    .filter(({ root }) => root !== undefined)
    .map((folder) => migrate(workspace, folder, { paths: workspace.filesOf(folder) }));
  return {
    edits: parts.flatMap((part) => part.edits),
    migrated: parts.flatMap((part) => part.migrated),
    keptManaged: parts.flatMap((part) => part.keptManaged),
    needsPerson: parts.flatMap((part) => part.needsPerson),
    changedSignatures: parts.flatMap((part) => part.changedSignatures),
  };
}

export function summaryOf({ migrated, keptManaged, changedSignatures, needsPerson }: Migration): string {
  const details = [
    keptManaged.length > 0 && `${keptManaged.length} kept managed`,
    changedSignatures.length > 0 && `${counted(changedSignatures.length, "public signature")} changed`,
    needsPerson.length > 0 && `${counted(needsPerson.length, "place")} left for you`,
  ].filter((detail) => detail !== false);
  const summary = [`${counted(migrated.length, "list")} migrated`, ...details].join(", ");
  return details.length > 0 ? `${summary}. The log says where and why.` : `${summary}.`;
}

/** The rest of the workspace is read too, so that no list changes under a file that uses it. */
function migrate(workspace: Workspace, { engine }: Folder, request: MigrationRequest): Migration {
  const editable = new Set(request.paths);
  const context = workspace.allFiles().filter((path) => !editable.has(path));
  return engine.migrate({ ...request, context });
}
