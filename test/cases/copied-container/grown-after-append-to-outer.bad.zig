//! A row is appended to the table by value and filled afterwards.
const std = @import("std");

test "the table's row has a cell" {
    const gpa = std.testing.allocator;
    var table: std.ArrayList(std.ArrayList(u8)) = try .initCapacity(gpa, 1);
    defer table.deinit(gpa);
    defer for (table.items) |*each| each.deinit(gpa);
    var row: std.ArrayList(u8) = .empty;
    table.appendAssumeCapacity(row);
    try row.append(gpa, 1); // expect: copied-container
    try std.testing.expectEqual(1, table.items[0].items.len);
}
