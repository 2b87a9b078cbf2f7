//! An element is pushed onto an empty deque without a check.
const std = @import("std");

test "a customer queues" {
    const gpa = std.testing.allocator;
    var queue: std.Deque(u8) = .empty;
    defer queue.deinit(gpa);
    queue.pushBackAssumeCapacity(1); // expect: len-vs-capacity
}
