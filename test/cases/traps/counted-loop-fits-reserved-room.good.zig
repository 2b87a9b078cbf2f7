//! A loop appends exactly as many elements as were reserved, while a pointer is held.
const std = @import("std");
const Allocator = std.mem.Allocator;

const count = 16;

fn withTotal(gpa: Allocator, prices: []const u32) !u32 {
    var row: std.ArrayList(u32) = try .initCapacity(gpa, prices.len + 1);
    defer row.deinit(gpa);
    try row.append(gpa, 0);
    const total = &row.items[0];
    for (prices) |price| {
        try row.append(gpa, price);
        total.* += price;
    }
    return total.*;
}

test "the first element is kept" {
    const gpa = std.testing.allocator;
    var list: std.ArrayList(usize) = .empty;
    defer list.deinit(gpa);
    try list.ensureTotalCapacity(gpa, count);
    try list.append(gpa, 0);
    const first = &list.items[0];
    for (1..count) |n| try list.append(gpa, n);
    try std.testing.expectEqual(0, first.*);
    try std.testing.expectEqual(5, try withTotal(gpa, &.{ 2, 3 }));
}
