//! A sorted copy is freed.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn median(comptime T: type, gpa: Allocator, values: []const T) !T {
    const sorted = try gpa.dupe(T, values);
    defer gpa.free(sorted);
    std.sort.pdq(T, sorted, {}, std.sort.asc(T));
    return sorted[sorted.len / 2];
}

test "the middle of three" {
    try std.testing.expectEqual(5, try median(u8, std.testing.allocator, &.{ 9, 1, 5 }));
}
