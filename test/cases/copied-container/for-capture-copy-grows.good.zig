//! Each inner list grows through a pointer capture.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn endRows(gpa: Allocator, rows: []std.ArrayList(u8)) !void {
    for (rows) |*line| {
        try line.append(gpa, '\n');
    }
}

test "every row ends in a newline" {
    var rows: [2]std.ArrayList(u8) = @splat(.empty);
    defer for (&rows) |*row| row.deinit(std.testing.allocator);
    try endRows(std.testing.allocator, &rows);
    try std.testing.expectEqualStrings("\n", rows[1].items);
}
