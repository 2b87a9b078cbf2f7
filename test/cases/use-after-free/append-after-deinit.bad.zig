//! A list is released at the end of a loop's body and appended to in the next round.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn longestLine(gpa: Allocator, lines: []const []const u8) !usize {
    var buffer: std.ArrayList(u8) = .empty;
    var longest: usize = 0;
    for (lines) |line| {
        try buffer.appendSlice(gpa, line); // expect: use-after-free
        longest = @max(longest, buffer.items.len);
        buffer.deinit(gpa);
    }
    return longest;
}

test "the second line is the longest" {
    try std.testing.expectEqual(4, try longestLine(std.testing.allocator, &.{ "ab", "cdef" }));
}
