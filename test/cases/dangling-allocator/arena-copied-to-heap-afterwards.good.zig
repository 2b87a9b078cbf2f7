//! An allocator is taken from the arena after it was copied into a created struct.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Job = struct { arena: std.heap.ArenaAllocator, allocator: Allocator };

fn createJob(gpa: Allocator) !*Job {
    const job = try gpa.create(Job);
    job.arena = .init(gpa);
    job.allocator = job.arena.allocator();
    return job;
}

test "a job allocates from its own arena" {
    const job = try createJob(std.testing.allocator);
    defer std.testing.allocator.destroy(job);
    defer job.arena.deinit();
    try std.testing.expect(job.allocator.ptr == @as(*anyopaque, &job.arena));
}
