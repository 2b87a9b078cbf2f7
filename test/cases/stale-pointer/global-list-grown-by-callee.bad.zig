//! A pointer into a global list is used after a function that appends to it.
const std = @import("std");
const Allocator = std.mem.Allocator;

var samples: std.ArrayList(u64) = .empty;

fn record(gpa: Allocator, count: usize) !void {
    try samples.appendNTimes(gpa, 5, count);
}

test "the first sample is five" {
    const gpa = std.testing.allocator;
    defer samples.clearAndFree(gpa);
    try record(gpa, 1);
    const first = &samples.items[0];
    try record(gpa, 3000);
    try std.testing.expectEqual(5, first.*); // expect: stale-pointer
}
