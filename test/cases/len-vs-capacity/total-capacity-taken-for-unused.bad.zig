//! ensureTotalCapacity is called where ensureUnusedCapacity was meant, on a full list.
const std = @import("std");

test "a fourth wheel is added" {
    const gpa = std.testing.allocator;
    var wheels: std.ArrayList(u8) = try .initCapacity(gpa, 3);
    defer wheels.deinit(gpa);
    wheels.appendSliceAssumeCapacity(&.{ 1, 2, 3 });
    try wheels.ensureTotalCapacity(gpa, 1);
    wheels.appendAssumeCapacity(4); // expect: len-vs-capacity
}
