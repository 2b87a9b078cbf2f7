//! Each inner list is copied by a for capture, and the copy grows.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn endRows(gpa: Allocator, rows: []std.ArrayList(u8)) !void {
    for (rows) |row| {
        var line = row;
        try line.append(gpa, '\n'); // expect: copied-container
    }
}

test "every row ends in a newline" {
    var rows: [2]std.ArrayList(u8) = @splat(.empty);
    defer for (&rows) |*row| row.deinit(std.testing.allocator);
    try endRows(std.testing.allocator, &rows);
    try std.testing.expectEqualStrings("\n", rows[1].items);
}
