//! deinit frees a map through clearAndFree.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Visited = struct {
    cells: std.AutoHashMapUnmanaged(u32, void) = .empty,
    order: std.Deque(u32) = .empty,

    fn deinit(self: *Visited, gpa: Allocator) void {
        self.cells.clearAndFree(gpa);
        self.order.deinit(gpa);
    }

    fn mark(self: *Visited, gpa: Allocator, cell: u32) !void {
        try self.cells.put(gpa, cell, {});
        try self.order.pushBack(gpa, cell);
    }
};

test "a cell is marked" {
    var visited: Visited = .{};
    defer visited.deinit(std.testing.allocator);
    try visited.mark(std.testing.allocator, 3);
}
