//! getLast is called on a list that toOwnedSlice has emptied.
const std = @import("std");

test "the path ends at nine" {
    const gpa = std.testing.allocator;
    var steps: std.ArrayList(u8) = .empty;
    defer steps.deinit(gpa);
    try steps.appendSlice(gpa, &.{ 1, 9 });
    const path = try steps.toOwnedSlice(gpa);
    defer gpa.free(path);
    try std.testing.expectEqual(9, steps.getLast()); // expect: len-vs-capacity
}
