import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { createVSIX } from "@vscode/vsce";
import manifest from "../../../package.json";
import { CHECKOUT, runInto, scratch } from "../../support/scratch";

export const packageExtension = () =>
  path.join(runInto("scripts/package.mjs"), `${manifest.name}-${manifest.version}.vsix`);

/** The folder that installing `vsix` would give. Python is at hand, since the compilers come from PyPI. */
export function unpackExtension(vsix: string) {
  const directory = scratch();
  execFileSync("python3", ["-m", "zipfile", "--extract", vsix, directory]);
  return path.join(directory, "extension");
}

/** Packages the stand-in for the official Zig extension. VS Code loads extensions in the order of their ids. */
export async function packageStandIn(publisher: string) {
  const cwd = scratch({ ".vscodeignore": "" });
  cpSync(path.join(CHECKOUT, "test/editor/stand-in"), cwd, { recursive: true });
  const manifestPath = path.join(cwd, "package.json");
  writeFileSync(manifestPath, JSON.stringify({ ...JSON.parse(readFileSync(manifestPath, "utf8")), publisher }));
  const packagePath = path.join(scratch(), "stand-in.vsix");
  await createVSIX({ cwd, packagePath, dependencies: false, allowMissingRepository: true, skipLicense: true });
  return packagePath;
}
