//! A function returns the allocator of its caller's buffer allocator.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn scratchOver(fixed: *std.heap.FixedBufferAllocator, buffer: []u8) Allocator {
    fixed.* = .init(buffer);
    return fixed.allocator();
}

test "two scratch allocators are apart" {
    var buffers: [2][64]u8 = undefined;
    var states: [2]std.heap.FixedBufferAllocator = undefined;
    const first = scratchOver(&states[0], &buffers[0]);
    const second = scratchOver(&states[1], &buffers[1]);
    try std.testing.expect(first.ptr != second.ptr);
}
