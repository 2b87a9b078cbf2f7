//! The only try after an allocation calls a function that never returns an error.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn fill(bytes: []u8) !void {
    @memset(bytes, ' ');
}

fn blankLine(gpa: Allocator, width: usize) ![]u8 {
    const line = try gpa.alloc(u8, width);
    errdefer comptime unreachable;
    for (line) |*byte| byte.* = 0;
    return line;
}

fn spaces(gpa: Allocator, width: usize) ![]u8 {
    const line = try blankLine(gpa, width);
    try fill(line);
    return line;
}

test "four spaces" {
    const line = try spaces(std.testing.allocator, 4);
    defer std.testing.allocator.free(line);
    try std.testing.expectEqualStrings("    ", line);
}
