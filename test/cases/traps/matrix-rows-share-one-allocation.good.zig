//! The rows of a matrix are slices of one block, which is freed through the first row's pointer.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn makeMatrix(gpa: Allocator, side: usize) ![][]u8 {
    const rows = try gpa.alloc([]u8, side);
    errdefer gpa.free(rows);
    const cells = try gpa.alloc(u8, side * side);
    for (rows, 0..) |*row, index| row.* = cells[index * side ..][0..side];
    return rows;
}

fn freeMatrix(gpa: Allocator, rows: [][]u8) void {
    gpa.free(rows[0].ptr[0 .. rows.len * rows.len]);
    gpa.free(rows);
}

test "a matrix comes and goes" {
    const rows = try makeMatrix(std.testing.allocator, 3);
    defer freeMatrix(std.testing.allocator, rows);
    rows[2][2] = 1;
}
