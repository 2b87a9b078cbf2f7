//! A slice of the items is read after clearRetainingCapacity ended them.
const std = @import("std");

fn flush(pending: *std.ArrayList(u8)) u32 {
    const batch = pending.items;
    pending.clearRetainingCapacity();
    var sum: u32 = 0;
    for (batch) |byte| sum += byte; // expect: stale-pointer|use-after-free
    return sum;
}

test "a flush sums what was pending" {
    var pending: std.ArrayList(u8) = .empty;
    defer pending.deinit(std.testing.allocator);
    try pending.appendSlice(std.testing.allocator, &.{ 1, 2 });
    try std.testing.expectEqual(3, flush(&pending));
}
