import { isAbsolute } from "node:path";
import { URI } from "vscode-uri";

/** The project's name for a document: its path, or the URI itself where it is not on the disk. */
export function pathOf(uri: string): string {
  const parsed = URI.parse(uri);
  // Clients spell one Windows drive as `C:`, `c:` and `c%3A`. This gives one path for all three.
  return parsed.scheme === "file" ? parsed.fsPath : uri;
}

export function uriOf(path: string): string {
  return isAbsolute(path) ? URI.file(path).toString() : path;
}

/** Editors give Zig's data format the same language id as Zig. */
export function isZon(path: string): boolean {
  return path.endsWith(".zon");
}
