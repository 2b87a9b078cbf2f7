//! A list of one element is popped twice, and both results are unwrapped.
const std = @import("std");

test "a missing operand counts as zero" {
    var operands = std.array_list.Managed(i32).init(std.testing.allocator);
    defer operands.deinit();
    try operands.append(4);
    const right = operands.pop().?;
    const left = operands.pop().?; // expect: len-vs-capacity
    try std.testing.expectEqual(-4, left - right);
}
