//! The value that pop returns is read.
const std = @import("std");

test "the top plate is the blue one" {
    const gpa = std.testing.allocator;
    var plates: std.ArrayList(u32) = .empty;
    defer plates.deinit(gpa);
    try plates.appendSlice(gpa, &.{ 0xff0000, 0x0000ff });
    const top = plates.pop().?;
    try std.testing.expectEqual(0x0000ff, top);
}
