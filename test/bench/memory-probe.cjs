// Loaded into the process under measurement. A server is asked over IPC; a command writes its peak to descriptor 3.
if (process.send) {
  process.on("message", () => {
    globalThis.gc();
    process.send(process.memoryUsage());
  });
} else if (process.getBuiltinModule("node:worker_threads").isMainThread) {
  const { writeSync } = process.getBuiltinModule("node:fs");
  process.on("exit", () => writeSync(3, String(process.resourceUsage().maxRSS * 1024)));
}
