//! The defer that frees the elements runs after the one that releases the list.
const std = @import("std");

test "one name is kept" {
    const gpa = std.testing.allocator;
    var names: std.ArrayList([]u8) = try .initCapacity(gpa, 1);
    defer for (names.items) |name| gpa.free(name); // expect: use-after-free
    defer names.deinit(gpa);
    try std.testing.expectEqual(0, names.items.len);
}
