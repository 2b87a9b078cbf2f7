//! A hand-written array allocates, copies and frees on growth, and its spare room is only written.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn Vector(comptime T: type) type {
    return struct {
        const Self = @This();

        gpa: Allocator,
        ptr: [*]T = undefined,
        len: usize = 0,
        capacity: usize = 0,

        fn deinit(self: *Self) void {
            if (self.capacity > 0) self.gpa.free(self.ptr[0..self.capacity]);
        }

        fn push(self: *Self, value: T) !void {
            if (self.len == self.capacity) {
                const larger = try self.gpa.alloc(T, self.capacity * 2 + 1);
                @memcpy(larger[0..self.len], self.ptr[0..self.len]);
                for (self.len..larger.len) |index| larger[index] = 0;
                self.deinit();
                self.ptr = larger.ptr;
                self.capacity = larger.len;
            }
            self.ptr[self.len] = value;
            self.len += 1;
        }

        fn slice(self: Self) []T {
            return self.ptr[0..self.len];
        }
    };
}

test "three pushes" {
    var vector: Vector(u8) = .{ .gpa = std.testing.allocator };
    defer vector.deinit();
    try vector.push(1);
    try vector.push(2);
    try vector.push(3);
    try std.testing.expectEqualSlices(u8, &.{ 1, 2, 3 }, vector.slice());
}
