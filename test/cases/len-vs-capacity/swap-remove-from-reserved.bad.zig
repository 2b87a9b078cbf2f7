//! swapRemove is called on a list that has only capacity.
const std = @import("std");

test "a free id is taken" {
    const gpa = std.testing.allocator;
    var free_ids: std.ArrayList(u8) = try .initCapacity(gpa, 8);
    defer free_ids.deinit(gpa);
    try std.testing.expectEqual(0, free_ids.swapRemove(0)); // expect: len-vs-capacity
}
