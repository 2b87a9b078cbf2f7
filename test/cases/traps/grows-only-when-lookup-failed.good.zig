//! A callee appends only on the branch where it returns false, and the pointer is used on the other.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Tally = struct {
    counts: std.ArrayList(u32) = .empty,

    fn ensureSlot(self: *Tally, gpa: Allocator, index: usize) !bool {
        if (index < self.counts.items.len) return true;
        try self.counts.appendNTimes(gpa, 0, index + 1 - self.counts.items.len);
        return false;
    }

    fn record(self: *Tally, gpa: Allocator, index: usize) !void {
        var total = &self.counts.items[0];
        if (!try self.ensureSlot(gpa, index)) total = &self.counts.items[0];
        total.* += 1;
    }
};

test "the total counts every record" {
    const gpa = std.testing.allocator;
    var tally: Tally = .{};
    defer tally.counts.deinit(gpa);
    try tally.counts.append(gpa, 0);
    try tally.record(gpa, 0);
    try tally.record(gpa, 3000);
    try std.testing.expectEqual(2, tally.counts.items[0]);
}
