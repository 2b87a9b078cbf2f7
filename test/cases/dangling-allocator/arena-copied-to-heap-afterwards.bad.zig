//! An allocator is taken from a local arena that is then copied into a created struct.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Job = struct { arena: std.heap.ArenaAllocator, allocator: Allocator };

fn createJob(gpa: Allocator) !*Job {
    const job = try gpa.create(Job);
    var arena = std.heap.ArenaAllocator.init(gpa);
    job.allocator = arena.allocator(); // expect: dangling-allocator
    job.arena = arena;
    return job;
}

test "a job allocates from its own arena" {
    const job = try createJob(std.testing.allocator);
    defer std.testing.allocator.destroy(job);
    defer job.arena.deinit();
    try std.testing.expect(job.allocator.ptr == @as(*anyopaque, &job.arena));
}
