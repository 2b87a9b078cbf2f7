//! An element is inserted at an index that only the capacity reaches.
const std = @import("std");

test "the third slot is taken" {
    const gpa = std.testing.allocator;
    var slots: std.ArrayList(u8) = try .initCapacity(gpa, 8);
    defer slots.deinit(gpa);
    try slots.insert(gpa, 2, 'x'); // expect: len-vs-capacity
}
