//! A map that lives in a fixed buffer is released with the heap allocator.
const std = @import("std");

test "a small map needs no heap" {
    var buffer: [1024]u8 = undefined;
    var fixed = std.heap.FixedBufferAllocator.init(&buffer);
    var ages: std.AutoHashMapUnmanaged(u8, u8) = .empty;
    try ages.put(fixed.allocator(), 1, 30);
    try std.testing.expectEqual(30, ages.get(1));
    ages.deinit(std.testing.allocator); // expect: allocator-mismatch
}
