//! A list prints its own items into itself, behind text that makes it grow.
const std = @import("std");

test "the line is repeated" {
    const gpa = std.testing.allocator;
    var line: std.ArrayList(u8) = .empty;
    defer line.deinit(gpa);
    try line.appendSlice(gpa, "echo");
    try line.print(gpa, "{s}{s}", .{ " " ** 9000, line.items }); // expect: stale-pointer
    try std.testing.expect(std.mem.endsWith(u8, line.items, "echo"));
}
