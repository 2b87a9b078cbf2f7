// Measures speed and memory, each beside a yardstick from the same run. docs/performance.md explains the figures.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { checking, growth, peakMemory } from "./command-measures.mjs";
import { firstDiagnostics, memoryOverEdits, typing } from "./server-measures.mjs";
import { lineCount, testZig, zigFilesIn } from "./support.mjs";

const MEASURES = {
  typing,
  check: checking,
  start: firstDiagnostics,
  memory: peakMemory,
  edits: memoryOverEdits,
  growth,
};

const USAGE = `Usage: npm run bench -- [FOLDER] [options]

  FOLDER         the project to check (default: the std of Zig 0.16, which is installed on first use)
  --file FILE    the file to type in (default: std's zig/AstGen.zig, or the longest file of FOLDER)
  --only NAMES   some of: ${Object.keys(MEASURES).join(",")}
  --rounds N     how often a timed run is made; the quickest counts (default: 3)
  --zig PROGRAM  the compiler to compare with (default: that of the default std)`;

try {
  const { names, ...subject } = await readArguments();
  const cpus = os.cpus();
  console.log(`Node ${process.versions.node}, ${cpus.length} x ${cpus[0]?.model}, load ${os.loadavg()[0].toFixed(1)}`);
  const lines = subject.files.reduce((sum, file) => sum + lineCount(file), 0);
  console.log(`${subject.folder}: ${subject.files.length} files, ${lines} lines\n`);
  for (const name of names) {
    for (const [label, figure] of Object.entries(await MEASURES[name](subject))) console.log(label.padEnd(26), figure);
  }
  console.log(`\nLoad at the end: ${os.loadavg()[0].toFixed(1)}`);
} catch (error) {
  console.error(error.message);
  process.exit(2);
}

async function readArguments() {
  const text = { type: "string" };
  const { values, positionals } = parseArgs({
    options: { file: text, only: text, rounds: text, zig: text, help: { type: "boolean" } },
    allowPositionals: true,
  });
  const names = values.only?.split(",") ?? Object.keys(MEASURES);
  const rounds = Number(values.rounds ?? 3);
  if (
    values.help ||
    positionals.length > 1 ||
    !(rounds >= 1) ||
    !names.every((name) => Object.hasOwn(MEASURES, name))
  ) {
    throw new Error(USAGE);
  }
  // npm runs a script in the package's folder, and says where it was called.
  const given = (name) => fs.realpathSync(path.resolve(process.env.INIT_CWD ?? ".", name));
  const folder = positionals[0] ? given(positionals[0]) : (await testZig()).std;
  const files = zigFilesIn(folder);
  if (files.length === 0) throw new Error(`${folder} holds no Zig file.`);
  const usual = positionals[0]
    ? files.reduce((a, b) => (lineCount(b) > lineCount(a) ? b : a))
    : path.join(folder, "zig", "AstGen.zig");
  const zig = async () => (values.zig ? given(values.zig) : (await testZig()).program);
  return { names, rounds, folder, files, zig, file: values.file ? given(values.file) : usual };
}
