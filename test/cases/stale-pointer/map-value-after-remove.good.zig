//! A value is read before its entry is removed.
const std = @import("std");

fn close(accounts: *std.AutoHashMap(u32, i64), id: u32) i64 {
    const balance = accounts.getPtr(id) orelse return 0;
    defer _ = accounts.remove(id);
    return balance.*;
}

test "closing an account pays out its balance" {
    var accounts = std.AutoHashMap(u32, i64).init(std.testing.allocator);
    defer accounts.deinit();
    try accounts.put(7, 120);
    try std.testing.expectEqual(120, close(&accounts, 7));
}
