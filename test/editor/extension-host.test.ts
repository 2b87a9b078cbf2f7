// Runs host/suite.ts inside the extension host of a real VS Code, against the packaged extension.
import { readFileSync } from "node:fs";
import path from "node:path";
import { downloadAndUnzipVSCode, runTests } from "@vscode/test-electron";
import { build } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { scratch } from "../support/scratch";
import { startCodeServer } from "./support/code-server";
import { packageExtension, unpackExtension } from "./support/packages";
import { TOOLS } from "./support/tools";

const DESKTOP_VERSION = "1.139.1";

interface Run {
  workspace: string;
  extensionDevelopmentPath: string;
  extensionTestsPath: string;
  env: Record<string, string>;
}

test("the extension-host suite passes", async () => {
  const directory = scratch({
    "both.code-workspace": JSON.stringify({ folders: [{ path: "old" }, { path: "new" }] }),
    "old/.zigversion": "0.15.2\n",
    "new/.zigversion": "0.16.0\n",
  });
  const extensionDevelopmentPath = unpackExtension(packageExtension());
  // Only code inside the extension's folder is given its `vscode` API.
  const extensionTestsPath = path.join(extensionDevelopmentPath, "suite.js");
  const entryPoints = [path.join(import.meta.dirname, "host/suite.ts")];
  await build({ entryPoints, outfile: extensionTestsPath, bundle: true, platform: "node", external: ["vscode"] });
  const resultsFile = path.join(directory, "results.json");
  const workspace = path.join(directory, "both.code-workspace");
  const run = { workspace, extensionDevelopmentPath, extensionTestsPath, env: { SUITE_RESULTS: resultsFile } };

  const desktop = await findDesktop();
  console.log(`The extension-host suite runs in ${desktop ? "desktop VS Code" : "code-server"}.`);
  await (desktop ? runOnDesktop(desktop, run) : runInCodeServer(run));

  const { passed, failed } = JSON.parse(readFileSync(resultsFile, "utf8"));
  console.log(passed.map((name: string) => `passed: ${name}`).join("\n"));
  expect(failed).toEqual([]);
  expect(passed).not.toEqual([]);
});

/** Desktop VS Code, where it can be downloaded and has a display. `TEST_EDITOR` overrides the choice. */
async function findDesktop() {
  const choice = process.env.TEST_EDITOR;
  if (choice && choice !== "desktop" && choice !== "code-server") {
    throw new Error(`TEST_EDITOR must be "desktop" or "code-server", not "${choice}".`);
  }
  const hasDisplay = process.platform !== "linux" || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  if (choice === "code-server" || (!choice && !hasDisplay)) return undefined;
  try {
    return await downloadAndUnzipVSCode({ version: DESKTOP_VERSION, cachePath: path.join(TOOLS, "vscode") });
  } catch (error) {
    if (choice) throw error;
    console.log(`Desktop VS Code cannot be downloaded: ${error}`);
    return undefined;
  }
}

async function runOnDesktop(vscodeExecutablePath: string, { workspace, env, ...paths }: Run) {
  const launchArgs = [workspace, `--user-data-dir=${scratch()}`, `--extensions-dir=${scratch()}`];
  await runTests({ vscodeExecutablePath, launchArgs, extensionTestsEnv: env, ...paths });
}

async function runInCodeServer({ workspace, env, ...paths }: Run) {
  const flags = ["--disable-workspace-trust", "--vscode-option", "enable-smoke-test-driver"];
  const { page, open, stop } = await startCodeServer({ flags, env });
  onTestFinished(stop);
  const exitCode = await new Promise((resolve, reject) => {
    page
      .exposeFunction("codeAutomationExit", resolve)
      .then(() => open({ workspace }, paths))
      .catch(reject);
  });
  expect(exitCode).toBe(0);
}
