//! A method allocates from the struct's arena and frees with the struct's other allocator.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Request = struct {
    gpa: Allocator,
    arena: std.heap.ArenaAllocator,

    fn urlLength(self: *Request, host: []const u8) !usize {
        const url = try std.mem.concat(self.arena.allocator(), u8, &.{ "https://", host });
        defer self.gpa.free(url); // expect: allocator-mismatch
        return url.len;
    }
};

test "the scheme counts" {
    var request: Request = .{ .gpa = std.testing.allocator, .arena = .init(std.testing.allocator) };
    defer request.arena.deinit();
    try std.testing.expectEqual(9, try request.urlLength("a"));
}
