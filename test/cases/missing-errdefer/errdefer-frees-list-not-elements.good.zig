//! The errdefer frees the strings and then the list.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn names(gpa: Allocator, line: []const u8) !std.ArrayList([]u8) {
    var list: std.ArrayList([]u8) = .empty;
    errdefer list.deinit(gpa);
    errdefer for (list.items) |name| gpa.free(name);
    var it = std.mem.splitScalar(u8, line, ',');
    while (it.next()) |name| {
        if (name.len == 0) return error.EmptyName;
        try list.ensureUnusedCapacity(gpa, 1);
        list.appendAssumeCapacity(try gpa.dupe(u8, name));
    }
    return list;
}

test "an empty name is refused" {
    try std.testing.expectError(error.EmptyName, names(std.testing.allocator, "ann,,bob"));
}
