//! A struct holds an offset into a byte pool.
const std = @import("std");

const Symbol = struct { start: usize, len: usize };

fn declare(pool: *std.array_list.Managed(u8), name: []const u8) !Symbol {
    const start = pool.items.len;
    try pool.appendSlice(name);
    return .{ .start = start, .len = name.len };
}

test "the first symbol keeps its name" {
    var pool = std.array_list.Managed(u8).init(std.testing.allocator);
    defer pool.deinit();
    const first = try declare(&pool, "main");
    _ = try declare(&pool, "x" ** 9000);
    try std.testing.expect(std.mem.eql(u8, "main", pool.items[first.start..][0..first.len]));
}
