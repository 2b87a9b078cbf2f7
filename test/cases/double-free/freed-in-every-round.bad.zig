//! A slice made before a loop is freed inside it.
const std = @import("std");

test "three rounds share one buffer" {
    const gpa = std.testing.allocator;
    const scratch = try gpa.alloc(u8, 32);
    var rounds: usize = 0;
    while (rounds < 3) : (rounds += 1) {
        defer gpa.free(scratch); // expect: double-free
        try std.testing.expectEqual(32, scratch.len);
    }
}
