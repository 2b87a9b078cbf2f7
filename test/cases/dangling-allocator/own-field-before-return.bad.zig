//! init points an allocator field at the arena field of a local, and returns the local.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Parser = struct {
    arena: std.heap.ArenaAllocator,
    allocator: Allocator,

    fn init(gpa: Allocator) Parser {
        var self: Parser = undefined;
        self.arena = .init(gpa);
        self.allocator = self.arena.allocator(); // expect: dangling-allocator
        return self;
    }
};

test "the allocator belongs to the parser's arena" {
    var parser = Parser.init(std.testing.allocator);
    defer parser.arena.deinit();
    try std.testing.expect(parser.allocator.ptr == @as(*anyopaque, &parser.arena));
}
