//! A string from a buffer allocator is read before the reset.
const std = @import("std");

test "the first word is kept" {
    var buffer: [64]u8 = undefined;
    var fixed = std.heap.FixedBufferAllocator.init(&buffer);
    const first = try fixed.allocator().dupe(u8, "one");
    try std.testing.expectEqualStrings("one", first);
    fixed.reset();
    _ = try fixed.allocator().dupe(u8, "two");
}
