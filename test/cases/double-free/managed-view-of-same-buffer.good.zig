//! After toManaged only the managed list is released.
const std = @import("std");

test "a managed list has the same items" {
    const gpa = std.testing.allocator;
    var plain: std.ArrayList(u8) = .empty;
    try plain.appendSlice(gpa, "abc");
    const managed = plain.toManaged(gpa);
    defer managed.deinit();
    try std.testing.expectEqualStrings("abc", managed.items);
}
