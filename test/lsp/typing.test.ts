import { expect, test } from "vitest";
import { type Client, connect } from "./support/client";
import * as zig from "./support/sources";

const TWO_FUNCTIONS = zig.STALE + zig.LEAK.slice(zig.LEAK.indexOf("\n"));
const BOTH = ["stale-pointer@8", "missing-deinit@13"];

/** Types `keys` one at a time before `anchor`, and gives each different answer that `watched` got on the way. */
async function type(client: Client, name: string, anchor: string, keys: string, watched = name) {
  const answers = new Set<string>();
  for (const key of keys) {
    const { start } = client.rangeOf(name, anchor);
    await client.change(name, { range: { start, end: start }, text: key });
    answers.add((await client.findings(watched)).join());
  }
  return [...answers];
}

async function opened(text: string) {
  const client = await connect();
  await client.open("a.zig", text);
  await client.pull("a.zig");
  return client;
}

test.each([
  ["a statement", "\n    defer list", ' if (list.items.len > 9) { std.debug.print("{d}", .{1}); }'],
  ["a declaration", "\n\npub fn count", " fn half(x: u8) u8 { return x / 2; } const S = struct { a: u8 };"],
  ["a parameter", ") !i32", ", _: []const u8"],
])("while %s is typed, no finding comes or goes", async (_title, anchor, keys) => {
  const client = await opened(TWO_FUNCTIONS);
  expect(await type(client, "a.zig", anchor, keys)).toEqual([BOTH.join()]);
});

test("a broken function's findings move with the text, trace and all", async () => {
  const client = await opened(TWO_FUNCTIONS);
  await client.replace("a.zig", "    defer list", "    const x = \n    defer list");
  await client.replace("a.zig", "    return head", "      return head");
  const [stale, leak] = await client.pull("a.zig");
  expect(stale!.range.start).toEqual(client.rangeOf("a.zig", "head.*").start);
  expect(stale!.relatedInformation!.map(({ location }) => location.range.start.line)).toContain(8);
  expect(leak!.range.start.line).toBe(14);
});

test("a finding whose text is deleted goes, even from a broken function", async () => {
  const client = await opened(TWO_FUNCTIONS);
  await client.replace("a.zig", "head.*;", "(");
  expect(await client.findings("a.zig")).toEqual(["missing-deinit@13"]);
});

test("a syntax error left in one function does not hold up another", async () => {
  const client = await opened(TWO_FUNCTIONS);
  await client.replace("a.zig", "list.deinit(gpa);", "list.deinit(gpa) +;");
  expect(await client.findings("a.zig")).toEqual(BOTH);
  await client.replace("a.zig", "    return list.items.len;", `${zig.RELEASE}    return 1;`);
  expect(await client.findings("a.zig")).toEqual(["stale-pointer@8"]);
});

test("a leak typed into a function shows when its line is whole, and no sooner", async () => {
  const client = await opened(zig.CLEAN);
  const anchor = "\n    return";
  expect(await type(client, "a.zig", anchor, " const extra = try gpa.alloc(u8, 1)")).toEqual([""]);
  expect(await type(client, "a.zig", anchor, ";")).toEqual(["missing-free@5"]);
});

test("a caller's finding stays while its callee is half typed", async () => {
  const client = await connect({ files: { "names.zig": zig.OWNING_CALLEE } });
  await client.open("caller.zig", zig.CALLER);
  await client.open("names.zig", zig.OWNING_CALLEE);
  await client.pull("caller.zig");
  expect(await type(client, "names.zig", "\n    return", " _ = (1);", "caller.zig")).toEqual(["missing-free@4"]);
});

test("a new text with a syntax error in it gets its other findings at once", async () => {
  const client = await opened("");
  await client.change("a.zig", { text: zig.LEAK + zig.BROKEN_FUNCTION });
  expect(await client.findings("a.zig")).toEqual([`missing-deinit@${zig.LEAK_LINE}`]);
});
