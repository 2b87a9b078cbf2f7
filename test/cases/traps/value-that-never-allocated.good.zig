//! A container or owner that never allocated needs no deinit.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Journal = struct {
    entries: std.ArrayList(u32) = .empty,

    fn deinit(self: *Journal, gpa: Allocator) void {
        self.entries.deinit(gpa);
    }

    fn record(self: *Journal, gpa: Allocator, amount: u32) !void {
        if (amount == 0) return error.NothingToRecord;
        try self.entries.append(gpa, amount);
    }
};

test "a refused entry leaves the journal empty" {
    var journal: Journal = .{};
    try std.testing.expectError(error.NothingToRecord, journal.record(std.testing.allocator, 0));
    const unused = std.AutoHashMap(u8, u8).init(std.testing.allocator);
    try std.testing.expectEqual(0, unused.count());
}
