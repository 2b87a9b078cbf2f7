//! Every item goes back to a memory pool, and the pool itself is never released.
const std = @import("std");

test "a slot is borrowed and returned" {
    const gpa = std.testing.allocator;
    var pool: std.heap.MemoryPool(u64) = .empty; // expect: missing-deinit
    const slot = try pool.create(gpa);
    defer pool.destroy(slot);
    slot.* = 1;
}
