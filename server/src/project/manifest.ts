import type { ZigParser } from "../syntax/parser";
import { fieldValue, stringValue } from "./literals";

export const MANIFEST_FILE = "build.zig.zon";

export interface Manifest {
  readonly minimumZigVersion: string | undefined;
  /** The folders of the dependencies that are given by `.path`, relative to the manifest. */
  readonly localDependencies: ReadonlyMap<string, string>;
}

/** ZON is one Zig expression, so the Zig parser reads it as the value of a declaration. */
export function parseManifest(parser: Pick<ZigParser, "parse">, path: string, text: string): Manifest {
  const file = parser.parse(path, `const manifest =\n${text}\n;`);
  const [declaration] = file.root.members;
  const root = declaration?.kind === "variable" ? declaration.value : undefined;
  const dependencies = fieldValue(root, "dependencies");
  const localDependencies = new Map<string, string>();
  for (const { name, value } of dependencies?.kind === "struct-init" ? dependencies.fields : []) {
    const folder = stringValue(fieldValue(value, "path"));
    if (folder !== undefined) localDependencies.set(name, folder);
  }
  const minimumZigVersion = stringValue(fieldValue(root, "minimum_zig_version"));
  file.dispose();
  return { minimumZigVersion, localDependencies };
}
