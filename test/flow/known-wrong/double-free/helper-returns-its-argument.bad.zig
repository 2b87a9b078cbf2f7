//! A helper returns its argument when nothing changes, and the caller frees both.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn withSlash(gpa: Allocator, path: []const u8) ![]const u8 {
    if (std.mem.endsWith(u8, path, "/")) return path;
    return std.mem.concat(gpa, u8, &.{ path, "/" });
}

test "a folder keeps its slash" {
    const gpa = std.testing.allocator;
    const path = try gpa.dupe(u8, "tmp/");
    defer gpa.free(path); // expect: double-free
    const folder = try withSlash(gpa, path);
    defer gpa.free(folder);
    try std.testing.expectEqualStrings("tmp/", folder);
}
