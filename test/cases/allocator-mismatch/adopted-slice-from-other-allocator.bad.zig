//! A managed list adopts a slice that another allocator made.
const std = @import("std");

test "an adopted slice keeps its bytes" {
    const gpa = std.testing.allocator;
    const bytes = try std.heap.page_allocator.dupe(u8, "abc");
    var list: std.ArrayList(u8) = .fromOwnedSlice(bytes);
    defer list.deinit(gpa); // expect: allocator-mismatch
    try std.testing.expectEqualStrings("abc", list.items);
}
