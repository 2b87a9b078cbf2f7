import type { ProjectOptions } from "../../server/src/project/options";
import { Project } from "../../server/src/project/project";
import { loadParser } from "../../server/src/syntax/parser";
import { memoryFileSystem } from "./memory-file-system";

export const parser = await loadParser();

/** A project over files in memory; relative names lie under `/`. */
export function projectFor(files: Record<string, string | Uint8Array>, options?: ProjectOptions) {
  return new Project(parser, memoryFileSystem(files), options);
}
