//! The items of a priority queue are read after pushes that grow it.
const std = @import("std");

fn lower(_: void, a: u64, b: u64) std.math.Order {
    return std.math.order(a, b);
}

test "the lowest bid stays on top" {
    const gpa = std.testing.allocator;
    var bids: std.PriorityQueue(u64, void, lower) = .empty;
    defer bids.deinit(gpa);
    try bids.push(gpa, 1);
    const top = &bids.items[0];
    for (2..3000) |bid| try bids.push(gpa, bid);
    try std.testing.expectEqual(1, top.*); // expect: stale-pointer
}
