//! The result of path.join is passed straight to a function that only reads it.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn isHidden(gpa: Allocator, folder: []const u8, name: []const u8) !bool {
    const base = std.fs.path.basename(try std.fs.path.join(gpa, &.{ folder, name })); // expect: missing-free
    return base[0] == '.';
}

test "dot files are hidden" {
    try std.testing.expect(try isHidden(std.testing.allocator, "home", ".profile"));
}
