//! A pointer from getPtr is read after its own entry was removed.
const std = @import("std");

fn close(accounts: *std.AutoHashMap(u32, i64), id: u32) i64 {
    const balance = accounts.getPtr(id) orelse return 0;
    _ = accounts.remove(id);
    return balance.*; // expect: stale-pointer
}

test "closing an account pays out its balance" {
    var accounts = std.AutoHashMap(u32, i64).init(std.testing.allocator);
    defer accounts.deinit();
    try accounts.put(7, 120);
    try std.testing.expectEqual(120, close(&accounts, 7));
}
