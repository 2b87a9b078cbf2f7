//! Memory from a local buffer allocator over the caller's buffer outlives that allocator.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn joinInto(buffer: []u8, parts: []const []const u8) ![]u8 {
    var fixed = std.heap.FixedBufferAllocator.init(buffer);
    return std.mem.join(fixed.allocator(), "/", parts);
}

fn leakIntoParent(arena: Allocator, text: []const u8) ![]u8 {
    var list: std.ArrayList(u8) = .empty;
    try list.appendSlice(arena, text);
    return list.items;
}

test "results outlive their makers" {
    var buffer: [32]u8 = undefined;
    const path = try joinInto(&buffer, &.{ "a", "b" });
    var arena = std.heap.ArenaAllocator.init(std.testing.allocator);
    defer arena.deinit();
    try std.testing.expectEqualStrings("a/b", try leakIntoParent(arena.allocator(), path));
}
