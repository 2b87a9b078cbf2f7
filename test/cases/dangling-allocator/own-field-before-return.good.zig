//! init fills a struct in place, so its allocator field points at the final arena.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Parser = struct {
    arena: std.heap.ArenaAllocator,
    allocator: Allocator,

    fn init(self: *Parser, gpa: Allocator) void {
        self.arena = .init(gpa);
        self.allocator = self.arena.allocator();
    }
};

test "the allocator belongs to the parser's arena" {
    var parser: Parser = undefined;
    parser.init(std.testing.allocator);
    defer parser.arena.deinit();
    try std.testing.expect(parser.allocator.ptr == @as(*anyopaque, &parser.arena));
}
