//! An aligned allocation keeps its alignment until it is freed.
const std = @import("std");

test "a block is aligned" {
    const gpa = std.testing.allocator;
    const block = try gpa.alignedAlloc(u8, .@"64", 16);
    defer gpa.free(block);
    try std.testing.expect(std.mem.isAligned(@intFromPtr(block.ptr), 64));
}
