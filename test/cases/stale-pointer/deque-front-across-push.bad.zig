//! A pointer to the front of a deque is read after pushes that grow it.
const std = @import("std");

test "the first ticket is still number one" {
    const gpa = std.testing.allocator;
    var tickets: std.Deque(u64) = .empty;
    defer tickets.deinit(gpa);
    try tickets.pushBack(gpa, 1);
    const first = tickets.frontPtr().?;
    for (2..3000) |number| try tickets.pushBack(gpa, number);
    try std.testing.expectEqual(1, first.*); // expect: stale-pointer
}
