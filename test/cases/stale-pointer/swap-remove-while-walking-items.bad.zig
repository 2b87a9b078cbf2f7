//! A for loop over the items goes on after swapRemove has shortened the list.
const std = @import("std");

fn dropZeros(list: *std.ArrayList(u32)) u32 {
    var sum: u32 = 0;
    for (list.items, 0..) |value, index| {
        if (value == 0) _ = list.swapRemove(index); // expect: stale-pointer
        sum +%= value;
    }
    return sum;
}

test "the rest is summed" {
    var list: std.ArrayList(u32) = .empty;
    defer list.deinit(std.testing.allocator);
    try list.appendSlice(std.testing.allocator, &.{ 0, 1, 2 });
    try std.testing.expectEqual(3, dropZeros(&list));
}
