//! A slice is an empty array literal or an allocation, and is freed unless it is empty.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn countCopied(gpa: Allocator, sizes: []const u16) !usize {
    const copy = if (sizes.len == 0) &[_]u16{} else try gpa.dupe(u16, sizes);
    defer if (copy.len != 0) gpa.free(copy);
    return copy.len;
}

test "none and two" {
    try std.testing.expectEqual(0, try countCopied(std.testing.allocator, &.{}));
    try std.testing.expectEqual(2, try countCopied(std.testing.allocator, &.{ 3, 4 }));
}
