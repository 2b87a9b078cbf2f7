//! A slice from addManyAsSlice is filled after an insertion that grew the list.
const std = @import("std");

test "the checksum follows the header" {
    const gpa = std.testing.allocator;
    var packet: std.ArrayList(u8) = .empty;
    defer packet.deinit(gpa);
    const checksum = try packet.addManyAsSlice(gpa, 2);
    try packet.insertSlice(gpa, 0, "h" ** 9000);
    @memset(checksum, 7); // expect: stale-pointer
    try std.testing.expectEqual(7, packet.getLast());
}
