//! A by-value copy of a list is only read before growth, or replaces the original afterwards.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn withExtra(gpa: Allocator, list: std.ArrayList(u8), byte: u8) !std.ArrayList(u8) {
    var grown = list;
    try grown.append(gpa, byte);
    return grown;
}

test "a list is threaded through a function" {
    const gpa = std.testing.allocator;
    var list: std.ArrayList(u8) = .empty;
    defer list.deinit(gpa);
    list = try withExtra(gpa, list, 1);
    const snapshot = list;
    const first = snapshot.items[0];
    list = try withExtra(gpa, list, 2);
    try std.testing.expectEqual(first + 1, list.items[1]);
}
