//! A function returns the filled part of its buffer, and the caller frees that part.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn digitsOf(gpa: Allocator, text: []const u8) ![]u8 {
    const buffer = try gpa.alloc(u8, text.len);
    var used: usize = 0;
    for (text) |byte| {
        if (!std.ascii.isDigit(byte)) continue;
        buffer[used] = byte;
        used += 1;
    }
    return buffer[0..used];
}

test "letters are dropped" {
    const digits = try digitsOf(std.testing.allocator, "a1b2");
    defer std.testing.allocator.free(digits); // expect: invalid-free
    try std.testing.expectEqualStrings("12", digits);
}
