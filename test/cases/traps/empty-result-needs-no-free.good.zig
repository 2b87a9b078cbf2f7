//! A function returns before its defer when the owned slice is empty, which holds no memory.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn firstEven(gpa: Allocator, numbers: []const u32) !?u32 {
    var evens: std.ArrayList(u32) = .empty;
    errdefer evens.deinit(gpa);
    for (numbers) |n| if (n % 2 == 0) try evens.append(gpa, n);
    if (evens.items.len == 0) return null;
    const owned = try evens.toOwnedSlice(gpa);
    if (owned.len == 0) return null;
    defer gpa.free(owned);
    return owned[0];
}

test "with and without even numbers" {
    try std.testing.expectEqual(null, try firstEven(std.testing.allocator, &.{1}));
    try std.testing.expectEqual(4, try firstEven(std.testing.allocator, &.{ 1, 4 }));
}
