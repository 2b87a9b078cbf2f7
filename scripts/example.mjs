// Lints examples/, whose code is wrong on purpose. Findings are the expected result, and anything else is a failure.
import { spawnSync } from "node:child_process";
import path from "node:path";

const FINDINGS_STATUS = 1;

const { status } = spawnSync(process.execPath, ["dist/cli.js", "check", "examples"], {
  cwd: path.join(import.meta.dirname, ".."),
  stdio: "inherit",
});
if (status !== FINDINGS_STATUS) {
  console.error(`Expected findings in examples/, but the command ended with status ${status}.`);
  process.exitCode = 1;
}
