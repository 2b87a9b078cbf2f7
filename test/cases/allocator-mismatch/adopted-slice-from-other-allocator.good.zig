//! A managed list adopts a slice of its own allocator.
const std = @import("std");

test "an adopted slice keeps its bytes" {
    const gpa = std.testing.allocator;
    const bytes = try gpa.dupe(u8, "abc");
    var list: std.ArrayList(u8) = .fromOwnedSlice(bytes);
    defer list.deinit(gpa);
    try std.testing.expectEqualStrings("abc", list.items);
}
