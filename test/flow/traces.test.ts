import { expect, it } from "vitest";
import { traceOf } from "./support";

it("leads from a view through each callee to the call that moves the buffer", () => {
  const trace = traceOf({
    "main.zig": `
      const Pool = @import("Pool.zig");
      fn run(pool: *Pool, gpa: Allocator) !u8 {
        const name = pool.view();
        try pool.intern(gpa);
        return name[0];
      }`,
    "Pool.zig": `
      bytes: std.ArrayList(u8),
      pub fn view(self: *@This()) []u8 { return self.bytes.items; }
      pub fn intern(self: *@This(), gpa: Allocator) !void { try self.push(gpa); }
      fn push(self: *@This(), gpa: Allocator) !void { try self.bytes.append(gpa, 0); }`,
  });
  expect(trace).toMatchInlineSnapshot(`
    [
      "\`name\` points into \`pool\`, whose buffer may have moved at \`intern\` on line 5",
      "main.zig: pool.view(): \`pool.view()\` points into the buffer as it is here",
      "main.zig: pool.intern(gpa): \`intern\` may move the buffer",
      "Pool.zig: self.push(gpa): in \`intern\`, \`push\` may move the buffer",
      "Pool.zig: self.bytes.append(gpa, 0): in \`push\`, \`append\` may move the buffer",
      "main.zig: name: \`name\` is used after that",
    ]
  `);
});

it("names the branch and the exit of a leak", () => {
  const trace = traceOf({
    "main.zig": `
      fn run(gpa: Allocator, quick: bool) !void {
        const copy = try gpa.dupe(u8, "text");
        if (quick) return;
        gpa.free(copy);
      }`,
  });
  expect(trace).toMatchInlineSnapshot(`
    [
      "\`copy\` owns memory from \`dupe\` and is not freed before the \`return\` on line 4",
      "main.zig: gpa.dupe(u8, "text"): \`dupe\` allocates it",
      "main.zig: quick: \`quick\` is true",
      "main.zig: return: the function returns here, and nothing has released \`copy\`",
    ]
  `);
});

it("names the try that fails", () => {
  const trace = traceOf({
    "main.zig": `
      fn run(gpa: Allocator, text: []const u8) ![]u8 {
        const copy = try gpa.dupe(u8, text);
        _ = try std.fmt.parseInt(u8, text, 10);
        return copy;
      }`,
  });
  expect(trace).toMatchInlineSnapshot(`
    [
      "\`copy\` leaks if the \`try\` on line 4 fails: no \`errdefer\` releases it",
      "main.zig: gpa.dupe(u8, text): \`dupe\` allocates it",
      "main.zig: try std.fmt.parseInt(u8, text, 10): this \`try\` can fail and leave the function, and nothing has released \`copy\`",
    ]
  `);
});

it("shows where a callee freed first", () => {
  const trace = traceOf({
    "main.zig": `
      fn run(gpa: Allocator) !void {
        const copy = try gpa.dupe(u8, "text");
        defer gpa.free(copy);
        @import("sink.zig").consume(gpa, copy);
      }`,
    "sink.zig": "pub fn consume(gpa: Allocator, bytes: []u8) void { gpa.free(bytes); }",
  });
  expect(trace).toMatchInlineSnapshot(`
    [
      "\`copy\` is freed a second time: \`consume\` on line 5 has freed it already",
      "main.zig: gpa.dupe(u8, "text"): \`dupe\` allocates it",
      "main.zig: @import("sink.zig").consume(gpa, copy): \`consume\` frees it",
      "sink.zig: gpa.free(bytes): in \`consume\`, \`free\` frees it",
      "main.zig: gpa.free(copy): \`free\` frees it again, when the \`defer\` runs",
    ]
  `);
});

it("shows where a helper allocated", () => {
  const trace = traceOf({
    "main.zig": `
      fn make(gpa: Allocator) ![]u8 { return gpa.alloc(u8, 4); }
      fn run(gpa: Allocator) !usize {
        const bytes = try make(gpa);
        return bytes.len;
      }`,
  });
  expect(trace).toMatchInlineSnapshot(`
    [
      "\`bytes\` owns memory from \`make\` and is never freed",
      "main.zig: make(gpa): \`make\` allocates it",
      "main.zig: gpa.alloc(u8, 4): in \`make\`, \`alloc\` allocates it",
      "main.zig: return bytes.len: the function returns here, and nothing has released \`bytes\`",
    ]
  `);
});

it("shows the deferred release behind a returned view", () => {
  const trace = traceOf({
    "main.zig": `
      fn run(gpa: Allocator) ![]u8 {
        var list: std.ArrayList(u8) = .empty;
        defer list.deinit(gpa);
        try list.append(gpa, 1);
        return list.items;
      }`,
  });
  expect(trace).toMatchInlineSnapshot(`
    [
      "memory of \`list\` is returned, but it is freed by the \`defer\` with \`deinit\` on line 4",
      "main.zig: list: \`list\` is created here",
      "main.zig: list.append(gpa, 1): \`append\` allocates its memory",
      "main.zig: list.deinit(gpa): \`deinit\` frees it, when the \`defer\` runs",
      "main.zig: return list.items: the caller gets it here",
    ]
  `);
});
