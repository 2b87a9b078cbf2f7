//! The allocator of a local buffer allocator is stored in the caller's struct.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Pool = struct { allocator: Allocator };

fn usePool(pool: *Pool, buffer: []u8) void {
    var fixed = std.heap.FixedBufferAllocator.init(buffer);
    pool.allocator = fixed.allocator(); // expect: dangling-allocator
}

test "two pools are apart" {
    var buffers: [2][64]u8 = undefined;
    var pools: [2]Pool = undefined;
    for (&pools, &buffers) |*pool, *buffer| usePool(pool, buffer);
    try std.testing.expect(pools[0].allocator.ptr != pools[1].allocator.ptr);
}
