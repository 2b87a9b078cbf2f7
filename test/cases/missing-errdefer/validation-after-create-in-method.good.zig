//! A created record has an errdefer until the map has taken it.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Account = struct { balance: i64 };

const Bank = struct {
    gpa: Allocator,
    accounts: std.AutoHashMapUnmanaged(u32, *Account) = .empty,

    fn deinit(self: *Bank) void {
        var it = self.accounts.valueIterator();
        while (it.next()) |account| self.gpa.destroy(account.*);
        self.accounts.deinit(self.gpa);
    }

    fn open(self: *Bank, id: u32) !void {
        const account = try self.gpa.create(Account);
        errdefer self.gpa.destroy(account);
        account.* = .{ .balance = 0 };
        const entry = try self.accounts.getOrPut(self.gpa, id);
        if (entry.found_existing) return error.AlreadyOpen;
        entry.value_ptr.* = account;
    }
};

test "an account opens once" {
    var bank: Bank = .{ .gpa = std.testing.allocator };
    defer bank.deinit();
    try bank.open(1);
    try std.testing.expectError(error.AlreadyOpen, bank.open(1));
}
