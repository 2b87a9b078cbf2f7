//! A helper returns an owned slice.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn stars(gpa: Allocator, count: usize) ![]u8 {
    var list: std.ArrayList(u8) = .empty;
    errdefer list.deinit(gpa);
    try list.appendNTimes(gpa, '*', count);
    return list.toOwnedSlice(gpa);
}

test "three stars" {
    const rating = try stars(std.testing.allocator, 3);
    defer std.testing.allocator.free(rating);
    try std.testing.expectEqualStrings("***", rating);
}
