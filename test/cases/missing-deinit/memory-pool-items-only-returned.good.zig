//! A memory pool is released.
const std = @import("std");

test "a slot is borrowed and returned" {
    const gpa = std.testing.allocator;
    var pool: std.heap.MemoryPool(u64) = .empty;
    defer pool.deinit(gpa);
    const slot = try pool.create(gpa);
    defer pool.destroy(slot);
    slot.* = 1;
}
