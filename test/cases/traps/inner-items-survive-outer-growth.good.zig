//! The items of an inner list stay where they are when the outer list grows.
const std = @import("std");

test "the first row is unchanged" {
    const gpa = std.testing.allocator;
    var rows: std.ArrayList(std.ArrayList(u8)) = .empty;
    defer {
        for (rows.items) |*row| row.deinit(gpa);
        rows.deinit(gpa);
    }
    try rows.append(gpa, .empty);
    try rows.items[0].appendSlice(gpa, "abc");
    const first = rows.items[0].items;
    try rows.appendNTimes(gpa, .empty, 3000);
    try std.testing.expectEqualStrings("abc", first);
}
