//! A list is grown with one allocator throughout.
const std = @import("std");

test "a list outgrows its first room" {
    const gpa = std.testing.allocator;
    var list: std.ArrayList(u8) = try .initCapacity(gpa, 2);
    defer list.deinit(gpa);
    try list.appendNTimes(gpa, 0, 100);
}
