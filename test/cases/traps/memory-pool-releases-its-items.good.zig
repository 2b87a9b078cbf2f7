//! Items of a memory pool go with the pool.
const std = @import("std");

const Particle = struct { x: f32, y: f32 };

test "particles need no destroy" {
    const gpa = std.testing.allocator;
    var pool: std.heap.MemoryPool(Particle) = .empty;
    defer pool.deinit(gpa);
    for (0..4) |_| {
        const particle = try pool.create(gpa);
        particle.* = .{ .x = 0, .y = 0 };
    }
}
