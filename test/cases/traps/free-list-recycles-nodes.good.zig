//! A released node goes onto a free list and is used again, and deinit destroys both chains.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Queue = struct {
    const Node = struct { next: ?*Node, value: u32 };

    head: ?*Node = null,
    spare: ?*Node = null,

    fn deinit(self: *Queue, gpa: Allocator) void {
        for ([_]?*Node{ self.head, self.spare }) |chain| {
            var cursor = chain;
            while (cursor) |node| {
                cursor = node.next;
                gpa.destroy(node);
            }
        }
    }

    fn push(self: *Queue, gpa: Allocator, value: u32) !void {
        const node = if (self.spare) |used| reuse: {
            self.spare = used.next;
            break :reuse used;
        } else try gpa.create(Node);
        node.* = .{ .next = self.head, .value = value };
        self.head = node;
    }

    fn pop(self: *Queue) ?u32 {
        const node = self.head orelse return null;
        self.head = node.next;
        node.next = self.spare;
        self.spare = node;
        return node.value;
    }
};

test "a node is reused" {
    const gpa = std.testing.allocator;
    var queue: Queue = .{};
    defer queue.deinit(gpa);
    try queue.push(gpa, 1);
    try queue.push(gpa, 2);
    try std.testing.expectEqual(2, queue.pop());
    try queue.push(gpa, 3);
    try std.testing.expectEqual(3, queue.pop());
}
