import { once } from "node:events";
import { rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { connect, eventually } from "./support/client";
import * as zig from "./support/sources";

const LEAKED = [`missing-deinit@${zig.LEAK_LINE}`];

describe("by pull", () => {
  test("a finding has its rule, source, severity, variable and trace, and is not pushed too", async () => {
    const client = await connect();
    await client.open("a.zig", zig.STALE);
    const [found, ...others] = await client.pull("a.zig");
    expect(others).toEqual([]);
    expect(found).toMatchObject({ code: "stale-pointer", source: "zig-alloc-lint", severity: 1 });
    expect(found!.message).toContain("`head`");
    const steps = found!.relatedInformation!.map(({ location }) => `${location.uri}:${location.range.start.line}`);
    expect(steps).toContain(`${client.uri("a.zig")}:7`);
    expect(client.pushed("a.zig")).toBeUndefined();
  });

  test("findings follow incremental and whole-text changes", async () => {
    const client = await connect();
    await client.open("a.zig", zig.CLEAN);
    expect(await client.findings("a.zig")).toEqual([]);
    await client.replace("a.zig", zig.RELEASE, "");
    expect(await client.findings("a.zig")).toEqual(LEAKED);
    await client.change("a.zig", { text: zig.CLEAN });
    expect(await client.findings("a.zig")).toEqual([]);
  });

  test("editing a callee asks the editor to pull again, and closing it unsaved goes back to the disk", async () => {
    const capabilities = { textDocument: { diagnostic: {} }, workspace: { diagnostics: { refreshSupport: true } } };
    const client = await connect({ files: { "names.zig": zig.OWNING_CALLEE }, capabilities });
    await client.open("caller.zig", zig.CALLER);
    await client.open("names.zig", zig.OWNING_CALLEE);
    expect(await client.findings("caller.zig")).toEqual(["missing-free@4"]);
    const refreshes = client.received("workspace/diagnostic/refresh").length;
    await client.change("names.zig", { text: zig.BORROWING_CALLEE });
    await eventually(() => expect(client.received("workspace/diagnostic/refresh").length).toBeGreaterThan(refreshes));
    expect(await client.findings("caller.zig")).toEqual([]);
    await client.close("names.zig");
    expect(await client.findings("caller.zig")).toEqual(["missing-free@4"]);
  });

  test("a suppression that suppresses nothing is faded", async () => {
    const client = await connect();
    await client.open("a.zig", `// zig-alloc-lint: ignore-file double-free\n${zig.CLEAN}`);
    expect(await client.pull("a.zig")).toMatchObject([{ severity: 4, tags: [1], range: { start: { line: 0 } } }]);
  });
});

describe("by push", () => {
  test("findings come on opening and after an edit, and go on closing", async () => {
    const client = await connect({ capabilities: {} });
    await client.open("a.zig", zig.CLEAN);
    await eventually(() => expect(client.pushed("a.zig")).toEqual([]));
    await client.replace("a.zig", zig.RELEASE, "");
    await eventually(() => expect(client.pushed("a.zig")).toEqual(LEAKED));
    await client.close("a.zig");
    await eventually(() => expect(client.pushed("a.zig")).toEqual([]));
  });

  test("a caller follows its callee, on the disk and in the editor", async () => {
    const client = await connect({ files: { "names.zig": zig.OWNING_CALLEE }, capabilities: {} });
    await client.open("caller.zig", zig.CALLER);
    await eventually(() => expect(client.pushed("caller.zig")).toEqual(["missing-free@4"]));
    writeFileSync(path.join(client.root, "names.zig"), zig.BORROWING_CALLEE);
    await client.changedOnDisk("names.zig", "unrelated.zig");
    await eventually(() => expect(client.pushed("caller.zig")).toEqual([]));
    await client.open("names.zig", zig.BORROWING_CALLEE);
    await client.change("names.zig", { text: zig.OWNING_CALLEE });
    await eventually(() => expect(client.pushed("caller.zig")).toEqual(["missing-free@4"]));
  });

  test("removing the callee's folder, which is one event, is noticed", async () => {
    const client = await connect({ files: { "lib/names.zig": zig.OWNING_CALLEE }, capabilities: {} });
    await client.open("caller.zig", zig.CALLER.replace("names.zig", "lib/names.zig"));
    await eventually(() => expect(client.pushed("caller.zig")).toEqual(["missing-free@4"]));
    rmSync(path.join(client.root, "lib"), { recursive: true });
    await client.changedOnDisk("lib");
    await eventually(() => expect(client.pushed("caller.zig")).toEqual([]));
  });
});

describe("documents", () => {
  test.each([
    ["an untitled file", "untitled:Untitled-1", zig.STALE],
    ["a Windows drive", "file:///C:/work/a.zig", zig.STALE],
    ["spaces and accents", "mon été/a b.zig", zig.STALE],
    ["CRLF", "a.zig", zig.STALE.replaceAll("\n", "\r\n")],
    ["a byte-order mark", "a.zig", `\uFEFF${zig.STALE}`],
    ["emoji before the finding", "a.zig", zig.STALE.replace("return head", '_ = "😀é"; return head')],
  ])("%s gets the right columns and keeps its URI", async (_title, name, text) => {
    const client = await connect();
    await client.open(name, text);
    const [found] = await client.pull(name);
    expect(found!.range.start).toEqual(zig.positionOf(text, "head.*"));
    expect(found!.relatedInformation![0]!.location.uri).toBe(client.uri(name));
  });

  test("the spellings of one Windows path are one document", async () => {
    const client = await connect();
    await client.open("file:///C:/work/a.zig", zig.LEAK);
    expect(await client.findings("file:///c%3A/work/a.zig")).toEqual(LEAKED);
  });

  test("a .zon file is skipped", async () => {
    const client = await connect();
    await client.open("build.zig.zon", zig.LEAK);
    expect(await client.findings("build.zig.zon")).toEqual([]);
    expect(client.received("zigAllocLint/status")).toEqual([]);
  });
});

describe("the server", () => {
  test("answers a failing request with an error, and goes on", async () => {
    const client = await connect();
    await client.open("a.zig", zig.LEAK);
    await client.open("binary.zig", "\0\u0001}}{{\uD800");
    await client.pull("binary.zig");
    await expect(client.connection.sendRequest("textDocument/hover", {})).rejects.toThrow();
    await expect(client.execute("fixAll")).rejects.toThrow("needs an open Zig file");
    await client.connection.sendNotification("textDocument/didChange", { textDocument: { uri: client.uri("a.zig") } });
    expect(await client.findings("a.zig")).toEqual(LEAKED);
  });

  test("ends with status 0 after shutdown and exit", async () => {
    const { connection, server } = await connect();
    const ended = once(server, "exit");
    await connection.sendRequest("shutdown");
    await connection.sendNotification("exit");
    expect(await ended).toEqual([0, null]);
  });
});
