//! Nodes are linked into a tree through a pointer to a slot, and a recursive function destroys them.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Node = struct {
    key: u32,
    left: ?*Node = null,
    right: ?*Node = null,
};

fn insert(gpa: Allocator, root: *?*Node, key: u32) !void {
    var slot = root;
    while (slot.*) |node| slot = if (key < node.key) &node.left else &node.right;
    const leaf = try gpa.create(Node);
    leaf.* = .{ .key = key };
    slot.* = leaf;
}

fn destroy(gpa: Allocator, tree: ?*Node) void {
    const node = tree orelse return;
    destroy(gpa, node.left);
    destroy(gpa, node.right);
    gpa.destroy(node);
}

test "smaller keys go left" {
    var root: ?*Node = null;
    defer destroy(std.testing.allocator, root);
    for ([_]u32{ 5, 2, 8, 1 }) |key| try insert(std.testing.allocator, &root, key);
    try std.testing.expectEqual(1, root.?.left.?.left.?.key);
}
