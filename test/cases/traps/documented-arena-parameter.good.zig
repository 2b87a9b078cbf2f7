//! A parameter that the doc comment calls an arena needs no frees.
const std = @import("std");
const Allocator = std.mem.Allocator;

/// `allocator` must be an arena: nothing is freed one by one.
fn shout(allocator: Allocator, text: []const u8) ![]u8 {
    const upper = try std.ascii.allocUpperString(allocator, text);
    return std.mem.concat(allocator, u8, &.{ upper, "!" });
}

test "a shout and some JSON live in one arena" {
    var arena = std.heap.ArenaAllocator.init(std.testing.allocator);
    defer arena.deinit();
    try std.testing.expectEqualStrings("HEY!", try shout(arena.allocator(), "hey"));
    const numbers = try std.json.parseFromSliceLeaky([]u8, arena.allocator(), "[1,2]", .{});
    try std.testing.expectEqual(2, numbers.len);
}
