//! A generic type frees both of its buffers.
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

        fn deinit(self: *Self, gpa: Allocator) void {
            gpa.free(self.dense);
            gpa.free(self.sparse);
            self.* = undefined;
        }
    };
}

test "a set has room" {
    var set = try SparseSet(u16).init(std.testing.allocator, 8);
    defer set.deinit(std.testing.allocator);
    try std.testing.expectEqual(8, set.dense.len);
}
