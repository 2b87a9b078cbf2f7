//! After shrinkAndFree to its length, or with an exact capacity, a list's items are its whole allocation.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn doubled(gpa: Allocator, values: []const u8) ![]u8 {
    var out: std.ArrayList(u8) = try .initCapacity(gpa, values.len);
    for (values) |value| out.appendAssumeCapacity(value * 2);
    return out.items;
}

test "items that fill their buffer are freed" {
    const gpa = std.testing.allocator;
    const exact = try doubled(gpa, &.{ 1, 2 });
    defer gpa.free(exact);

    var list: std.ArrayList(u8) = .empty;
    try list.appendSlice(gpa, exact);
    list.shrinkAndFree(gpa, list.items.len);
    gpa.free(list.items);
}
