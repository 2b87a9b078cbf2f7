// The three reaches of the migration in an editor: one list, one file, the workspace.
import type { Migration } from "../migrate/migration";
import { counted } from "./messages";
import type { Workspace } from "./workspace";
import { pathsOf } from "./workspace-edits";

/** A list may be used from any file of its folder, so all of them are in reach. */
export function migrateList(workspace: Workspace, path: string, offset: number): Migration {
  const folder = workspace.folderOf(path);
  return folder.engine.migrate({ paths: [...new Set([path, ...workspace.filesOf(folder)])], only: { path, offset } });
}

export function migrateFile(workspace: Workspace, path: string): Migration {
  return workspace.folderOf(path).engine.migrate({ paths: [path] });
}

export function migrateWorkspace(workspace: Workspace): Migration {
  const parts: Migration[] = [];
  const edited = new Set<string>();
  for (const folder of workspace.folders) {
    const part = folder.engine.migrate({ paths: workspace.filesOf(folder) });
    const shared = pathsOf(part.edits).find((path) => edited.has(path));
    if (shared === undefined) {
      parts.push(part);
      for (const path of pathsOf(part.edits)) edited.add(path);
    } else {
      const message = `two folders change this file; migrate again for ${folder.root}`;
      parts.push({ ...joined([]), needsPerson: [{ path: shared, offset: 0, message }] });
    }
  }
  return joined(parts);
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

function joined(parts: readonly Migration[]): Migration {
  return {
    edits: parts.flatMap((part) => part.edits),
    migrated: parts.flatMap((part) => part.migrated),
    keptManaged: parts.flatMap((part) => part.keptManaged),
    needsPerson: parts.flatMap((part) => part.needsPerson),
    changedSignatures: parts.flatMap((part) => part.changedSignatures),
  };
}
