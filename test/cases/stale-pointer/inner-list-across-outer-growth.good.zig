//! The outer list grows before the pointer to an inner list is taken.
const std = @import("std");

test "the first shelf is empty" {
    const gpa = std.testing.allocator;
    var shelves: std.ArrayList(std.ArrayList(u8)) = .empty;
    defer shelves.deinit(gpa);
    try shelves.append(gpa, .empty);
    try shelves.appendNTimes(gpa, .empty, 3000);
    const first = &shelves.items[0];
    try std.testing.expectEqual(0, first.items.len);
}
