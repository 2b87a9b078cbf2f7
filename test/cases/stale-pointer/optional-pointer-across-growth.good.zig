//! A node is found by index after a method has added nodes.
const std = @import("std");

const Node = struct { weight: u64 = 1, twin: usize = 0 };

const Graph = struct {
    nodes: std.array_list.Managed(Node),

    fn add(self: *Graph) !usize {
        try self.nodes.appendNTimes(.{}, 3000);
        return self.nodes.items.len - 1;
    }

    fn twin(self: *Graph, index: ?usize) !void {
        const node: ?*Node = if (index) |i| &self.nodes.items[i] else null;
        const added = try self.add();
        if (node != null) self.nodes.items[index.?].twin = added;
    }
};

test "a node knows its twin" {
    var graph: Graph = .{ .nodes = .init(std.testing.allocator) };
    defer graph.nodes.deinit();
    try graph.nodes.append(.{});
    try graph.twin(0);
    try std.testing.expectEqual(3000, graph.nodes.items[0].twin);
}
