//! A tree that a recursive function built is read and never released.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Tree = struct {
    children: std.ArrayList(Tree) = .empty,

    fn deinit(self: *Tree, gpa: Allocator) void {
        for (self.children.items) |*child| child.deinit(gpa);
        self.children.deinit(gpa);
    }

    fn grow(gpa: Allocator, depth: u8) Allocator.Error!Tree {
        var tree: Tree = .{};
        errdefer tree.deinit(gpa);
        for (0..depth) |_| {
            var child = try grow(gpa, depth - 1);
            errdefer child.deinit(gpa);
            try tree.children.append(gpa, child);
        }
        return tree;
    }
};

test "a tree of depth two has two children" {
    var tree = try Tree.grow(std.testing.allocator, 2); // expect: missing-deinit
    try std.testing.expectEqual(2, tree.children.items.len);
    _ = &tree;
}
