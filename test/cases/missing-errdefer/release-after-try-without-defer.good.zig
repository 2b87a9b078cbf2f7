//! A scratch copy is freed by defer.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn parseHex(gpa: Allocator, text: []const u8) !u32 {
    const lower = try std.ascii.allocLowerString(gpa, text);
    defer gpa.free(lower);
    const value = try std.fmt.parseInt(u32, lower, 16);
    return value;
}

test "a bad digit is refused" {
    try std.testing.expectError(error.InvalidCharacter, parseHex(std.testing.allocator, "XY"));
}
