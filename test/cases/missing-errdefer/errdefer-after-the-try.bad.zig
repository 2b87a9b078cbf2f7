//! The errdefer is written after the try that it should cover.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn header(gpa: Allocator, version: []const u8) ![]u8 {
    var out: std.Io.Writer.Allocating = try .initCapacity(gpa, 16); // expect: missing-errdefer
    const major = try std.fmt.parseInt(u8, version, 10);
    errdefer out.deinit();
    try out.writer.print("v{d}", .{major});
    return out.toOwnedSlice();
}

test "a bad version is refused" {
    try std.testing.expectError(error.InvalidCharacter, header(std.testing.allocator, "x"));
}
