//! One allocPrint is an argument of another, and only the outer result is freed.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn address(gpa: Allocator, street: []const u8, number: u32) ![]u8 {
    return std.fmt.allocPrint(gpa, "{s} {d}", .{ try std.ascii.allocUpperString(gpa, street), number }); // expect: missing-free
}

test "the street is in capitals" {
    const line = try address(std.testing.allocator, "Mill", 4);
    defer std.testing.allocator.free(line);
    try std.testing.expectEqualStrings("MILL 4", line);
}
