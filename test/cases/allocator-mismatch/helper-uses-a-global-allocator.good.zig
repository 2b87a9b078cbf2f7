//! A helper allocates with the allocator that its caller frees with.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn banner(gpa: Allocator, width: usize) ![]u8 {
    const line = try gpa.alloc(u8, width);
    @memset(line, '*');
    return line;
}

test "a banner of stars" {
    const gpa = std.testing.allocator;
    const line = try banner(gpa, 3);
    defer gpa.free(line);
    try std.testing.expectEqualStrings("***", line);
}
