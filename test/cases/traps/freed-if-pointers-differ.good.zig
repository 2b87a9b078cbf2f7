//! A second slice is freed only if its pointer shows that it is not the first.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn pathLength(gpa: Allocator, folder: []const u8, stem: []const u8) !usize {
    const name = try std.fmt.allocPrint(gpa, "{s}.txt", .{stem});
    defer gpa.free(name);
    const path = if (folder.len == 0) name else try std.mem.join(gpa, "/", &.{ folder, name });
    defer if (path.ptr != name.ptr) gpa.free(path);
    return path.len;
}

test "with and without a folder" {
    try std.testing.expectEqual(5, try pathLength(std.testing.allocator, "", "a"));
    try std.testing.expectEqual(7, try pathLength(std.testing.allocator, "b", "a"));
}
