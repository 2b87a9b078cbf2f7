//! A priority queue is released at the end, and a return inside the loop skips that.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn sooner(_: void, a: u32, b: u32) std.math.Order {
    return std.math.order(a, b);
}

fn firstAfter(gpa: Allocator, departures: []const u32, now: u32) !?u32 {
    var queue: std.PriorityQueue(u32, void, sooner) = .empty; // expect: missing-deinit
    errdefer queue.deinit(gpa);
    try queue.pushSlice(gpa, departures);
    while (queue.pop()) |time| {
        if (time > now) return time;
    }
    queue.deinit(gpa);
    return null;
}

test "the next ferry leaves at nine" {
    try std.testing.expectEqual(900, try firstAfter(std.testing.allocator, &.{ 1130, 700, 900 }, 800));
}
