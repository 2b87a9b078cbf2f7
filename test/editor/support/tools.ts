// Finds the programs that the editor tests drive, and installs those that are missing.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { CHECKOUT } from "../../support/scratch";

export const TOOLS = path.join(CHECKOUT, ".tools");

export const chromiumPath = () => systemProgram(["chromium", "google-chrome", "chromium-browser"], "chromium");

export const neovimPath = () => systemProgram(["nvim"], "neovim");

/** The Node that code-server runs on, and its entry script. */
export function codeServerCommand() {
  for (const tool of ["g++", "make"]) systemProgram([tool], tool);
  execFileSync(process.execPath, [path.join(CHECKOUT, "scripts/install-code-server.mjs")], { stdio: "inherit" });
  const modules = path.join(TOOLS, "code-server/node_modules");
  return { node: path.join(modules, "node/bin/node"), entry: path.join(modules, "code-server/out/node/entry.js") };
}

function systemProgram(names: string[], debianPackage: string) {
  if (!findOnPath(names)) installWithApt(debianPackage);
  const found = findOnPath(names);
  if (!found) throw new Error(`The editor tests need ${names[0]} on the PATH, and apt-get could not install it.`);
  return found;
}

function findOnPath(names: string[]) {
  const directories = process.env.PATH!.split(path.delimiter);
  return names.flatMap((name) => directories.map((directory) => path.join(directory, name))).find(existsSync);
}

function installWithApt(debianPackage: string) {
  const sudo = process.getuid?.() === 0 ? "" : "sudo -n";
  const apt = `${sudo} env DEBIAN_FRONTEND=noninteractive apt-get -qq`;
  spawnSync(`${apt} update && ${apt} install -y ${debianPackage}`, { shell: true, stdio: "inherit" });
}
