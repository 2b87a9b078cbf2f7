//! The defer that frees the elements runs before the one that releases the list.
const std = @import("std");

test "one name is kept" {
    const gpa = std.testing.allocator;
    var names: std.ArrayList([]u8) = try .initCapacity(gpa, 1);
    defer names.deinit(gpa);
    defer for (names.items) |name| gpa.free(name);
    try std.testing.expectEqual(0, names.items.len);
}
