// Runs code-server, which is VS Code's own workbench and extension host, and opens it in headless Chromium.
import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import path from "node:path";
import { chromium } from "playwright-core";
import { scratch } from "../../support/scratch";
import { chromiumPath, codeServerCommand } from "./tools";

const QUIET_SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.enableExperiments": false,
  "chat.disableAIFeatures": true,
  "telemetry.telemetryLevel": "off",
  "extensions.autoCheckUpdates": false,
  "security.workspace.trust.startupPrompt": "never",
  "files.autoSave": "off",
};

const OFFLINE_BROWSER = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

interface Options {
  /** The .vsix files to install. */
  extensions?: string[];
  flags?: string[];
  settings?: object;
  env?: Record<string, string>;
}

export async function startCodeServer({ extensions = [], flags = [], settings = {}, env = {} }: Options) {
  const home = scratch({ "data/User/settings.json": JSON.stringify({ ...QUIET_SETTINGS, ...settings }) });
  const { node, entry } = codeServerCommand();
  const directories = ["--user-data-dir", path.join(home, "data"), "--extensions-dir", path.join(home, "extensions")];
  const common = [entry, ...directories, "--disable-telemetry", "--disable-update-check"];
  // VSCODE_CLI keeps the login shell's PATH from replacing the one given here.
  const environment = { ...process.env, ...env, HOME: home, EXTENSIONS_GALLERY: "{}", VSCODE_CLI: "1" };
  if (extensions.length > 0) {
    const installs = extensions.flatMap((vsix) => ["--install-extension", vsix]);
    execFileSync(node, [...common, ...installs], { env: environment, stdio: "pipe" });
  }

  const browser = await chromium.launch({ executablePath: chromiumPath(), args: OFFLINE_BROWSER });
  const serve = ["--bind-addr", "127.0.0.1:0", "--auth", "none", "--disable-proxy", ...flags];
  const server = spawn(node, [...common, ...serve], { env: environment, detached: true });
  const stop = async () => {
    if (server.exitCode === null) process.kill(-server.pid!, "SIGKILL");
    await browser.close();
  };
  const address = await listeningAddress(server).catch(async (error) => {
    await stop();
    throw error;
  });
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  page.setDefaultTimeout(60_000);

  /** `payload` maps the workbench's start-up options, such as `openFile`, to absolute paths. */
  async function open(target: { folder: string } | { workspace: string }, payload: Record<string, string>) {
    const pairs = Object.entries(payload).map(([key, file]) => [key, `vscode-remote://${address}${file}`]);
    await page.goto(`http://${address}/?${new URLSearchParams({ ...target, payload: JSON.stringify(pairs) })}`);
  }
  return { page, open, stop };
}

function listeningAddress(server: ChildProcess) {
  return new Promise<string>((resolve, reject) => {
    let output = "";
    const read = (chunk: Buffer) => {
      output += chunk;
      const address = /listening on http:\/\/(127\.0\.0\.1:\d+)/.exec(output)?.[1];
      if (address) resolve(address);
    };
    server.stdout!.on("data", read);
    server.stderr!.on("data", read);
    server.on("exit", () => reject(new Error(`code-server ended before it listened:\n${output}`)));
  });
}
