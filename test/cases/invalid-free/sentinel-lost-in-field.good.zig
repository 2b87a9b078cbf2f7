//! A field keeps the sentinel of the string that it stores.
const std = @import("std");

const Library = struct {
    path: [:0]const u8,
};

test "the path is kept" {
    const gpa = std.testing.allocator;
    const library: Library = .{ .path = try gpa.dupeZ(u8, "libm.so") };
    defer gpa.free(library.path);
    try std.testing.expectEqualStrings("libm.so", library.path);
}
