//! A list is cleared at the end of a loop's body and released after the loop.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn longestLine(gpa: Allocator, lines: []const []const u8) !usize {
    var buffer: std.ArrayList(u8) = .empty;
    defer buffer.deinit(gpa);
    var longest: usize = 0;
    for (lines) |line| {
        try buffer.appendSlice(gpa, line);
        longest = @max(longest, buffer.items.len);
        buffer.clearRetainingCapacity();
    }
    return longest;
}

test "the second line is the longest" {
    try std.testing.expectEqual(4, try longestLine(std.testing.allocator, &.{ "ab", "cdef" }));
}
