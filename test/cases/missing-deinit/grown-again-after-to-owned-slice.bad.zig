//! A list gives its buffer away, grows a new one, and is not released.
const std = @import("std");

test "the second line is shorter" {
    const gpa = std.testing.allocator;
    var line = std.array_list.Managed(u8).init(gpa); // expect: missing-deinit
    try line.appendSlice("first line");
    const first = try line.toOwnedSlice();
    defer gpa.free(first);
    try line.appendSlice("second");
    try std.testing.expect(line.items.len < first.len);
}
