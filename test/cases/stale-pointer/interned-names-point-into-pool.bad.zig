//! A struct holds a slice of a byte pool, which a later call grows.
const std = @import("std");

const Symbol = struct { name: []const u8 };

fn declare(pool: *std.array_list.Managed(u8), name: []const u8) !Symbol {
    const start = pool.items.len;
    try pool.appendSlice(name);
    return .{ .name = pool.items[start..] };
}

test "the first symbol keeps its name" {
    var pool = std.array_list.Managed(u8).init(std.testing.allocator);
    defer pool.deinit();
    const first = try declare(&pool, "main");
    _ = try declare(&pool, "x" ** 9000);
    try std.testing.expect(std.mem.eql(u8, "main", first.name)); // expect: stale-pointer
}
