//! deinit destroys each node of the chain.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Stack = struct {
    const Node = struct { below: ?*Node, value: u8 };

    gpa: Allocator,
    top: ?*Node = null,

    fn deinit(self: *Stack) void {
        while (self.top) |node| {
            self.top = node.below;
            self.gpa.destroy(node);
        }
    }

    fn push(self: *Stack, value: u8) !void {
        const node = try self.gpa.create(Node);
        node.* = .{ .below = self.top, .value = value };
        self.top = node;
    }
};

test "the last push is on top" {
    var stack: Stack = .{ .gpa = std.testing.allocator };
    defer stack.deinit();
    try stack.push(1);
    try stack.push(2);
    try std.testing.expectEqual(2, stack.top.?.value);
}
