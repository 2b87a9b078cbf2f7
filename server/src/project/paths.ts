import { dirname, isAbsolute, relative, sep } from "node:path";

/** The folders that hold a path, nearest first. An untitled document has none. */
export function foldersAbove(path: string): string[] {
  const folders: string[] = [];
  if (!isAbsolute(path)) return folders;
  for (let child = path; dirname(child) !== child; child = dirname(child)) folders.push(dirname(child));
  return folders;
}

/** Whether `path` is `folder` or lies beneath it. */
export function isWithin(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** A relative path with forward slashes on every platform, as patterns and reports want it. */
export function portableRelative(folder: string, path: string): string {
  const inside = path.startsWith(folder + sep) ? path.slice(folder.length + 1) : relative(folder, path);
  return inside.replaceAll(sep, "/");
}

/** Orders by code unit, which unlike `localeCompare` is the same on every machine. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
