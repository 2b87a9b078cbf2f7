//! An element is copied before orderedRemove takes it out.
const std = @import("std");

const Order = struct { table: u8, total: u32 };

fn settle(orders: *std.ArrayList(Order), index: usize) u32 {
    const order = orders.items[index];
    _ = orders.orderedRemove(index);
    return order.total;
}

test "the first table pays its own bill" {
    const gpa = std.testing.allocator;
    var orders: std.ArrayList(Order) = .empty;
    defer orders.deinit(gpa);
    try orders.appendSlice(gpa, &.{ .{ .table = 1, .total = 40 }, .{ .table = 2, .total = 75 } });
    try std.testing.expectEqual(40, settle(&orders, 0));
}
