//! The result of bufPrint, which lies in a stack buffer, is freed.
const std = @import("std");

test "a label is printed" {
    var buffer: [32]u8 = undefined;
    const label = try std.fmt.bufPrint(&buffer, "row {d}", .{3});
    defer std.testing.allocator.free(label); // expect: invalid-free
    try std.testing.expectEqualStrings("row 3", label);
}
