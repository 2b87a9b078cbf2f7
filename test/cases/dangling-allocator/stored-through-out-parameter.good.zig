//! The allocator of the caller's buffer allocator is stored in the caller's struct.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Pool = struct { allocator: Allocator };

fn usePool(pool: *Pool, fixed: *std.heap.FixedBufferAllocator, buffer: []u8) void {
    fixed.* = .init(buffer);
    pool.allocator = fixed.allocator();
}

test "two pools are apart" {
    var buffers: [2][64]u8 = undefined;
    var pools: [2]Pool = undefined;
    var states: [2]std.heap.FixedBufferAllocator = undefined;
    for (&pools, &states, &buffers) |*pool, *state, *buffer| usePool(pool, state, buffer);
    try std.testing.expect(pools[0].allocator.ptr != pools[1].allocator.ptr);
}
