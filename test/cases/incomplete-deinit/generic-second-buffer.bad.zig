//! A generic type allocates two buffers in init and frees one in deinit.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn SparseSet(comptime T: type) type {
    return struct {
        const Self = @This();

        dense: []T,
        sparse: []u32,

        fn init(gpa: Allocator, size: usize) !Self {
            const dense = try gpa.alloc(T, size);
            errdefer gpa.free(dense);
            return .{ .dense = dense, .sparse = try gpa.alloc(u32, size) };
        }

        fn deinit(self: *Self, gpa: Allocator) void { // expect: incomplete-deinit
            gpa.free(self.dense);
            self.* = undefined;
        }
    };
}

test "a set has room" {
    var set = try SparseSet(u16).init(std.testing.allocator, 8);
    defer set.deinit(std.testing.allocator);
    try std.testing.expectEqual(8, set.dense.len);
}
