//! A queue's tail field points at a node that deinit frees by way of the head.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Line = struct {
    const Node = struct { next: ?*Node = null, name: u8 };

    gpa: Allocator,
    head: ?*Node = null,
    tail: ?*Node = null,

    fn deinit(self: *Line) void {
        while (self.serve()) |_| {}
    }

    fn join(self: *Line, name: u8) !void {
        const node = try self.gpa.create(Node);
        node.* = .{ .name = name };
        if (self.tail) |last| last.next = node else self.head = node;
        self.tail = node;
    }

    fn serve(self: *Line) ?u8 {
        const node = self.head orelse return null;
        defer self.gpa.destroy(node);
        self.head = node.next;
        if (self.head == null) self.tail = null;
        return node.name;
    }
};

test "first come, first served" {
    var line: Line = .{ .gpa = std.testing.allocator };
    defer line.deinit();
    try line.join('a');
    try line.join('b');
    try line.join('c');
    try std.testing.expectEqual('a', line.serve());
    try std.testing.expectEqual('b', line.serve());
}
