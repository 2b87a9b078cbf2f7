// Installs code-server, the VS Code workbench and extension host served to a browser, into .tools/code-server.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";

const manifest = {
  private: true,
  // code-server needs a newer Node than this project does, so it gets its own.
  dependencies: { "code-server": "4.139.1", node: "24.21.0" },
  allowScripts: { node: true, argon2: true, "code-server": false },
};
const ONLINE_EXTENSIONS = ["copilot", "microsoft-authentication", "github-authentication"];

const directory = path.join(import.meta.dirname, "../.tools/code-server");
const workbench = path.join(directory, "node_modules/code-server/lib/vscode");
const stamp = path.join(directory, `installed-${manifest.dependencies["code-server"]}`);

function npm(cwd, args, env = process.env) {
  execFileSync("npm", [...args, "--no-audit", "--no-fund", "--loglevel=error"], { cwd, env, stdio: "inherit" });
}

if (!existsSync(stamp)) {
  console.log(`Installing code-server into ${directory}`);
  rmSync(directory, { recursive: true, force: true });
  mkdirSync(directory, { recursive: true });
  writeFileSync(path.join(directory, "package.json"), JSON.stringify(manifest));
  npm(directory, ["install"]);
  // These two stand in for code-server's own install script. Of its native modules, the tests need only the logger.
  npm(workbench, ["install", "--omit=dev", "--ignore-scripts"]);
  const node = path.join(directory, `node_modules/node/node_modules/node-${process.platform}-${process.arch}`);
  const PATH = path.join(node, "bin") + path.delimiter + process.env.PATH;
  npm(workbench, ["rebuild", "@vscode/spdlog"], { ...process.env, PATH, npm_config_nodedir: node, JOBS: "2" });
  for (const name of ONLINE_EXTENSIONS) {
    rmSync(path.join(workbench, "extensions", name), { recursive: true, force: true });
  }
  writeFileSync(stamp, "");
}
