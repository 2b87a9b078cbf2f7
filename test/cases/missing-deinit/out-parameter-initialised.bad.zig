//! A struct that a function initialised through a pointer is never released.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Ring = struct {
    slots: []u32,
    head: usize,

    fn init(ring: *Ring, gpa: Allocator, size: usize) !void {
        ring.* = .{ .slots = try gpa.alloc(u32, size), .head = 0 };
    }

    fn deinit(ring: *Ring, gpa: Allocator) void {
        gpa.free(ring.slots);
        ring.* = undefined;
    }
};

test "a new ring starts at its first slot" {
    var ring: Ring = undefined; // expect: missing-deinit
    try ring.init(std.testing.allocator, 4);
    try std.testing.expectEqual(0, ring.head);
}
