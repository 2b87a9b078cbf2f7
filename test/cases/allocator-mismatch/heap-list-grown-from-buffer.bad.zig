//! A list is grown with the heap and then with a buffer allocator.
const std = @import("std");

test "a list outgrows its first room" {
    const gpa = std.testing.allocator;
    var buffer: [4096]u8 = undefined;
    var fixed = std.heap.FixedBufferAllocator.init(&buffer);
    var list: std.ArrayList(u8) = try .initCapacity(gpa, 2);
    defer list.deinit(gpa);
    try list.appendNTimes(fixed.allocator(), 0, 100); // expect: allocator-mismatch
}
