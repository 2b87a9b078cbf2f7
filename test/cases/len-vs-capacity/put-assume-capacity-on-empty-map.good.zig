//! putAssumeCapacity is called after room was reserved.
const std = @import("std");

test "a code is stored" {
    const gpa = std.testing.allocator;
    var codes: std.AutoHashMapUnmanaged(u16, u8) = .empty;
    defer codes.deinit(gpa);
    try codes.ensureUnusedCapacity(gpa, 1);
    codes.putAssumeCapacity(404, 'n');
    try std.testing.expectEqual(1, codes.count());
}
