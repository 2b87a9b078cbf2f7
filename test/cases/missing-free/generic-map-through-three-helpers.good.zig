//! An owned slice that comes up through three functions is freed.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn mapped(comptime T: type, gpa: Allocator, values: []const T, comptime f: fn (T) T) ![]T {
    const out = try gpa.alloc(T, values.len);
    for (out, values) |*slot, value| slot.* = f(value);
    return out;
}

fn shouted(gpa: Allocator, text: []const u8) ![]u8 {
    return mapped(u8, gpa, text, std.ascii.toUpper);
}

fn headline(gpa: Allocator, text: []const u8) !?[]const u8 {
    return if (text.len == 0) null else try shouted(gpa, text);
}

test "a headline is in capitals" {
    const title = (try headline(std.testing.allocator, "storm")) orelse return;
    defer std.testing.allocator.free(title);
    try std.testing.expectEqualStrings("STORM", title);
}
