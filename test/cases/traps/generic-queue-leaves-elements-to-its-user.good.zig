//! A generic queue frees only its buffer, and its user frees what it takes out.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn Queue(comptime T: type) type {
    return struct {
        buffer: std.ArrayList(T) = .empty,
        head: usize = 0,

        fn deinit(self: *@This(), gpa: Allocator) void {
            self.buffer.deinit(gpa);
        }

        fn push(self: *@This(), gpa: Allocator, value: T) !void {
            try self.buffer.append(gpa, value);
        }

        fn next(self: *@This()) ?T {
            if (self.head == self.buffer.items.len) return null;
            self.head += 1;
            return self.buffer.items[self.head - 1];
        }
    };
}

test "messages are freed as they are read" {
    const gpa = std.testing.allocator;
    var queue: Queue([]u8) = .{};
    defer queue.deinit(gpa);
    try queue.push(gpa, try gpa.dupe(u8, "one"));
    try queue.push(gpa, try gpa.dupe(u8, "two"));
    gpa.free(queue.next().?);
    while (queue.next()) |message| gpa.free(message);
}
