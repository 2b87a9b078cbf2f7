//! A shared scratch list is cut back to its old length by defer, after its top part was copied out.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Parser = struct {
    gpa: Allocator,
    scratch: std.ArrayList(u32) = .empty,
    extra: std.ArrayList(u32) = .empty,

    fn parseList(self: *Parser, depth: u32) Allocator.Error!u32 {
        const top = self.scratch.items.len;
        defer self.scratch.shrinkRetainingCapacity(top);
        for (0..depth) |_| {
            const child = try self.parseList(depth - 1);
            try self.scratch.append(self.gpa, child);
        }
        const children = self.scratch.items[top..];
        try self.extra.appendSlice(self.gpa, children);
        return if (children.len == 1) children[0] else @intCast(self.extra.items.len);
    }
};

test "nested lists share one scratch list" {
    var parser: Parser = .{ .gpa = std.testing.allocator };
    defer parser.scratch.deinit(parser.gpa);
    defer parser.extra.deinit(parser.gpa);
    try std.testing.expectEqual(15, try parser.parseList(3));
}
