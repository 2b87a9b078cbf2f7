//! The result of path.join is kept in a name and freed.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn isHidden(gpa: Allocator, folder: []const u8, name: []const u8) !bool {
    const path = try std.fs.path.join(gpa, &.{ folder, name });
    defer gpa.free(path);
    const base = std.fs.path.basename(path);
    return base[0] == '.';
}

test "dot files are hidden" {
    try std.testing.expect(try isHidden(std.testing.allocator, "home", ".profile"));
}
