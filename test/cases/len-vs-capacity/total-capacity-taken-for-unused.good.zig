//! ensureUnusedCapacity makes room beyond the present length.
const std = @import("std");

test "a fourth wheel is added" {
    const gpa = std.testing.allocator;
    var wheels: std.ArrayList(u8) = try .initCapacity(gpa, 3);
    defer wheels.deinit(gpa);
    wheels.appendSliceAssumeCapacity(&.{ 1, 2, 3 });
    try wheels.ensureUnusedCapacity(gpa, 1);
    wheels.appendAssumeCapacity(4);
}
