//! A value is released and made again in the same variable, with one defer for the last one.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Board = struct {
    cells: []u8,

    fn init(gpa: Allocator, size: usize) !Board {
        return .{ .cells = try gpa.alloc(u8, size) };
    }

    fn deinit(self: *Board, gpa: Allocator) void {
        gpa.free(self.cells);
        self.* = undefined;
    }
};

test "each generation replaces the last" {
    const gpa = std.testing.allocator;
    var board = try Board.init(gpa, 1);
    defer board.deinit(gpa);
    for (0..3) |_| {
        var next = try Board.init(gpa, board.cells.len * 2);
        defer next.deinit(gpa);
        std.mem.swap(Board, &board, &next);
    }
    const last = try Board.init(gpa, board.cells.len + 1);
    board.deinit(gpa);
    board = last;
    try std.testing.expectEqual(9, board.cells.len);
}
