//! This source already knows that pop returns an optional, so no `.?` is added.
const std = @import("std");

test "pop as Zig 0.14 has it" {
    var list: std.ArrayList(u8) = .empty;
    defer list.deinit(std.testing.allocator);
    try list.appendSlice(std.testing.allocator, "ab");
    try std.testing.expectEqual('b', list.pop().?);
    _ = list.pop();
    _ = list.pop(); // empty by now
    const last = list.pop();
    try std.testing.expectEqual(null, last);
}
