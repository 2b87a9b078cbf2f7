import { execFileSync } from "node:child_process";
import path from "node:path";
import { expect, test } from "vitest";
import { runInto, scratch } from "../support/scratch";
import { CLEAN, LEAK, LEAK_LINE } from "../lsp/support/sources";
import { neovimPath } from "./support/tools";

test("Neovim shows a leak, applies its fix and gets a hover", () => {
  const cwd = scratch({ "leak.zig": LEAK, ".zigversion": "0.16.0\n" });
  const server = [process.execPath, path.join(runInto("esbuild.mjs"), "cli.js"), "lsp"];
  const env = { PATH: process.env.PATH, HOME: cwd, SERVER: JSON.stringify(server) };
  const args = ["--headless", "--clean", "-n", "leak.zig", "-S", path.join(import.meta.dirname, "neovim.lua")];
  const output = execFileSync(neovimPath(), args, { cwd, env, encoding: "utf8", stdio: "pipe", timeout: 300_000 });
  expect(JSON.parse(output)).toEqual({
    before: [`missing-deinit@${LEAK_LINE}`],
    text: CLEAN,
    hover: expect.stringMatching(/len.*1.*33/s),
  });
});
