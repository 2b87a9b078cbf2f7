//! The copies of each row are freed before the list is cleared.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn countCells(gpa: Allocator, rows: []const []const u8) !usize {
    var cells: std.ArrayList([]u8) = .empty;
    defer cells.deinit(gpa);
    defer for (cells.items) |cell| gpa.free(cell);
    var total: usize = 0;
    for (rows) |row| {
        for (cells.items) |cell| gpa.free(cell);
        cells.clearRetainingCapacity();
        try cells.ensureUnusedCapacity(gpa, row.len);
        var it = std.mem.tokenizeScalar(u8, row, ',');
        while (it.next()) |cell| cells.appendAssumeCapacity(try gpa.dupe(u8, cell));
        total += cells.items.len;
    }
    return total;
}

test "three cells in two rows" {
    try std.testing.expectEqual(3, try countCells(std.testing.allocator, &.{ "a,b", "c" }));
}
