//! An if expression picks a pointer to one of two lists.
const std = @import("std");

test "numbers are split by parity" {
    const gpa = std.testing.allocator;
    var odd: std.ArrayList(u8) = .empty;
    defer odd.deinit(gpa);
    var even: std.ArrayList(u8) = .empty;
    defer even.deinit(gpa);
    for ([_]u8{ 1, 2, 3 }) |n| {
        const side = if (n % 2 == 0) &even else &odd;
        try side.append(gpa, n);
    }
    try std.testing.expectEqual(2, odd.items.len);
}
