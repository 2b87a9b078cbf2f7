//! A list prints a copy of its items into itself.
const std = @import("std");

test "the line is repeated" {
    const gpa = std.testing.allocator;
    var line: std.ArrayList(u8) = .empty;
    defer line.deinit(gpa);
    try line.appendSlice(gpa, "echo");
    const copy = line.items[0..4].*;
    try line.print(gpa, "{s}{s}", .{ " " ** 9000, &copy });
    try std.testing.expect(std.mem.endsWith(u8, line.items, "echo"));
}
