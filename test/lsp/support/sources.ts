// Zig programs that the protocol tests and the editor tests share.

export const LEAK = `const std = @import("std");

pub fn count(gpa: std.mem.Allocator) !usize {
    var list: std.ArrayList(i32) = .empty;
    try list.append(gpa, 1);
    return list.items.len;
}
`;
export const LEAK_LINE = 3;
export const RELEASE = "    defer list.deinit(gpa);\n";
export const CLEAN = LEAK.replace(".empty;\n", `.empty;\n${RELEASE}`);

export const STALE = `const std = @import("std");

pub fn first(gpa: std.mem.Allocator) !i32 {
    var list: std.ArrayList(i32) = .empty;
    defer list.deinit(gpa);
    try list.append(gpa, 1);
    const head = &list.items[0];
    try list.append(gpa, 2);
    return head.*;
}
`;

/** Leaks only while `names.zig` is `OWNING_CALLEE`. */
export const CALLER = `const std = @import("std");
const names = @import("names.zig");

pub fn length(gpa: std.mem.Allocator) !usize {
    const name = try names.get(gpa);
    return name.len;
}
`;

export const OWNING_CALLEE = `const std = @import("std");

pub fn get(gpa: std.mem.Allocator) ![]const u8 {
    return gpa.dupe(u8, "ada");
}
`;
export const BORROWING_CALLEE = OWNING_CALLEE.replace('return gpa.dupe(u8, "ada");', '_ = gpa;\n    return "ada";');

/** Two functions, each with a managed list of its own. */
export const MANAGED = `const std = @import("std");

pub fn one(gpa: std.mem.Allocator) !void {
    var first = std.ArrayList(u8).init(gpa);
    defer first.deinit();
    try first.append(1);
}

pub fn two(gpa: std.mem.Allocator) !void {
    var second = std.ArrayList(u8).init(gpa);
    defer second.deinit();
    try second.append(2);
}
`;

export const BROKEN_FUNCTION = `
pub fn broken() void {
    const x = ;
}
`;

/** The 0-based position at which `needle` first starts. */
export function positionOf(text: string, needle: string) {
  if (!text.includes(needle)) throw new Error(`the text holds no ${needle}`);
  const lines = text.slice(0, text.indexOf(needle)).split("\n");
  return { line: lines.length - 1, character: lines.at(-1)!.length };
}
