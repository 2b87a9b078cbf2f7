//! A test drops results that its assertions show to hold no memory.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn extension(gpa: Allocator, name: []const u8) !?[]u8 {
    const dot = std.mem.findScalarLast(u8, name, '.') orelse return null;
    if (dot == 0) return error.Hidden;
    return try gpa.dupe(u8, name[dot + 1 ..]);
}

test "names without an extension" {
    const gpa = std.testing.allocator;
    try std.testing.expect(try extension(gpa, "Makefile") == null);
    const none = try extension(gpa, "LICENSE");
    try std.testing.expectEqual(@as(?[]u8, null), none);
    const hidden = extension(gpa, ".git");
    try std.testing.expectError(error.Hidden, hidden);
    try std.testing.expectEqual(0, (try extension(gpa, "end.")).?.len);
}
