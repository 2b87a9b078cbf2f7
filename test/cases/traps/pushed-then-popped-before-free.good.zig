//! A scratch string is on a caller's stack only while the function runs.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn visit(gpa: Allocator, path: *std.ArrayList([]const u8), depth: u8) Allocator.Error!usize {
    if (depth == 0) return path.items.len;
    const name = try std.fmt.allocPrint(gpa, "level{d}", .{depth});
    defer gpa.free(name);
    try path.append(gpa, name);
    defer _ = path.pop();
    return visit(gpa, path, depth - 1);
}

test "the path is three deep" {
    var path: std.ArrayList([]const u8) = .empty;
    defer path.deinit(std.testing.allocator);
    try std.testing.expectEqual(3, try visit(std.testing.allocator, &path, 3));
}
