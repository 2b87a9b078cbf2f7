//! The errdefer releases the list but not the strings already in it.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn names(gpa: Allocator, line: []const u8) !std.ArrayList([]u8) {
    var list: std.ArrayList([]u8) = .empty;
    errdefer list.deinit(gpa);
    var it = std.mem.splitScalar(u8, line, ',');
    while (it.next()) |name| {
        if (name.len == 0) return error.EmptyName;
        try list.ensureUnusedCapacity(gpa, 1);
        list.appendAssumeCapacity(try gpa.dupe(u8, name)); // expect: missing-errdefer|leaked-elements
    }
    return list;
}

test "an empty name is refused" {
    try std.testing.expectError(error.EmptyName, names(std.testing.allocator, "ann,,bob"));
}
