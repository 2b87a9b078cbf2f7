//! The result of pop is discarded though it owns memory.
const std = @import("std");

test "going up leaves one folder" {
    const gpa = std.testing.allocator;
    var folders = std.array_list.Managed([]u8).init(gpa);
    defer {
        for (folders.items) |folder| gpa.free(folder);
        folders.deinit();
    }
    for ([_][]const u8{ "usr", "lib" }) |name| {
        try folders.append(try gpa.dupe(u8, name)); // expect: leaked-elements
    }
    _ = folders.pop();
    try std.testing.expectEqual(1, folders.items.len);
}
