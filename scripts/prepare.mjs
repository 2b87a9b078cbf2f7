// Builds the bundle when npm installs from Git. For a global install, as pre-commit makes, npm leaves out the build tools.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

if (!existsSync("node_modules/esbuild")) {
  execSync("npm ci --global=false --include=dev --ignore-scripts --prefix .", { stdio: ["ignore", 2, 2] });
}
await import("../esbuild.mjs");
