//! Nodes point at each other, and only the list of all nodes frees them.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Node = struct {
    edges: std.ArrayList(*Node) = .empty,

    fn deinit(self: *Node, gpa: Allocator) void {
        self.edges.deinit(gpa);
    }
};

const Heap = struct {
    gpa: Allocator,
    all: std.ArrayList(*Node) = .empty,
    roots: std.ArrayList(*Node) = .empty,

    fn deinit(self: *Heap) void {
        self.roots.deinit(self.gpa);
        for (self.all.items) |node| {
            node.deinit(self.gpa);
            self.gpa.destroy(node);
        }
        self.all.deinit(self.gpa);
    }

    fn new(self: *Heap) !*Node {
        try self.all.ensureUnusedCapacity(self.gpa, 1);
        const node = try self.gpa.create(Node);
        node.* = .{};
        self.all.appendAssumeCapacity(node);
        return node;
    }

    fn newRoot(self: *Heap) !*Node {
        const node = try self.new();
        try self.roots.append(self.gpa, node);
        return node;
    }

    fn dropRoots(self: *Heap) void {
        self.roots.clearRetainingCapacity();
    }
};

test "a cycle is swept" {
    var heap: Heap = .{ .gpa = std.testing.allocator };
    defer heap.deinit();
    const root = try heap.newRoot();
    const leaf = try heap.new();
    try root.edges.append(heap.gpa, leaf);
    try leaf.edges.append(heap.gpa, root);
    try leaf.edges.append(heap.gpa, try heap.new());
    heap.dropRoots();
}
