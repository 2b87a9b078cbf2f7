//! Only the length of an old slice is read after growth or a free, which touches no memory.
const std = @import("std");

test "lengths outlive buffers" {
    const gpa = std.testing.allocator;
    var bytes: std.ArrayList(u8) = .empty;
    defer bytes.deinit(gpa);
    try bytes.appendSlice(gpa, "abc");
    const before = bytes.items;
    try bytes.appendNTimes(gpa, '!', 9000);
    try std.testing.expectEqual(3, before.len);

    const copy = try gpa.dupe(u8, "abcd");
    gpa.free(copy);
    try std.testing.expectEqual(4, copy.len);
}
