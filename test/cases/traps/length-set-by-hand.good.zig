//! A list's length is raised by expandToCapacity, addManyAsSlice or an assignment before it is indexed.
const std = @import("std");

test "three ways to turn capacity into length" {
    const gpa = std.testing.allocator;
    var expanded: std.ArrayList(u8) = try .initCapacity(gpa, 4);
    defer expanded.deinit(gpa);
    expanded.expandToCapacity();
    for (0..expanded.capacity) |index| expanded.items[index] = 1;

    var added: std.ArrayList(u8) = try .initCapacity(gpa, 4);
    defer added.deinit(gpa);
    _ = added.addManyAsSliceAssumeCapacity(4);
    added.items[3] = 1;

    var assigned: std.ArrayList(u8) = try .initCapacity(gpa, 4);
    defer assigned.deinit(gpa);
    @memset(assigned.allocatedSlice(), 0);
    assigned.items.len = 4;
    try std.testing.expectEqual(0, assigned.items[3]);
}
