//! An append is guarded by a comparison with the capacity, or follows a pop, so the buffer stays.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn tryQueue(gpa: Allocator, jobs: *std.ArrayList(u32), job: u32) !void {
    const counter = &jobs.items[0];
    if (jobs.items.len < jobs.capacity) try jobs.append(gpa, job);
    counter.* += 1;
}

fn replaceLast(gpa: Allocator, jobs: *std.ArrayList(u32), job: u32) !void {
    const counter = &jobs.items[0];
    _ = jobs.pop();
    try jobs.append(gpa, job);
    counter.* += 1;
}

test "the counter sees both calls" {
    const gpa = std.testing.allocator;
    var jobs: std.ArrayList(u32) = try .initCapacity(gpa, 2);
    defer jobs.deinit(gpa);
    try jobs.append(gpa, 0);
    try tryQueue(gpa, &jobs, 5);
    try replaceLast(gpa, &jobs, 6);
    try std.testing.expectEqualSlices(u32, &.{ 2, 6 }, jobs.items);
}
