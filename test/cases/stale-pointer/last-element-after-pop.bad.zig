//! A pointer to the last element is read after pop removed it.
const std = @import("std");

test "the top plate is the blue one" {
    const gpa = std.testing.allocator;
    var plates: std.ArrayList(u32) = .empty;
    defer plates.deinit(gpa);
    try plates.appendSlice(gpa, &.{ 0xff0000, 0x0000ff });
    const top = &plates.items[plates.items.len - 1];
    _ = plates.pop();
    try std.testing.expectEqual(0x0000ff, top.*); // expect: stale-pointer
}
