//! Owned strings are appended to another list, and the first list is cleared without freeing them.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Outbox = struct {
    queued: std.ArrayList([]u8) = .empty,
    sent: std.ArrayList([]u8) = .empty,

    fn deinit(self: *Outbox, gpa: Allocator) void {
        for ([_]*std.ArrayList([]u8){ &self.queued, &self.sent }) |list| {
            for (list.items) |text| gpa.free(text);
            list.deinit(gpa);
        }
    }

    fn queue(self: *Outbox, gpa: Allocator, text: []const u8) !void {
        try self.queued.ensureUnusedCapacity(gpa, 1);
        self.queued.appendAssumeCapacity(try gpa.dupe(u8, text));
    }

    fn flush(self: *Outbox, gpa: Allocator) !void {
        try self.sent.appendSlice(gpa, self.queued.items);
        self.queued.clearRetainingCapacity();
    }
};

test "a flush sends what was queued" {
    const gpa = std.testing.allocator;
    var outbox: Outbox = .{};
    defer outbox.deinit(gpa);
    try outbox.queue(gpa, "ping");
    try outbox.flush(gpa);
    try std.testing.expectEqual(1, outbox.sent.items.len);
}
