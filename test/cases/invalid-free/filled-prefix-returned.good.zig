//! A function shrinks its buffer to the filled part before returning it.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn digitsOf(gpa: Allocator, text: []const u8) ![]u8 {
    const buffer = try gpa.alloc(u8, text.len);
    errdefer gpa.free(buffer);
    var used: usize = 0;
    for (text) |byte| {
        if (!std.ascii.isDigit(byte)) continue;
        buffer[used] = byte;
        used += 1;
    }
    return gpa.realloc(buffer, used);
}

test "letters are dropped" {
    const digits = try digitsOf(std.testing.allocator, "a1b2");
    defer std.testing.allocator.free(digits);
    try std.testing.expectEqualStrings("12", digits);
}
