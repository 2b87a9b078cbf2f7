//! A helper returns a list's items, and the caller frees them as if they were the allocation.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn stars(gpa: Allocator, count: usize) ![]u8 {
    var list: std.ArrayList(u8) = .empty;
    errdefer list.deinit(gpa);
    try list.appendNTimes(gpa, '*', count);
    return list.items;
}

test "three stars" {
    const rating = try stars(std.testing.allocator, 3);
    defer std.testing.allocator.free(rating); // expect: invalid-free
    try std.testing.expectEqualStrings("***", rating);
}
