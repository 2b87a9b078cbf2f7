#!/usr/bin/env node
// The entry of the bundle, for the command and for its worker threads.

import { isMainThread, workerData } from "node:worker_threads";
import { Exit } from "./exit";
import type { ScanTask } from "./scan-pool";

void (isMainThread ? runCommand() : runWorker());

async function runCommand(): Promise<void> {
  for (const stream of [process.stdout, process.stderr]) stream.on("error", onOutputError);
  const { runProgram } = await import("./program");
  const exitCode = await runProgram(process.argv.slice(2));
  process.exitCode ??= exitCode;
}

async function runWorker(): Promise<void> {
  const { scanFiles } = await import("./scan-worker");
  await scanFiles(workerData as ScanTask);
}

/** A reader that stops early, as `head` does, is no fault. Output lost any other way must not pass for a result. */
function onOutputError(error: NodeJS.ErrnoException): void {
  if (error.code === "EPIPE" || process.exitCode === Exit.trouble) return;
  process.exitCode = Exit.trouble;
  process.stderr.write(`zig-alloc-lint: the output cannot be written: ${error.message}\n`);
}
