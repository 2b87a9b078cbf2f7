//! An arena is meant for the result, and leaks when parsing fails.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Series = struct { arena: std.heap.ArenaAllocator, points: []u32 };

fn parseSeries(gpa: Allocator, fields: []const []const u8) !Series {
    var arena = std.heap.ArenaAllocator.init(gpa); // expect: missing-errdefer
    const points = try arena.allocator().alloc(u32, fields.len);
    for (points, fields) |*point, field| point.* = try std.fmt.parseInt(u32, field, 10);
    return .{ .arena = arena, .points = points };
}

test "a word is no point" {
    try std.testing.expectError(error.InvalidCharacter, parseSeries(std.testing.allocator, &.{"x"}));
}
