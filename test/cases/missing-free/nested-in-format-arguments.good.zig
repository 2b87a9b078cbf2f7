//! The inner of two printed strings is freed too.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn address(gpa: Allocator, street: []const u8, number: u32) ![]u8 {
    const upper = try std.ascii.allocUpperString(gpa, street);
    defer gpa.free(upper);
    return std.fmt.allocPrint(gpa, "{s} {d}", .{ upper, number });
}

test "the street is in capitals" {
    const line = try address(std.testing.allocator, "Mill", 4);
    defer std.testing.allocator.free(line);
    try std.testing.expectEqualStrings("MILL 4", line);
}
