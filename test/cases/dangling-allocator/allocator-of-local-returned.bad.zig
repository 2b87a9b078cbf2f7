//! A function returns the allocator of its local buffer allocator.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn scratchOver(buffer: []u8) Allocator {
    var fixed = std.heap.FixedBufferAllocator.init(buffer);
    return fixed.allocator(); // expect: dangling-allocator
}

test "two scratch allocators are apart" {
    var buffers: [2][64]u8 = undefined;
    const first = scratchOver(&buffers[0]);
    const second = scratchOver(&buffers[1]);
    try std.testing.expect(first.ptr != second.ptr);
}
