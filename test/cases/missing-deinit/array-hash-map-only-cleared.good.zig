//! An array hash map is released.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn mostCommon(gpa: Allocator, votes: []const u8) !u8 {
    var tally: std.array_hash_map.Auto(u8, u32) = .empty;
    defer tally.deinit(gpa);
    for (votes) |vote| (try tally.getOrPutValue(gpa, vote, 0)).value_ptr.* += 1;
    return tally.keys()[std.mem.findMax(u32, tally.values())];
}

test "b wins" {
    try std.testing.expectEqual('b', try mostCommon(std.testing.allocator, "abb"));
}
