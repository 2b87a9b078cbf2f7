//! Each of two lists gets a copy of its own.
const std = @import("std");

test "a tag is in both lists" {
    const gpa = std.testing.allocator;
    var all: std.ArrayList([]u8) = try .initCapacity(gpa, 1);
    defer all.deinit(gpa);
    defer for (all.items) |tag| gpa.free(tag);
    var recent: std.ArrayList([]u8) = try .initCapacity(gpa, 1);
    defer recent.deinit(gpa);
    defer for (recent.items) |tag| gpa.free(tag);
    const tag = try gpa.dupe(u8, "zig");
    all.appendAssumeCapacity(tag);
    recent.appendAssumeCapacity(try gpa.dupe(u8, tag));
}
