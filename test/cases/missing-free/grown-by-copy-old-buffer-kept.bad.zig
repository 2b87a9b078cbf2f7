//! A hand-written buffer grows by allocating and copying, and never frees the old bytes.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn readAll(gpa: Allocator, count: usize) ![]u8 {
    var buffer = try gpa.alloc(u8, 2); // expect: missing-free
    errdefer gpa.free(buffer);
    if (count > buffer.len) {
        const larger = try gpa.alloc(u8, count);
        @memcpy(larger[0..buffer.len], buffer);
        buffer = larger;
    }
    return buffer;
}

test "the buffer fits" {
    const bytes = try readAll(std.testing.allocator, 5);
    defer std.testing.allocator.free(bytes);
    try std.testing.expectEqual(5, bytes.len);
}
