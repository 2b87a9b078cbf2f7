//! An arena is returned with the data that was allocated from it, and no allocator outlives the move.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Table = struct {
    arena: std.heap.ArenaAllocator,
    rows: []const []const u8,

    fn parse(gpa: Allocator, text: []const u8) !Table {
        var arena = std.heap.ArenaAllocator.init(gpa);
        errdefer arena.deinit();
        const allocator = arena.allocator();
        var rows = std.array_list.Managed([]const u8).init(allocator);
        var lines = std.mem.splitScalar(u8, text, '\n');
        while (lines.next()) |line| try rows.append(try allocator.dupe(u8, line));
        return .{ .rows = try rows.toOwnedSlice(), .arena = arena };
    }
};

test "two rows" {
    const table = try Table.parse(std.testing.allocator, "a\nb");
    defer table.arena.deinit();
    try std.testing.expectEqualStrings("b", table.rows[1]);
}
