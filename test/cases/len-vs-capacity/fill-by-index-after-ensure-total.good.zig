//! A loop assigns by index after resize.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn squares(gpa: Allocator, count: usize) ![]usize {
    var list: std.ArrayList(usize) = .empty;
    defer list.deinit(gpa);
    try list.resize(gpa, count);
    for (0..count) |n| list.items[n] = n * n;
    return list.toOwnedSlice(gpa);
}

test "three squares" {
    const values = try squares(std.testing.allocator, 3);
    defer std.testing.allocator.free(values);
    try std.testing.expectEqual(4, values[2]);
}
