//! A list that grows again after giving its buffer away is released.
const std = @import("std");

test "the second line is shorter" {
    const gpa = std.testing.allocator;
    var line = std.array_list.Managed(u8).init(gpa);
    defer line.deinit();
    try line.appendSlice("first line");
    const first = try line.toOwnedSlice();
    defer gpa.free(first);
    try line.appendSlice("second");
    try std.testing.expect(line.items.len < first.len);
}
