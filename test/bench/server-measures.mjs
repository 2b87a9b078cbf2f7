// Measures of the language server, from a client's side of the pipe. Each gives its figures by label.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { pathToFileURL } from "node:url";
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from "vscode-jsonrpc/node";
import { bareParse, COMMAND, ENVIRONMENT, lineCount, megabytes, milliseconds, PROBE } from "./support.mjs";
import { quickest, read, run, times } from "./support.mjs";

const TYPED_LEAKS = 50;
const OUTSIDE_EDITS = 5;
const EDIT_COUNTS = [500, 2500, 5000];
const FIRST_FILE_LINES = 500;
const FIRST_FILE_COUNT = 5;

export async function typing({ folder, file, rounds }) {
  const session = await Session.open(folder, file);
  const inBodies = [];
  for (let index = 0; index < TYPED_LEAKS; index++) inBodies.push(...(await session.typeLeak(index / TYPED_LEAKS)));
  const medianAtEnd = async (text) => {
    const spent = [];
    for (let index = 0; index < OUTSIDE_EDITS; index++)
      spent.push((await session.edit(lineCount(file), 0, text(index))).time);
    return milliseconds(percentile(spent, 0.5));
  };
  const comment = await medianAtEnd((index) => `// Note ${index}.\n`);
  const declaration = await medianAtEnd((index) => `const added${index} = 0;\n`);
  await session.close();
  // The first parses run on code that is not optimised yet, and would flatter the ratio.
  const [bare] = quickest(rounds + 2, [() => bareParse([file])]);
  const [median, p95] = [percentile(inBodies, 0.5), percentile(inBodies, 0.95)];
  const spans = `median ${milliseconds(median)}, p95 ${milliseconds(p95)}, parse ${milliseconds(bare)}`;
  return {
    "typing in a body, p95": `${times(p95, bare)} a bare parse of ${lineCount(file)} lines (${spans})`,
    "typing a comment": comment,
    "typing a declaration": declaration,
  };
}

/** What a file calls counts for more than its length, so this takes several files. */
export async function firstDiagnostics({ folder, files, rounds }) {
  const distances = new Map(files.map((file) => [file, Math.abs(lineCount(file) - FIRST_FILE_LINES)]));
  const waits = [];
  for (const file of files.toSorted((a, b) => distances.get(a) - distances.get(b)).slice(0, FIRST_FILE_COUNT)) {
    let least = Infinity;
    for (let round = 0; round < rounds; round++) {
      const start = performance.now();
      const session = await Session.open(folder, file);
      least = Math.min(least, performance.now() - start);
      await session.close();
    }
    waits.push(least);
  }
  const [bare] = quickest(3 * rounds, [() => run(process.execPath, ["-e", "0"])]);
  const all = waits.toSorted((a, b) => a - b).map(milliseconds);
  const figure = `${times(percentile(waits, 0.5), bare)} a bare node start of ${milliseconds(bare)}`;
  return { "first diagnostics, median": `${figure} (${all.join(", ")})` };
}

export async function memoryOverEdits({ folder, file }) {
  const session = await Session.open(folder, file, ["--expose-gc", "--require", PROBE]);
  const figures = {};
  let edits = 0;
  for (const count of EDIT_COUNTS) {
    for (; edits < count; edits += 2) await session.typeLeak((edits % EDIT_COUNTS[0]) / EDIT_COUNTS[0]);
    const { heapUsed, rss } = await session.memory();
    figures[`server after ${count} edits`] = `${megabytes(heapUsed)} of live heap, ${megabytes(rss)} resident`;
  }
  await session.close();
  return figures;
}

function percentile(figures, rank) {
  return figures.toSorted((a, b) => a - b)[Math.floor(rank * figures.length)];
}

/** A server with one open file. */
class Session {
  version = 0;

  /** Resolves once the first diagnostics have come. */
  static async open(folder, file, nodeFlags = []) {
    const session = new Session(file, nodeFlags);
    const { connection, uri, text } = session;
    const capabilities = { textDocument: { diagnostic: {} } };
    const rootUri = pathToFileURL(folder).href;
    await connection.sendRequest("initialize", { processId: process.pid, rootUri, capabilities });
    await connection.sendNotification("initialized", {});
    const textDocument = { uri, languageId: "zig", version: 0, text };
    await connection.sendNotification("textDocument/didOpen", { textDocument });
    await session.diagnostics();
    return session;
  }

  constructor(file, nodeFlags) {
    this.uri = pathToFileURL(file).href;
    this.text = read(file);
    const opensBody = (line) => /^\s*(pub )?fn \w+\(.*\) .*void \{$/.test(line);
    this.bodyLines = this.text.split("\n").flatMap((line, index) => (opensBody(line) ? [index + 1] : []));
    const stdio = ["pipe", "pipe", "inherit", "ipc"];
    const server = spawn(process.execPath, [...nodeFlags, COMMAND, "lsp"], { env: ENVIRONMENT, stdio });
    this.server = server;
    this.connection = createMessageConnection(
      new StreamMessageReader(server.stdout),
      new StreamMessageWriter(server.stdin),
    );
    this.connection.onRequest(() => null);
    this.connection.onClose(() => this.connection.dispose());
    this.connection.listen();
  }

  /** Types a leak into the function at that share of the file, and takes it out. Gives both times, if both answers are right. */
  async typeLeak(share) {
    const line = this.bodyLines[Math.floor(share * this.bodyLines.length)];
    if (line === undefined)
      throw new Error(`${this.uri} has no \`void\` function to type in: choose another with --file.`);
    const name = `probe${this.version}`;
    const leak = `const ${name} = std.heap.page_allocator.alloc(u8, 1) catch unreachable; ${name}[0] = 0;\n`;
    const [typed, removed] = [await this.edit(line, 0, leak), await this.edit(line, 1, "")];
    const isReported = ({ items }) =>
      items.some(({ code, message }) => code === "missing-free" && message.includes(name));
    if (!isReported(typed) || isReported(removed)) throw new Error(`Wrong diagnostics for a leak on line ${line + 1}.`);
    return [typed.time, removed.time];
  }

  /** Replaces `count` whole lines, and waits for the diagnostics. */
  async edit(line, count, text) {
    const range = { start: { line, character: 0 }, end: { line: line + count, character: 0 } };
    const textDocument = { uri: this.uri, version: ++this.version };
    const start = performance.now();
    await this.connection.sendNotification("textDocument/didChange", {
      textDocument,
      contentChanges: [{ range, text }],
    });
    const items = await this.diagnostics();
    return { items, time: performance.now() - start };
  }

  async diagnostics() {
    return (await this.connection.sendRequest("textDocument/diagnostic", { textDocument: { uri: this.uri } })).items;
  }

  /** After a full collection. */
  async memory() {
    this.server.send("memory");
    return (await once(this.server, "message"))[0];
  }

  async close() {
    this.server.kill();
    await once(this.server, "exit");
  }
}
