//! A helper allocates with the page allocator, and its caller frees with the testing allocator.
const std = @import("std");

fn banner(width: usize) ![]u8 {
    const line = try std.heap.page_allocator.alloc(u8, width);
    @memset(line, '*');
    return line;
}

test "a banner of stars" {
    const gpa = std.testing.allocator;
    const line = try banner(3);
    defer gpa.free(line); // expect: allocator-mismatch
    try std.testing.expectEqualStrings("***", line);
}
