//! The result of bufPrint needs no free.
const std = @import("std");

test "a label is printed" {
    var buffer: [32]u8 = undefined;
    const label = try std.fmt.bufPrint(&buffer, "row {d}", .{3});
    try std.testing.expectEqualStrings("row 3", label);
}
