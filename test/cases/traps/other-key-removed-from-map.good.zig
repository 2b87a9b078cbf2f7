//! Removing one key of a hash map leaves pointers to other entries valid, also during iteration.
const std = @import("std");

fn merge(stock: *std.AutoHashMap(u8, u32), into: u8, from: u8) void {
    const target = stock.getPtr(into) orelse return;
    const removed = stock.fetchRemove(from) orelse return;
    target.* += removed.value;
}

fn dropEmpty(stock: *std.AutoHashMap(u8, u32)) void {
    var it = stock.iterator();
    while (it.next()) |entry| {
        if (entry.value_ptr.* == 0) stock.removeByPtr(entry.key_ptr);
    }
}

test "bins merge" {
    var stock = std.AutoHashMap(u8, u32).init(std.testing.allocator);
    defer stock.deinit();
    for (0..3) |bin| try stock.put(@intCast(bin), @intCast(bin));
    merge(&stock, 1, 2);
    dropEmpty(&stock);
    try std.testing.expectEqual(3, stock.get(1));
}
