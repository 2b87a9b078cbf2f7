//! A tree's deinit releases each child before it destroys it.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Node = struct {
    name: []u8,
    children: std.ArrayList(*Node) = .empty,

    fn deinit(self: *Node, gpa: Allocator) void {
        for (self.children.items) |child| {
            child.deinit(gpa);
            gpa.destroy(child);
        }
        self.children.deinit(gpa);
        gpa.free(self.name);
    }

    fn addChild(self: *Node, gpa: Allocator, name: []const u8) !void {
        try self.children.ensureUnusedCapacity(gpa, 1);
        const child = try gpa.create(Node);
        errdefer gpa.destroy(child);
        child.* = .{ .name = try gpa.dupe(u8, name) };
        self.children.appendAssumeCapacity(child);
    }
};

test "a root with one child" {
    const gpa = std.testing.allocator;
    var root: Node = .{ .name = try gpa.dupe(u8, "root") };
    defer root.deinit(gpa);
    try root.addChild(gpa, "leaf");
}
