//! An arena that is reset for each row is released at the end.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn widestRow(gpa: Allocator, rows: []const u32) !usize {
    var arena: std.heap.ArenaAllocator = .init(gpa);
    defer arena.deinit();
    var widest: usize = 0;
    for (rows) |row| {
        defer _ = arena.reset(.retain_capacity);
        const text = try std.fmt.allocPrint(arena.allocator(), "{d}", .{row});
        widest = @max(widest, text.len);
    }
    return widest;
}

test "the widest row has four digits" {
    try std.testing.expectEqual(4, try widestRow(std.testing.allocator, &.{ 7, 1200 }));
}
