//! The errdefer frees the outer slice of a grid, but not the rows made so far.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn makeGrid(gpa: Allocator, side: usize) ![][]u8 {
    const rows = try gpa.alloc([]u8, side);
    errdefer gpa.free(rows);
    for (rows) |*row| {
        row.* = try gpa.alloc(u8, side); // expect: missing-errdefer|leaked-elements
    }
    return rows;
}

fn roundTrip(gpa: Allocator) !void {
    const rows = try makeGrid(gpa, 3);
    for (rows) |row| gpa.free(row);
    gpa.free(rows);
}

test "no failure leaks" {
    try std.testing.checkAllAllocationFailures(std.testing.allocator, roundTrip, .{});
}
