//! A pool hands out buffers that it made or kept, and frees those that have come back.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Pool = struct {
    gpa: Allocator,
    idle: std.ArrayList([]u8) = .empty,

    fn deinit(self: *Pool) void {
        for (self.idle.items) |buffer| self.gpa.free(buffer);
        self.idle.deinit(self.gpa);
    }

    fn acquire(self: *Pool) ![]u8 {
        return self.idle.pop() orelse try self.gpa.alloc(u8, 64);
    }

    fn release(self: *Pool, buffer: []u8) void {
        self.idle.append(self.gpa, buffer) catch self.gpa.free(buffer);
    }
};

test "a buffer is used twice" {
    var pool: Pool = .{ .gpa = std.testing.allocator };
    defer pool.deinit();
    const first = try pool.acquire();
    pool.release(first);
    const second = try pool.acquire();
    defer pool.release(second);
    second[0] = 1;
}
