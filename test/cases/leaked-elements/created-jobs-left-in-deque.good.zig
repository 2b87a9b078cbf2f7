//! The jobs left in a deque are destroyed before it is released.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Job = struct { pages: u32 };

fn queuedPages(gpa: Allocator, sizes: []const u32) !u32 {
    var jobs: std.Deque(*Job) = .empty;
    defer jobs.deinit(gpa);
    defer while (jobs.popFront()) |job| gpa.destroy(job);
    var total: u32 = 0;
    for (sizes) |pages| {
        const job = try gpa.create(Job);
        errdefer gpa.destroy(job);
        job.* = .{ .pages = pages };
        try jobs.pushBack(gpa, job);
        total += pages;
    }
    return total;
}

test "pages add up" {
    try std.testing.expectEqual(5, try queuedPages(std.testing.allocator, &.{ 2, 3 }));
}
