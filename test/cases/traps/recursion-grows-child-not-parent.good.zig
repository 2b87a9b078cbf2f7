//! A loop over a node's children recurses into each child, which grows only its own list.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Folder = struct {
    children: std.ArrayList(Folder) = .empty,

    fn deinit(self: *Folder, gpa: Allocator) void {
        for (self.children.items) |*child| child.deinit(gpa);
        self.children.deinit(gpa);
    }

    fn deepen(self: *Folder, gpa: Allocator) Allocator.Error!void {
        for (self.children.items) |*child| try child.deepen(gpa);
        try self.children.append(gpa, .{});
    }

    fn descend(self: *Folder, gpa: Allocator, depth: usize) !*Folder {
        var folder = self;
        for (0..depth) |_| {
            const child = try folder.children.addOne(gpa);
            child.* = .{};
            folder = child;
        }
        return folder;
    }
};

test "every folder gains a child" {
    const gpa = std.testing.allocator;
    var root: Folder = .{};
    defer root.deinit(gpa);
    const leaf = try root.descend(gpa, 3);
    try leaf.deepen(gpa);
    try root.deepen(gpa);
    try std.testing.expectEqual(2, root.children.items.len);
}
