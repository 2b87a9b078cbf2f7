//! A slice from a getter is read while its owner lives.
const std = @import("std");

const Document = struct {
    arena: std.heap.ArenaAllocator,
    heading: []const u8 = "",

    fn load(self: *Document, text: []const u8) !void {
        self.heading = try self.arena.allocator().dupe(u8, text);
    }

    fn title(self: *const Document) []const u8 {
        return self.heading;
    }

    fn deinit(self: *Document) void {
        self.arena.deinit();
    }
};

test "the title is the heading" {
    var document: Document = .{ .arena = .init(std.testing.allocator) };
    defer document.deinit();
    try document.load("Minutes");
    const title = document.title();
    try std.testing.expect(std.mem.eql(u8, "Minutes", title));
}
