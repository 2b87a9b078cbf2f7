//! A struct is created in an arena and then holds that arena, so releasing the arena frees the struct.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Query = struct {
    arena: std.heap.ArenaAllocator,
    text: []u8,

    fn create(gpa: Allocator, text: []const u8) !*Query {
        var arena = std.heap.ArenaAllocator.init(gpa);
        errdefer arena.deinit();
        const query = try arena.allocator().create(Query);
        const copy = try arena.allocator().dupe(u8, text);
        query.* = .{ .arena = arena, .text = copy };
        return query;
    }

    fn destroy(self: *Query) void {
        const arena = self.arena;
        arena.deinit();
    }
};

test "a query keeps its text" {
    const query = try Query.create(std.testing.allocator, "select");
    defer query.destroy();
    try std.testing.expectEqualStrings("select", query.text);
}
