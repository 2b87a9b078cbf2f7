//! A slice of lists is freed without releasing the lists that grew in it.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn mostNeighbours(gpa: Allocator, count: usize, edges: []const [2]usize) !usize {
    const adjacent = try gpa.alloc(std.ArrayList(usize), count);
    defer gpa.free(adjacent);
    @memset(adjacent, .empty);
    for (edges) |edge| try adjacent[edge[0]].append(gpa, edge[1]); // expect: leaked-elements
    var most: usize = 0;
    for (adjacent) |list| most = @max(most, list.items.len);
    return most;
}

test "the first node has two neighbours" {
    try std.testing.expectEqual(2, try mostNeighbours(std.testing.allocator, 3, &.{ .{ 0, 1 }, .{ 0, 2 } }));
}
