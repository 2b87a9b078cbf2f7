//! A slice from addManyAsSlice is filled before the next insertion.
const std = @import("std");

test "the checksum follows the header" {
    const gpa = std.testing.allocator;
    var packet: std.ArrayList(u8) = .empty;
    defer packet.deinit(gpa);
    const checksum = try packet.addManyAsSlice(gpa, 2);
    @memset(checksum, 7);
    try packet.insertSlice(gpa, 0, "h" ** 9000);
    try std.testing.expectEqual(7, packet.getLast());
}
