import { chmodSync, existsSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { CancellationTokenSource } from "vscode-jsonrpc/node";
import { WorkDoneProgress } from "vscode-languageserver";
import { describe, expect, test } from "vitest";
import type { FileStatus } from "../../server/src/lsp/protocol";
import { type Client, connect, eventually, PULL } from "./support/client";
import { scratch } from "../support/scratch";
import * as zig from "./support/sources";

const LEAKED = [`missing-deinit@${zig.LEAK_LINE}`];
const OFF = { rules: { "missing-deinit": "off" } };

async function statusOf(client: Client, name: string) {
  await client.pull(name);
  return client.received<FileStatus>("zigAllocLint/status").findLast(({ uri }) => uri === client.uri(name))!;
}

describe("settings", () => {
  test("those that a client sends apply at once", async () => {
    const client = await connect({ capabilities: {} });
    await client.open("a.zig", zig.LEAK);
    await eventually(() => expect(client.pushed("a.zig")).toEqual(LEAKED));
    await client.connection.sendNotification("workspace/didChangeConfiguration", { settings: { zigAllocLint: OFF } });
    await eventually(() => expect(client.pushed("a.zig")).toEqual([]));
  });

  test("each folder has its own, a folder added later too", async () => {
    const capabilities = { ...PULL, workspace: { configuration: true, workspaceFolders: true } };
    const client = await connect({ folders: ["one"], capabilities });
    client.settings.set(client.uri("two"), OFF);
    await client.open("one/a.zig", zig.LEAK);
    await client.open("two/a.zig", zig.LEAK);
    expect(await client.findings("two/a.zig")).toEqual(LEAKED);
    const event = { added: [{ name: "two", uri: client.uri("two") }], removed: [] };
    await client.connection.sendNotification("workspace/didChangeWorkspaceFolders", { event });
    expect(await client.findings("two/a.zig")).toEqual([]);
    expect(await client.findings("one/a.zig")).toEqual(LEAKED);
  });

  test("the settings file applies when it changes, and the status says what is wrong or left out", async () => {
    const client = await connect();
    await client.open("a.zig", zig.LEAK);
    expect(await client.findings("a.zig")).toEqual(LEAKED);
    writeFileSync(path.join(client.root, "zig-alloc-lint.json"), '{ "exclude": ["a.zig"], "rulez": {} }');
    await client.changedOnDisk("zig-alloc-lint.json");
    expect(await client.findings("a.zig")).toEqual([]);
    expect(await statusOf(client, "a.zig")).toMatchObject({
      skipped: [{ reason: "the settings exclude this file" }],
      settingsProblems: [expect.stringContaining("rulez")],
    });
  });
});

describe("the status", () => {
  test("names the version, its source and each skipped function", async () => {
    const client = await connect();
    await client.open("a.zig", zig.LEAK + zig.BROKEN_FUNCTION);
    expect(await statusOf(client, "a.zig")).toMatchObject({
      zigVersion: { text: "0.16.0", origin: "from .zigversion" },
      skipped: [{ reason: expect.stringMatching(/`broken`.*syntax error/) }],
    });
  });

  test.each([true, false])("the installed compiler is asked only with trust (%s)", async (isTrusted) => {
    const bin = scratch({ zig: '#!/bin/sh\n: > "$0.ran"\necho 0.15.2\n' });
    chmodSync(path.join(bin, "zig"), 0o755);
    const options = { files: { ".zigversion": "" }, env: { PATH: bin }, initializationOptions: { isTrusted } };
    const client = await connect(options);
    await client.open("a.zig", zig.LEAK);
    expect((await statusOf(client, "a.zig")).zigVersion!.text === "0.15.2").toBe(isTrusted);
    expect(existsSync(path.join(bin, "zig.ran"))).toBe(isTrusted);
  });
});

describe("the workspace check", () => {
  const files = { "a.zig": zig.LEAK, "b.zig": zig.CLEAN, ".zig-cache/c.zig": zig.LEAK };

  test("publishes closed files, with progress and a summary", async () => {
    const client = await connect({ files, capabilities: { window: { workDoneProgress: true } } });
    await client.execute("checkWorkspace");
    expect(Object.keys(files).map(client.pushed)).toEqual([LEAKED, undefined, undefined]);
    expect(client.received<{ value: object }>("$/progress").map(({ value }) => value)).toMatchObject([
      { kind: "begin", cancellable: true },
      { percentage: 50 },
      { percentage: 100 },
      { kind: "end" },
    ]);
    expect(client.received("window/showMessage")).toMatchObject([{ message: "Checked 2 Zig files: 1 finding." }]);
  });

  test("hands a file over to pull while it is open, and takes it back", async () => {
    const client = await connect({ files });
    await client.execute("checkWorkspace");
    await client.open("a.zig", zig.LEAK);
    expect(await client.findings("a.zig")).toEqual(LEAKED);
    expect(client.pushed("a.zig")).toEqual([]);
    await client.close("a.zig");
    await eventually(() => expect(client.pushed("a.zig")).toEqual(LEAKED));
  });

  test("follows the disk afterwards, but not into folders that it skips", async () => {
    const client = await connect({ files });
    await client.execute("checkWorkspace");
    rmSync(path.join(client.root, "a.zig"));
    writeFileSync(path.join(client.root, "b.zig"), zig.LEAK);
    await client.changedOnDisk(".zig-cache/c.zig", "a.zig", "b.zig");
    await eventually(() => expect(Object.keys(files).map(client.pushed)).toEqual([[], LEAKED, undefined]));
  });

  test("answers about an edit before it ends, and stops when cancelled", async () => {
    const many = Object.fromEntries(Array.from({ length: 3000 }, (_, index) => [`${index}.zig`, zig.LEAK]));
    const client = await connect({ files: many });
    await client.open("typed.zig", zig.CLEAN);
    const source = new CancellationTokenSource();
    const begun = new Promise((resolve) => client.connection.onProgress(WorkDoneProgress.type, "bar", resolve));
    const params = { command: "zigAllocLint.checkWorkspace", workDoneToken: "bar" };
    const check = client.connection.sendRequest("workspace/executeCommand", params, source.token);
    await begun;
    await client.replace("typed.zig", zig.RELEASE, "");
    const answer = client.findings("typed.zig");
    source.cancel();
    expect(await answer).toEqual(LEAKED);
    await check;
    expect(client.received("window/showMessage")).toMatchObject([{ message: expect.stringMatching(/^Stopped after/) }]);
  });
});
