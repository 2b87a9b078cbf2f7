//! A list is taken to have an element because it has capacity.
const std = @import("std");

fn firstOrZero(list: std.ArrayList(u8)) u8 {
    return if (list.capacity > 0) list.items[0] else 0; // expect: len-vs-capacity
}

test "a reserved list is still empty" {
    var list: std.ArrayList(u8) = try .initCapacity(std.testing.allocator, 4);
    defer list.deinit(std.testing.allocator);
    try std.testing.expectEqual(0, firstOrZero(list));
}
