//! swapRemove is called on a list that has an element.
const std = @import("std");

test "a free id is taken" {
    const gpa = std.testing.allocator;
    var free_ids: std.ArrayList(u8) = try .initCapacity(gpa, 8);
    defer free_ids.deinit(gpa);
    free_ids.appendAssumeCapacity(0);
    try std.testing.expectEqual(0, free_ids.swapRemove(0));
}
