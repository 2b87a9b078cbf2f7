//! A string with a sentinel is stored in a plain slice field, and freed through it.
const std = @import("std");

const Library = struct {
    path: []const u8,
};

test "the path is kept" {
    const gpa = std.testing.allocator;
    const library: Library = .{ .path = try gpa.dupeZ(u8, "libm.so") };
    defer gpa.free(library.path); // expect: invalid-free
    try std.testing.expectEqualStrings("libm.so", library.path);
}
