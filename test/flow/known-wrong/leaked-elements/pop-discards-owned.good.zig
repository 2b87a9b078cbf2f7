//! The result of pop is freed.
const std = @import("std");

test "going up leaves one folder" {
    const gpa = std.testing.allocator;
    var folders = std.array_list.Managed([]u8).init(gpa);
    defer {
        for (folders.items) |folder| gpa.free(folder);
        folders.deinit();
    }
    for ([_][]const u8{ "usr", "lib" }) |name| {
        try folders.append(try gpa.dupe(u8, name));
    }
    if (folders.pop()) |folder| gpa.free(folder);
    try std.testing.expectEqual(1, folders.items.len);
}
