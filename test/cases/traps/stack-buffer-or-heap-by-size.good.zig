//! One size test chooses between a stack buffer and the heap, and the same test guards the free.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn isPalindrome(gpa: Allocator, text: []const u8) !bool {
    var small: [8]u8 = undefined;
    const mirror = if (text.len <= small.len) small[0..text.len] else try gpa.alloc(u8, text.len);
    defer if (text.len > small.len) gpa.free(mirror);
    @memcpy(mirror, text);
    std.mem.reverse(u8, mirror);
    return std.mem.eql(u8, mirror, text);
}

test "short and long palindromes" {
    try std.testing.expect(try isPalindrome(std.testing.allocator, "level"));
    try std.testing.expect(try isPalindrome(std.testing.allocator, "tattarrattat"));
}
