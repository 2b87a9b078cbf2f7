//! A loop by index removes elements and checks the length in each round.
const std = @import("std");

fn dropZeros(list: *std.ArrayList(u32)) u32 {
    var sum: u32 = 0;
    var index: usize = 0;
    while (index < list.items.len) {
        const value = list.items[index];
        if (value == 0) _ = list.swapRemove(index) else index += 1;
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
