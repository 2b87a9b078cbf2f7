//! A list is filled up to an index before an element is inserted there.
const std = @import("std");

test "the third slot is taken" {
    const gpa = std.testing.allocator;
    var slots: std.ArrayList(u8) = try .initCapacity(gpa, 8);
    defer slots.deinit(gpa);
    slots.appendNTimesAssumeCapacity(0, 2);
    try slots.insert(gpa, 2, 'x');
}
