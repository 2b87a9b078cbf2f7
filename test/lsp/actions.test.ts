import type { ApplyWorkspaceEditParams, CodeAction, Hover, InlayHint } from "vscode-languageserver";
import { describe, expect, test } from "vitest";
import { type Client, connect } from "./support/client";
import * as zig from "./support/sources";

const VERSIONED = { workspace: { workspaceEdit: { documentChanges: true, changeAnnotationSupport: {} } } };
const RESOLVING = {
  ...VERSIONED,
  textDocument: { codeAction: { dataSupport: true, resolveSupport: { properties: ["edit"] } } },
};
const DECLARATION = "var list: std.ArrayList(i32) = .empty";

const appliedEdit = (client: Client) => client.received<ApplyWorkspaceEditParams>("workspace/applyEdit").at(-1)!.edit;

describe("quick fixes", () => {
  test.each([
    ["plain", {}],
    ["versioned", VERSIONED],
  ])("the preferred one comes first, as a %s edit", async (_title, capabilities) => {
    const client = await connect({ capabilities });
    await client.open("a.zig", zig.LEAK);
    const [fix] = await client.codeActions("a.zig", DECLARATION);
    expect(fix).toMatchObject({ kind: "quickfix", isPreferred: true, diagnostics: [{ code: "missing-deinit" }] });
    expect(client.edited("a.zig", fix!.edit!)).toBe(zig.CLEAN);
    if (capabilities === VERSIONED)
      expect(fix!.edit!.documentChanges).toMatchObject([{ textDocument: { version: 1 } }]);
  });

  test("there are none away from a finding", async () => {
    const client = await connect();
    await client.open("a.zig", zig.LEAK);
    expect(await client.codeActions("a.zig", "@import")).toEqual([]);
  });

  test("each suppression silences the finding, and none is preferred", async () => {
    const client = await connect();
    await client.open("a.zig", zig.LEAK);
    const actions = await client.codeActions("a.zig", DECLARATION);
    const suppressions = actions.filter(({ edit }) => client.edited("a.zig", edit!).includes("zig-alloc-lint: ignore"));
    expect(suppressions.map(({ isPreferred }) => isPreferred)).toEqual([false, false]);
    for (const { edit } of suppressions) {
      await client.open("b.zig", client.edited("a.zig", edit!));
      expect(await client.findings("b.zig")).toEqual([]);
      await client.close("b.zig");
    }
  });

  test("one offered for an older text gets no edit, and the user is told", async () => {
    const client = await connect({ capabilities: RESOLVING });
    await client.open("a.zig", zig.LEAK);
    const [fix] = await client.codeActions("a.zig", DECLARATION);
    const resolve = async () => (await client.connection.sendRequest<CodeAction>("codeAction/resolve", fix)).edit;
    expect(fix!.edit).toBeUndefined();
    expect(client.edited("a.zig", (await resolve())!)).toBe(zig.CLEAN);
    await client.replace("a.zig", "pub fn", "\npub fn");
    expect(await resolve()).toBeUndefined();
    expect(client.received("window/showMessage")).toMatchObject([{ message: expect.stringContaining("not applied") }]);
  });
});

describe("fix-all", () => {
  const second = (text: string) => text.slice(text.indexOf("\n")).replace("count", "again");
  const LEAKS = zig.LEAK + second(zig.LEAK);
  const FIXED = zig.CLEAN + second(zig.CLEAN);

  test("is a source action that `source.fixAll` and the light bulb do not get", async () => {
    const client = await connect();
    await client.open("a.zig", LEAKS);
    expect(await client.codeActions("a.zig", DECLARATION, ["source.fixAll"])).toEqual([]);
    expect((await client.codeActions("a.zig", DECLARATION)).filter(({ kind }) => kind !== "quickfix")).toEqual([]);
    const [action] = await client.codeActions("a.zig", "@import", ["source.zigAllocLint.fixAll"]);
    expect(client.edited("a.zig", action!.edit!)).toBe(FIXED);
  });

  test("is a command too, which changes nothing until the editor applies it", async () => {
    const client = await connect({ capabilities: { ...VERSIONED, textDocument: { diagnostic: {} } } });
    await client.open("a.zig", LEAKS);
    await client.execute("fixAll", { uri: client.uri("a.zig") });
    expect(client.edited("a.zig", appliedEdit(client))).toBe(FIXED);
    expect(await client.findings("a.zig")).toHaveLength(2);
  });
});

