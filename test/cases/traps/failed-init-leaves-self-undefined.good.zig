//! An in-place init frees its fields on error, and the caller then has nothing to release.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Channel = struct {
    inbox: []u8,
    outbox: ?[]u8,

    fn init(self: *Channel, gpa: Allocator, size: usize) !void {
        self.inbox = try gpa.alloc(u8, 8);
        errdefer gpa.free(self.inbox);
        const outbox = try gpa.alloc(u8, 8);
        errdefer gpa.free(outbox);
        self.outbox = outbox;
        if (size == 0) return error.NoRoom;
    }

    fn deinit(self: *Channel, gpa: Allocator) void {
        gpa.free(self.inbox);
        if (self.outbox) |outbox| gpa.free(outbox);
    }
};

fn open(gpa: Allocator, size: usize) !void {
    var channel: Channel = undefined;
    try channel.init(gpa, size);
    channel.deinit(gpa);
}

test "with and without room" {
    try open(std.testing.allocator, 1);
    try std.testing.expectError(error.NoRoom, open(std.testing.allocator, 0));
}
