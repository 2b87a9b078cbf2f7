//! A buffer is stored through a slice's ptr, and its len is reset after the free.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Tape = struct {
    bytes: []u8 = &.{},
    capacity: usize = 0,

    fn reserve(self: *Tape, gpa: Allocator, capacity: usize) !void {
        const memory = try gpa.alloc(u8, capacity);
        self.bytes.ptr = memory.ptr;
        self.capacity = capacity;
    }

    fn clear(self: *Tape, gpa: Allocator) void {
        gpa.free(self.bytes.ptr[0..self.capacity]);
        self.bytes.len = 0;
        self.capacity = 0;
    }
};

test "a cleared tape has no room" {
    var tape: Tape = .{};
    try tape.reserve(std.testing.allocator, 8);
    tape.clear(std.testing.allocator);
    try std.testing.expectEqual(0, tape.capacity);
}
