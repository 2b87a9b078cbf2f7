//! A row is filled and then appended to the table.
const std = @import("std");

test "the table's row has a cell" {
    const gpa = std.testing.allocator;
    var table: std.ArrayList(std.ArrayList(u8)) = try .initCapacity(gpa, 1);
    defer table.deinit(gpa);
    defer for (table.items) |*each| each.deinit(gpa);
    var row: std.ArrayList(u8) = .empty;
    try row.append(gpa, 1);
    table.appendAssumeCapacity(row);
    try std.testing.expectEqual(1, table.items[0].items.len);
}
