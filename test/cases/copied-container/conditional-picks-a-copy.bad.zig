//! An if expression picks one of two lists by value, and the copy grows.
const std = @import("std");

test "numbers are split by parity" {
    const gpa = std.testing.allocator;
    var odd: std.ArrayList(u8) = .empty;
    defer odd.deinit(gpa);
    var even: std.ArrayList(u8) = .empty;
    defer even.deinit(gpa);
    for ([_]u8{ 1, 2, 3 }) |n| {
        var side = if (n % 2 == 0) even else odd;
        try side.append(gpa, n); // expect: copied-container
    }
    try std.testing.expectEqual(2, odd.items.len);
}
