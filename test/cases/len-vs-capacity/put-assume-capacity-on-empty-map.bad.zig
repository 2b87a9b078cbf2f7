//! putAssumeCapacity is called on a map that never reserved room.
const std = @import("std");

test "a code is stored" {
    const gpa = std.testing.allocator;
    var codes: std.AutoHashMapUnmanaged(u16, u8) = .empty;
    defer codes.deinit(gpa);
    codes.putAssumeCapacity(404, 'n'); // expect: len-vs-capacity
    try std.testing.expectEqual(1, codes.count());
}
