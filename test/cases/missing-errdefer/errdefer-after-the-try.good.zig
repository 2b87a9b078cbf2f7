//! The errdefer comes straight after the allocation.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn header(gpa: Allocator, version: []const u8) ![]u8 {
    var out: std.Io.Writer.Allocating = try .initCapacity(gpa, 16);
    errdefer out.deinit();
    const major = try std.fmt.parseInt(u8, version, 10);
    try out.writer.print("v{d}", .{major});
    return out.toOwnedSlice();
}

test "a bad version is refused" {
    try std.testing.expectError(error.InvalidCharacter, header(std.testing.allocator, "x"));
}
