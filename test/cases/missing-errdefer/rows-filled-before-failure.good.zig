//! The errdefer frees the rows made so far, then the outer slice.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn makeGrid(gpa: Allocator, side: usize) ![][]u8 {
    const rows = try gpa.alloc([]u8, side);
    errdefer gpa.free(rows);
    var made: usize = 0;
    errdefer for (rows[0..made]) |row| gpa.free(row);
    for (rows) |*row| {
        row.* = try gpa.alloc(u8, side);
        made += 1;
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
