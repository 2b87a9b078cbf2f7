//! A struct's allocator field is called arena, and the nodes made from it are never destroyed.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Node = struct { digit: u8, rest: ?*Node };

const Parser = struct {
    arena: Allocator,
    text: []const u8,

    fn parse(self: *Parser) !?*Node {
        if (self.text.len == 0) return null;
        const node = try self.arena.create(Node);
        node.digit = try std.fmt.charToDigit(self.text[0], 10);
        self.text = self.text[1..];
        node.rest = try self.parse();
        return node;
    }
};

test "digits form a chain" {
    var arena = std.heap.ArenaAllocator.init(std.testing.allocator);
    defer arena.deinit();
    var parser: Parser = .{ .arena = arena.allocator(), .text = "42" };
    try std.testing.expectEqual(2, (try parser.parse()).?.rest.?.digit);
}
