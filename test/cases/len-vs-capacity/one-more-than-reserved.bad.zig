//! Three elements are appended without a check where two were reserved.
const std = @import("std");

test "a triangle has three sides" {
    const gpa = std.testing.allocator;
    var sides = try std.ArrayList(u8).initCapacity(gpa, 2);
    defer sides.deinit(gpa);
    sides.appendAssumeCapacity(3);
    sides.appendAssumeCapacity(4);
    sides.appendAssumeCapacity(5); // expect: len-vs-capacity
}
