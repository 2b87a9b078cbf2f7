//! toManaged shares the buffer, and both lists are released.
const std = @import("std");

test "a managed list has the same items" {
    const gpa = std.testing.allocator;
    var plain: std.ArrayList(u8) = .empty;
    defer plain.deinit(gpa); // expect: double-free
    try plain.appendSlice(gpa, "abc");
    const managed = plain.toManaged(gpa);
    defer managed.deinit();
    try std.testing.expectEqualStrings("abc", managed.items);
}
