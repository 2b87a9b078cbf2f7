//! Pointers to elements are gathered after room for all of them was reserved.
const std = @import("std");

test "the first pointer leads to the first value" {
    const gpa = std.testing.allocator;
    var values: std.ArrayList(u64) = .empty;
    defer values.deinit(gpa);
    var pointers: std.ArrayList(*u64) = .empty;
    defer pointers.deinit(gpa);
    try values.ensureTotalCapacity(gpa, 3000);
    for (0..3000) |n| {
        try values.append(gpa, n);
        try pointers.append(gpa, &values.items[n]);
    }
    try std.testing.expectEqual(0, pointers.items[0].*);
}