describe("migration", () => {
  test.each([
    ["migrateList", [true, false, false]],
    ["migrateFile", [true, true, false]],
    ["migrateWorkspace", [true, true, true]],
  ])("%s is in the light bulb, reaches no further than it says, and asks for a preview", async (name, reach) => {
    const client = await connect({ files: { "a.zig": zig.MANAGED, "b.zig": zig.MANAGED }, capabilities: VERSIONED });
    await client.open("a.zig", zig.MANAGED);
    const actions = await client.codeActions("a.zig", "first", ["refactor"]);
    const { command } = actions.find((action) => action.command?.command === `zigAllocLint.${name}`)!;
    await client.connection.sendRequest("workspace/executeCommand", command);
    const edit = appliedEdit(client);
    expect([
      client.edited("a.zig", edit).includes("first.append(gpa, 1)"),
      client.edited("a.zig", edit).includes("second.append(gpa, 2)"),
      client.edited("b.zig", edit).includes("first.append(gpa, 1)"),
    ]).toEqual(reach);
    expect(Object.values(edit.changeAnnotations!)).toMatchObject([{ needsConfirmation: true }]);
  });

  test("a list that another file uses changes with that file, or keeps its API", async () => {
    const maker = `const std = @import("std");
pub fn make(gpa: std.mem.Allocator) std.ArrayList(u8) {
    return std.ArrayList(u8).init(gpa);
}
`;
    const user = `const std = @import("std");
const maker = @import("maker.zig");
pub fn use(gpa: std.mem.Allocator) !void {
    var list = maker.make(gpa);
    defer list.deinit();
    try list.append(1);
}
`;
    const client = await connect({ files: { "maker.zig": maker, "user.zig": user }, capabilities: VERSIONED });
    await client.open("maker.zig", maker);
    const target = { uri: client.uri("maker.zig"), position: zig.positionOf(maker, "init") };
    await client.execute("migrateFile", target);
    expect(client.edited("maker.zig", appliedEdit(client))).toContain("std.array_list.Managed(u8).init(gpa)");
    await client.execute("migrateList", target);
    expect(client.edited("user.zig", appliedEdit(client))).toContain("list.append(gpa, 1)");
  });

  test("with nothing to migrate, it says so and sends no edit", async () => {
    const client = await connect({ files: { "a.zig": zig.CLEAN } });
    await client.execute("migrateWorkspace");
    expect(client.received("workspace/applyEdit")).toEqual([]);
    expect(client.received("window/showMessage")).toMatchObject([{ message: "0 lists migrated." }]);
  });
});

describe("explanations", () => {
  test("a hover gives len and capacity", async () => {
    const client = await connect();
    await client.open("a.zig", zig.CLEAN);
    const position = client.rangeOf("a.zig", "list.items").start;
    const params = { textDocument: { uri: client.uri("a.zig") }, position };
    const hover = await client.connection.sendRequest<Hover>("textDocument/hover", params);
    expect(hover).toMatchObject({ contents: { kind: "markdown", value: expect.stringMatching(/len.*1.*33/s) } });
    expect(hover.range!.start).toEqual(position);
  });

  test("an inlay hint follows the call that changes a list", async () => {
    const client = await connect();
    await client.open("a.zig", zig.CLEAN);
    const params = { textDocument: { uri: client.uri("a.zig") }, range: client.rangeOf("a.zig", zig.CLEAN) };
    const hints = await client.connection.sendRequest<InlayHint[]>("textDocument/inlayHint", params);
    expect(hints.filter(({ position }) => position.line === 5)).toMatchObject([{ label: "len 1 · cap 33" }]);
  });
});
