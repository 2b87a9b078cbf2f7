//! An allocation of no elements cannot fail, so the errdefer before it never runs.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn digitsOrNone(gpa: Allocator, text: []const u8) ![]u8 {
    const digits = try gpa.dupe(u8, text);
    errdefer gpa.free(digits);
    if (digits.len <= 3) return digits;
    gpa.free(digits);
    return gpa.alloc(u8, 0);
}

test "too many digits give none" {
    const digits = try digitsOrNone(std.testing.allocator, "12345");
    defer std.testing.allocator.free(digits);
    try std.testing.expectEqual(0, digits.len);
}
