//! A slice that was written to is freed unless its length is zero.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn doubledSum(gpa: Allocator, numbers: []const u32) !u32 {
    const doubled = try gpa.alloc(u32, numbers.len);
    for (doubled, numbers) |*slot, number| slot.* = number * 2;
    defer if (doubled.len != 0) gpa.free(doubled);
    var sum: u32 = 0;
    for (doubled) |number| sum += number;
    return sum;
}

test "some numbers and none" {
    try std.testing.expectEqual(6, try doubledSum(std.testing.allocator, &.{ 1, 2 }));
    try std.testing.expectEqual(0, try doubledSum(std.testing.allocator, &.{}));
}
