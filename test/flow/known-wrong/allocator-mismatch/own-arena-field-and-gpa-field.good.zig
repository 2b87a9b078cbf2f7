//! A method leaves what it allocated from the struct's arena to that arena.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Request = struct {
    gpa: Allocator,
    arena: std.heap.ArenaAllocator,

    fn urlLength(self: *Request, host: []const u8) !usize {
        const url = try std.mem.concat(self.arena.allocator(), u8, &.{ "https://", host });
        return url.len;
    }
};

test "the scheme counts" {
    var request: Request = .{ .gpa = std.testing.allocator, .arena = .init(std.testing.allocator) };
    defer request.arena.deinit();
    try std.testing.expectEqual(9, try request.urlLength("a"));
}
