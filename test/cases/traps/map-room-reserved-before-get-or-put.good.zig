//! Two entry pointers are held at once in a map whose room was reserved for both.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn transfer(gpa: Allocator, balances: *std.AutoHashMapUnmanaged(u8, i32), from: u8, to: u8) !void {
    try balances.ensureUnusedCapacity(gpa, 2);
    const payer = try balances.getOrPutValue(gpa, from, 0);
    const payee = try balances.getOrPutValue(gpa, to, 0);
    payer.value_ptr.* -= 10;
    payee.value_ptr.* += 10;
}

test "money moves" {
    var balances: std.AutoHashMapUnmanaged(u8, i32) = .empty;
    defer balances.deinit(std.testing.allocator);
    try transfer(std.testing.allocator, &balances, 1, 2);
    try std.testing.expectEqual(-10, balances.get(1));
}
