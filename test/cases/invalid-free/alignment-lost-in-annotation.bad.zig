//! An aligned allocation is stored as a plain slice and freed as one.
const std = @import("std");

test "a block is aligned" {
    const gpa = std.testing.allocator;
    const block: []u8 = try gpa.alignedAlloc(u8, .@"64", 16);
    defer gpa.free(block); // expect: invalid-free
    try std.testing.expect(std.mem.isAligned(@intFromPtr(block.ptr), 64));
}
