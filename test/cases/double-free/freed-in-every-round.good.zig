//! A slice made before a loop is freed after it.
const std = @import("std");

test "three rounds share one buffer" {
    const gpa = std.testing.allocator;
    const scratch = try gpa.alloc(u8, 32);
    defer gpa.free(scratch);
    var rounds: usize = 0;
    while (rounds < 3) : (rounds += 1) {
        try std.testing.expectEqual(32, scratch.len);
    }
}
