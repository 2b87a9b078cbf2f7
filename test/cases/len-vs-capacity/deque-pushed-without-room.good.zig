//! An element is pushed onto a deque that has room.
const std = @import("std");

test "a customer queues" {
    const gpa = std.testing.allocator;
    var queue: std.Deque(u8) = .empty;
    defer queue.deinit(gpa);
    try queue.ensureUnusedCapacity(gpa, 1);
    queue.pushBackAssumeCapacity(1);
}
