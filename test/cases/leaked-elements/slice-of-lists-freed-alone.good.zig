//! Each list in a slice is released before the slice is freed.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn mostNeighbours(gpa: Allocator, count: usize, edges: []const [2]usize) !usize {
    const adjacent = try gpa.alloc(std.ArrayList(usize), count);
    defer gpa.free(adjacent);
    @memset(adjacent, .empty);
    defer for (adjacent) |*list| list.deinit(gpa);
    for (edges) |edge| try adjacent[edge[0]].append(gpa, edge[1]);
    var most: usize = 0;
    for (adjacent) |list| most = @max(most, list.items.len);
    return most;
}

test "the first node has two neighbours" {
    try std.testing.expectEqual(2, try mostNeighbours(std.testing.allocator, 3, &.{ .{ 0, 1 }, .{ 0, 2 } }));
}
