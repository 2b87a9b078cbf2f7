//! An old pointer is only compared or turned into a number after the buffer moved.
const std = @import("std");

test "growth moves the buffer" {
    const gpa = std.testing.allocator;
    var bytes: std.ArrayList(u8) = .empty;
    defer bytes.deinit(gpa);
    try bytes.append(gpa, 1);
    const before = bytes.items.ptr;
    var first = &bytes.items[0];
    try bytes.appendNTimes(gpa, 0, 9000);
    try std.testing.expect(@intFromPtr(before) != 0);
    if (before != bytes.items.ptr) first = &bytes.items[0];
    try std.testing.expectEqual(1, first.*);
}
