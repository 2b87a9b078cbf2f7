//! A scratch copy is freed on the last line, which a failing try skips.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn parseHex(gpa: Allocator, text: []const u8) !u32 {
    const lower = try std.ascii.allocLowerString(gpa, text); // expect: missing-errdefer
    const value = try std.fmt.parseInt(u32, lower, 16);
    gpa.free(lower);
    return value;
}

test "a bad digit is refused" {
    try std.testing.expectError(error.InvalidCharacter, parseHex(std.testing.allocator, "XY"));
}
