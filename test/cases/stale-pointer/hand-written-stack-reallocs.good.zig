//! The top of a hand-written generic stack is copied before more pushes.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn Stack(comptime T: type) type {
    return struct {
        buffer: []T = &.{},
        len: usize = 0,

        fn deinit(self: *@This(), gpa: Allocator) void {
            gpa.free(self.buffer);
        }

        fn push(self: *@This(), gpa: Allocator, value: T) !void {
            if (self.len == self.buffer.len) self.buffer = try gpa.realloc(self.buffer, self.len * 2 + 1);
            self.buffer[self.len] = value;
            self.len += 1;
        }

        fn top(self: *@This()) *T {
            return &self.buffer[self.len - 1];
        }
    };
}

test "the bottom of the stack is kept" {
    const gpa = std.testing.allocator;
    var stack: Stack(u64) = .{};
    defer stack.deinit(gpa);
    try stack.push(gpa, 5);
    const bottom = stack.top().*;
    for (0..3000) |n| try stack.push(gpa, n);
    try std.testing.expectEqual(5, bottom);
}
